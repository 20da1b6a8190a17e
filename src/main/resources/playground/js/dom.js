// All elements are made here, and strings become text nodes, so a user's text is never read as markup.

/** @typedef {Node | string | false | null | undefined} Child */
/** @typedef {Record<string, string | number | boolean | undefined>} Attributes */

/**
 * @template {Element} E
 * @param {E} element
 * @param {Attributes} attributes
 * @param {Child[]} children
 */
function filled(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined && value !== false) {
      element.setAttribute(name, value === true ? "" : String(value));
    }
  }
  setChildren(element, ...children);
  return element;
}

/**
 * @template {keyof HTMLElementTagNameMap} T
 * @param {T} tag
 * @param {Attributes} attributes
 * @param {Child[]} children
 */
export function el(tag, attributes = {}, ...children) {
  return filled(document.createElement(tag), attributes, children);
}

/**
 * @param {keyof SVGElementTagNameMap} tag
 * @param {Attributes} attributes
 * @param {Child[]} children
 */
export function svg(tag, attributes, ...children) {
  return filled(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

/**
 * @param {Element} parent
 * @param {Child[]} children
 */
export function setChildren(parent, ...children) {
  parent.replaceChildren(...children.flatMap((child) => (child ? [child] : [])));
}

/**
 * Hands numbers to the style sheets. The page's policy forbids style attributes.
 *
 * @template {HTMLElement} E
 * @param {E} element
 * @param {Record<string, number>} variables
 */
export function styled(element, variables) {
  for (const [name, value] of Object.entries(variables)) {
    element.style.setProperty(`--${name}`, String(value));
  }
  return element;
}

/**
 * @param {string} label
 * @param {() => unknown} action
 * @param {Attributes} attributes
 */
export function button(label, action, attributes = {}) {
  const made = el("button", { type: "button", ...attributes }, label);
  made.addEventListener("click", action);
  return made;
}

/** @param {Child[]} children */
export function note(...children) {
  return el("p", { class: "note" }, ...children);
}

/**
 * @param {string} heading
 * @param {Child[]} children
 */
export function part(heading, ...children) {
  return el("div", { class: "part" }, el("h3", {}, heading), ...children);
}

/**
 * A box that the keyboard can scroll.
 *
 * @param {string} className
 * @param {string} label
 * @param {Child[]} children
 */
export function scroller(className, label, ...children) {
  return el("div", { class: `scroller ${className}`, role: "group", "aria-label": label, tabindex: 0 }, ...children);
}

/** @param {string} selector */
export function required(selector) {
  const found = document.querySelector(selector);
  if (!found) {
    throw new Error(`The page has no ${selector}`);
  }
  return found;
}

let lastId = 0;

export function newId() {
  return `id-${++lastId}`;
}

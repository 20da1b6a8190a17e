/** @import { Child } from "../dom.js" */
import { el, scroller, svg } from "../dom.js";

/** How far below a pane's top a passage is brought, in pixels. It leaves a line of what comes before. */
const LEAD = 48;

/**
 * @param {Element} pane
 * @param {number} ordinal
 * @returns {HTMLElement[]}
 */
function marksOf(pane, ordinal) {
  return [...pane.querySelectorAll("mark")].filter((mark) => mark.matches(`[data-matches~="${ordinal}"]`));
}

/** Two highlighted texts side by side. A ribbon joins the marks of each number, and follows them as the panes scroll. */
export class JoinedPanes {
  #gutter = svg("svg", { class: "ribbons", "aria-hidden": "true" });
  #panes;
  #ribbons;

  /**
   * @param {{ name: string, content: Child }[]} sides
   * @param {number[]} ordinals Those that are marked on both sides.
   * @param {number} first The one to open at.
   */
  constructor(sides, ordinals, first) {
    this.#panes = sides.map(({ name, content }) => scroller("text-pane", `${name}, with its passages marked`, content));
    this.#ribbons = ordinals.map((ordinal) => {
      const path = svg("path", { "data-match": ordinal });
      const marks = this.#panes.map((pane) => marksOf(pane, ordinal));
      for (const handle of [path, ...marks.flat()]) {
        // A click that ends a selection of text should not move it.
        handle.addEventListener("click", () => getSelection()?.type !== "Range" && this.#align(ordinal));
      }
      return { ordinal, path, marks };
    });
    this.#gutter.append(...this.#ribbons.map((ribbon) => ribbon.path));
    const names = sides.map(({ name }) => el("h3", {}, name));
    const [left, right] = this.#panes;
    this.root = el("div", { class: "joined-panes" }, ...names, left, el("div", {}, this.#gutter), right);
    this.root.addEventListener("scroll", () => this.#draw(), { capture: true });
    let opened = false;
    new ResizeObserver(() => {
      if (!opened && this.root.offsetWidth > 0) {
        opened = true;
        this.#align(first);
      }
      this.#draw();
    }).observe(this.root);
  }

  /** @param {number} ordinal */
  reveal(ordinal) {
    this.#align(ordinal);
    this.root.scrollIntoView({ block: "nearest" });
  }

  /** @param {number} ordinal */
  #align(ordinal) {
    for (const ribbon of this.#ribbons) {
      ribbon.path.classList.toggle("current", ribbon.ordinal === ordinal);
    }
    for (const pane of this.#panes) {
      pane.scrollTop = (marksOf(pane, ordinal)[0]?.offsetTop ?? 0) - LEAD;
    }
  }

  #draw() {
    const { top, width } = this.#gutter.getBoundingClientRect();
    const extent = (/** @type {Element[]} */ marks = []) => ({
      from: (marks[0]?.getBoundingClientRect().top ?? 0) - top,
      to: (marks.at(-1)?.getBoundingClientRect().bottom ?? 0) - top,
    });
    // Measuring them all first lays the page out only once.
    const shapes = this.#ribbons.map(({ path, marks }) => ({ path, left: extent(marks[0]), right: extent(marks[1]) }));
    const middle = width / 2;
    for (const { path, left, right } of shapes) {
      const upper = `M0 ${left.from} C${middle} ${left.from} ${middle} ${right.from} ${width} ${right.from}`;
      path.setAttribute("d", `${upper} V${right.to} C${middle} ${right.to} ${middle} ${left.to} 0 ${left.to} Z`);
    }
  }
}

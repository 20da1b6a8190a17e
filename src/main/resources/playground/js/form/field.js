/** @import { Child } from "../dom.js" */
import { el, newId, setChildren } from "../dom.js";

/**
 * @typedef {object} FieldOptions
 * @property {string} name The request's field, by which errors and examples refer to it.
 * @property {string} label
 * @property {() => boolean} [when] Whether it applies. If not, it is hidden and left out of the request.
 * @property {boolean} [half] Whether it shares its row.
 */

/** One labelled input of a form, with room for an error. Every kind holds its value as a string. */
export class Field {
  id = newId();
  root = el("div", { class: "field" });

  #error = el("p", { class: "field-error", id: `${this.id}-error`, hidden: true });
  #applies;

  /** @param {FieldOptions} options */
  constructor({ name, label, when = () => true, half = false }) {
    this.name = name;
    this.label = label;
    this.#applies = when;
    this.root.dataset.field = name;
    this.root.classList.toggle("half", half);
  }

  /**
   * @protected
   * @param {Child[]} children
   */
  layOut(...children) {
    setChildren(this.root, ...children, this.#error);
    for (const control of this.#controls()) {
      control.setAttribute("aria-describedby", this.#error.id);
    }
  }

  /** @protected */
  labelElement() {
    return el("label", { for: this.id, class: "label" }, this.label);
  }

  #controls() {
    return this.root.querySelectorAll("input, select, textarea");
  }

  get value() {
    return "";
  }

  /** @param {string} _value The empty string stands for the default. */
  fill(_value) {}

  /** @returns {unknown} What the request holds, or undefined for nothing. */
  json() {
    return this.value || undefined;
  }

  /** Follows the other fields and the catalog. */
  sync() {
    this.root.hidden = !this.#applies();
  }

  /** @param {string} detail */
  setError(detail) {
    this.#error.textContent = detail;
    this.#error.hidden = !detail;
    for (const control of this.#controls()) {
      control.setAttribute("aria-invalid", String(detail !== ""));
    }
  }
}

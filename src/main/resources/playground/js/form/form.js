/** @import { Failure } from "../api/failure.js" */
/** @import { Body } from "../api/types.js" */
/** @import { Field } from "./field.js" */
import { el } from "../dom.js";

// Below this width the result is under the form, so the options fold away to bring it into sight.
const NARROW = matchMedia("(max-width: 60rem)");

/** A view's fields, which together make the body of its request. */
export class Form {
  #fields;
  #options;

  /**
   * @param {string} label
   * @param {Field[]} inputs
   * @param {Field[]} options A field may depend on those before it.
   */
  constructor(label, inputs, options) {
    const group = (/** @type {Field[]} */ fields) =>
      el("div", { class: "fields" }, ...fields.map((field) => field.root));
    const summary = el("summary", {}, "Options");
    this.#fields = [...inputs, ...options];
    this.#options = el("details", { class: "options" }, summary, group(options));
    const fold = () => {
      summary.hidden = !NARROW.matches;
      this.#options.open = !NARROW.matches;
    };
    NARROW.addEventListener("change", fold);
    fold();
    this.root = el("form", { class: "card", "aria-label": label }, group(inputs), this.#options);
    this.root.addEventListener("submit", (event) => event.preventDefault());
  }

  #shown() {
    return this.#fields.filter((field) => !field.root.hidden);
  }

  /** @param {Record<string, string>} values The others go back to their defaults. */
  fill(values) {
    for (const field of this.#fields) {
      field.fill(values[field.name] ?? "");
    }
  }

  sync() {
    for (const field of this.#fields) {
      field.sync();
    }
  }

  /** @returns {Body} */
  body() {
    return Object.fromEntries(this.#shown().map((field) => [field.name, field.json()]));
  }

  /** In characters, roughly. */
  size() {
    return this.#shown().reduce((sum, field) => sum + field.value.length, 0);
  }

  /**
   * Puts the failure's detail beside the first field that it names, and returns that field. Clears all others.
   *
   * @param {Failure} [failure]
   */
  blame(failure) {
    const [named] = failure?.fields.flatMap((name) => this.#shown().filter((field) => field.name === name)) ?? [];
    for (const field of this.#fields) {
      field.setError(failure && field === named ? failure.message : "");
    }
    this.#options.open ||= this.#options.contains(named?.root ?? null);
    return named;
  }
}

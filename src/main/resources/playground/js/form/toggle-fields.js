/** @import { FieldOptions } from "./field.js" */
import { el } from "../dom.js";
import { Field } from "./field.js";

/** @typedef {FieldOptions & { labels: Record<string, string> }} ToggleOptions */

/** A group of boxes or radio buttons, whose value is the checked ones' with spaces between. */
class Toggles extends Field {
  #inputs;

  /**
   * @param {"checkbox" | "radio"} type
   * @param {ToggleOptions} options
   */
  constructor(type, options) {
    super(options);
    this.#inputs = Object.keys(options.labels).map((value) => el("input", { type, name: this.id, value }));
    const labels = this.#inputs.map((input) => el("label", {}, input, options.labels[input.value]));
    const legend = el("legend", { class: "label" }, this.label);
    this.layOut(el("fieldset", {}, legend, el("div", { class: `toggles ${type}` }, ...labels)));
  }

  /** @override */
  get value() {
    return this.#inputs.flatMap((input) => (input.checked ? [input.value] : [])).join(" ");
  }

  /**
   * @override
   * @param {string} value
   */
  fill(value) {
    this.#inputs.forEach((input, index) => {
      input.checked = value ? value.split(" ").includes(input.value) : input.type === "radio" && index === 0;
    });
  }
}

/** Any number of names, sent as a list. */
export class NamesField extends Toggles {
  /** @param {ToggleOptions} options */
  constructor(options) {
    super("checkbox", options);
  }

  /** @override */
  json() {
    return this.value ? this.value.split(" ") : undefined;
  }
}

/** Chooses between a view's routes, and is no part of the body. */
export class RouteField extends Toggles {
  /** @param {Omit<ToggleOptions, "name">} options */
  constructor(options) {
    super("radio", { name: "route", ...options });
  }

  /** @override */
  json() {
    return undefined;
  }
}

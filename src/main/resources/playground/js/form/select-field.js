/** @import { FieldOptions } from "./field.js" */
import { el } from "../dom.js";
import { Field } from "./field.js";

/** @typedef {{ value: string, label?: string, description?: string }} Choice */

/** A choice of one. The first is the service's default, and is left out of the request. */
export class SelectField extends Field {
  #select = el("select", { id: this.id });
  #choices;
  #offered = "";
  #value = "";

  /** @param {FieldOptions & { choices: () => Choice[] }} options */
  constructor(options) {
    super(options);
    this.#choices = options.choices;
    this.#select.addEventListener("input", () => this.fill(this.#select.value));
    this.layOut(this.labelElement(), this.#select);
  }

  /** @override */
  get value() {
    return this.#select.value;
  }

  /**
   * The value is kept even while it is not on offer, as before the catalog has loaded.
   *
   * @override
   * @param {string} value
   */
  fill(value) {
    this.#value = value;
    this.#select.value = value;
  }

  /** @override */
  json() {
    return this.#select.selectedIndex > 0 ? this.value : undefined;
  }

  /** @override */
  sync() {
    super.sync();
    const choices = this.#choices();
    const offered = JSON.stringify(choices);
    if (offered !== this.#offered) {
      this.#offered = offered;
      this.#select.replaceChildren(
        ...choices.map(({ value, label, description }) => el("option", { value, title: description }, label ?? value)),
      );
    }
    this.#select.selectedIndex = Math.max(
      0,
      choices.findIndex((choice) => choice.value === this.#value),
    );
  }
}

/** @import { FieldOptions } from "./field.js" */
import { el } from "../dom.js";
import { Field } from "./field.js";

/** @typedef {{ min: number, max: number, step: number }} Scale */

/** A slider, beside a box for any number beyond it or between its steps. An empty box sends nothing. */
export class NumberField extends Field {
  #slider = el("input", { type: "range", id: this.id });
  #box = el("input", { type: "text", inputmode: "decimal", autocomplete: "off", maxlength: 12 });
  #scale;
  #unset;

  /** @param {FieldOptions & { scale: () => Scale, unset: number }} options `unset` is the service's default. */
  constructor(options) {
    super(options);
    this.#scale = options.scale;
    this.#unset = options.unset;
    this.#box.placeholder = Number.isFinite(options.unset) ? String(options.unset) : "none";
    this.#box.setAttribute("aria-label", `${this.label}, as a number`);
    this.#slider.addEventListener("input", () => this.fill(this.#slider.value));
    this.layOut(this.labelElement(), el("div", { class: "slider" }, this.#slider, this.#box));
  }

  /** @override */
  get value() {
    return this.#box.value.trim();
  }

  /**
   * @override
   * @param {string} value
   */
  fill(value) {
    this.#box.value = value;
  }

  /**
   * What is no number goes as typed, and the service says what is wrong with it.
   *
   * @override
   */
  json() {
    if (this.value === "") {
      return undefined;
    }
    const typed = Number(this.value.replace(/^(\d*),(\d{1,2})$/, "$1.$2"));
    return Number.isFinite(typed) ? typed : this.value;
  }

  /** The number that the service will use. */
  get number() {
    const sent = this.json();
    return typeof sent === "number" ? sent : this.#unset;
  }

  /** @override */
  sync() {
    super.sync();
    const { min, max, step } = this.#scale();
    Object.assign(this.#slider, { min, max, step, value: Math.min(this.number, max) });
    this.#slider.setAttribute("aria-valuetext", this.value || this.#box.placeholder);
  }
}

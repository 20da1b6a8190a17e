/** @import { FieldOptions } from "./field.js" */
import { button, el } from "../dom.js";
import { number } from "../format.js";
import { clipped, codePoints } from "../text.js";
import { Field } from "./field.js";

// A browser takes seconds to lay out megabytes in a text box, so a longer text is held outside the page.
const LONGEST_EDITABLE = 50_000;
const MOST_EDITABLE_LINES = 2000;
const PREVIEW_LENGTH = 600;
const LARGEST_FILE = 64 << 20;

/** @param {string} text */
function isLong(text) {
  return text.length > LONGEST_EDITABLE || text.split("\n").length > MOST_EDITABLE_LINES;
}

/** Text of any length, typed, pasted or read from a file. */
export class TextField extends Field {
  #box = el("textarea", { id: this.id, dir: "auto", spellcheck: "false", autocapitalize: "off", autocomplete: "off" });
  #heldSize = el("span");
  #heldNote = el("p", { class: "held", hidden: true });
  #edits = 0;

  /** @type {string | undefined} */
  #held;

  /** @param {FieldOptions & { rows: number, file?: boolean }} options */
  constructor(options) {
    super(options);
    this.#box.rows = options.rows;
    this.#box.classList.toggle("growing", !options.file);
    this.#box.addEventListener("paste", (event) => this.#holdIfLong(event, event.clipboardData?.getData("text/plain")));
    this.#box.addEventListener("beforeinput", (event) => this.#holdIfLong(event, event.data));
    this.#box.addEventListener("input", () => {
      this.#edits++;
      if (isLong(this.#box.value)) {
        this.fill(this.#box.value);
      }
    });
    const clear = () => {
      this.#change("");
      this.#box.focus();
    };
    this.#heldNote.append(this.#heldSize, button("Clear", clear, { class: "link" }));
    const head = el("div", { class: "field-head" }, this.labelElement(), options.file && this.#fileButton());
    this.layOut(head, this.#box, this.#heldNote);
  }

  #fileButton() {
    const picker = el("input", { type: "file" });
    picker.addEventListener("change", () => {
      const file = picker.files?.[0];
      if (file) {
        void this.#read(file);
      }
      picker.value = "";
    });
    const open = button("Open a file", () => picker.click(), { class: "link" });
    open.setAttribute("aria-label", `Open a file as ${this.label}`);
    picker.hidden = true;
    // Choosing a file changes nothing until it has been read.
    picker.addEventListener("input", (event) => event.stopPropagation());
    return el("span", {}, open, picker);
  }

  /** @param {File} file */
  async #read(file) {
    if (file.size > LARGEST_FILE) {
      this.setError(
        `The file is over ${LARGEST_FILE >> 20} MiB. Put it in the data folder, and choose it as a corpus.`,
      );
      return;
    }
    const edit = ++this.#edits;
    const text = await file.text().catch(() => undefined);
    if (text === undefined) {
      this.setError("The browser could not read the file.");
    } else if (edit === this.#edits) {
      this.#change(text);
    }
  }

  /**
   * A paste over a held text replaces it, since it has no caret.
   *
   * @param {Event} event
   * @param {string | null | undefined} inserted
   */
  #holdIfLong(event, inserted) {
    if (!inserted) {
      return;
    }
    const { value, selectionStart, selectionEnd } = this.#box;
    if (this.#held !== undefined && event.type === "paste") {
      event.preventDefault();
      this.#change(inserted);
    } else if (this.#held === undefined && isLong(inserted)) {
      event.preventDefault();
      this.#change(value.slice(0, selectionStart) + inserted + value.slice(selectionEnd));
    }
  }

  /** @param {string} value */
  #change(value) {
    this.fill(value);
    this.#box.dispatchEvent(new Event("input", { bubbles: true }));
  }

  /** @override */
  get value() {
    return this.#held ?? this.#box.value;
  }

  /**
   * @override
   * @param {string} value
   */
  fill(value) {
    const long = isLong(value);
    this.#edits++;
    this.#held = long ? value : undefined;
    this.#box.value = long ? clipped(value, PREVIEW_LENGTH) : value;
    this.#box.readOnly = long;
    this.#heldNote.hidden = !long;
    this.#heldSize.textContent = long
      ? `All ${number(codePoints(value))} characters are sent; too long to edit here.`
      : "";
  }

  /**
   * @override
   * @returns {unknown}
   */
  json() {
    return this.value;
  }
}

/** An entry on each line. A blank line is a null, so that an entry's index tells its line. */
export class ListField extends TextField {
  /** @override */
  json() {
    const lines = this.value.trimEnd();
    return lines ? lines.split(/\r\n?|\n/).map((line) => line.trim() || null) : [];
  }
}

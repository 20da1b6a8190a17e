import { hasKey, useKey } from "../api/client.js";
import { el } from "../dom.js";

/** Asks for a key once the service has wanted one. */
export class KeyPrompt {
  #input = el("input", { type: "password", id: "key", autocomplete: "off", "aria-describedby": "key-error key-note" });
  #error = el("p", { class: "field-error", id: "key-error", role: "alert" });

  root = el(
    "form",
    { class: "card key-prompt", "aria-label": "API key", hidden: true },
    el("label", { class: "label", for: "key" }, "This service needs an API key"),
    el("div", { class: "actions" }, this.#input, el("button", { class: "primary" }, "Use this key")),
    this.#error,
    el(
      "p",
      { class: "note", id: "key-note" },
      "The page keeps it in memory alone, and leaves it out of curl commands.",
    ),
  );

  /** @param {() => void} onKey */
  constructor(onKey) {
    this.root.addEventListener("submit", (event) => {
      event.preventDefault();
      const key = this.#input.value.trim();
      if (/^[ -~]+$/.test(key)) {
        this.#complain("");
        useKey(key);
        onKey();
      } else {
        this.#complain("Type the key, which has ASCII characters only.");
      }
    });
  }

  /** @param {string} detail */
  #complain(detail) {
    this.#error.textContent = detail;
    this.#input.setAttribute("aria-invalid", String(detail !== ""));
  }

  /** @param {string} detail Why the service refused. */
  ask(detail) {
    this.#complain(hasKey() ? detail : "");
    if (this.root.hidden) {
      this.root.hidden = false;
      this.#input.focus();
    }
  }

  /** @param {HTMLElement} next Takes over the focus. */
  dismiss(next) {
    if (this.root.contains(document.activeElement)) {
      next.focus();
    }
    this.root.hidden = true;
    this.#input.value = "";
  }
}

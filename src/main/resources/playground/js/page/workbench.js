/** @import { Request } from "../api/types.js" */
/** @import { View } from "../views/view.js" */
/** @import { KeyPrompt } from "./key-prompt.js" */
import { loadCatalog } from "../api/catalog.js";
import { Failure } from "../api/failure.js";
import { button, el, setChildren } from "../dom.js";
import { Form } from "../form/form.js";
import { pause } from "../pause.js";
import { dataWarnings } from "./data-warnings.js";
import { RequestCard } from "./request-card.js";
import { ResultCard } from "./result-card.js";

const TYPING_PAUSE = 60;
// Dropping a request does not stop its job, so large ones wait for a real pause in the typing.
const LARGE_TYPING_PAUSE = 400;
const LARGE_REQUEST = 50_000;

/** Runs one view: sends its request at each change, and shows the newest one's outcome alone. */
export class Workbench {
  #form;
  #keyPrompt;
  #heading;
  #examples;
  #result = new ResultCard();
  #requestCard = new RequestCard(() => this.#answered ?? this.view.request(this.#form.body()));
  #warnings = el("div");
  #latest = new AbortController();

  /** @type {Request | undefined} */
  #answered;

  /**
   * @param {View} view
   * @param {KeyPrompt} keyPrompt
   */
  constructor(view, keyPrompt) {
    this.view = view;
    this.#keyPrompt = keyPrompt;
    this.#form = new Form(`${view.title}: input`, view.inputs, view.options);
    this.#form.root.addEventListener("input", () => {
      this.#markExample(undefined);
      this.#refresh(this.#form.size() > LARGE_REQUEST ? LARGE_TYPING_PAUSE : TYPING_PAUSE);
    });
    // A control among the figures may amend the request.
    this.#result.root.addEventListener("change", () => this.#requestCard.preview());
    this.#examples = Object.keys(view.examples).map((name) =>
      button(name, () => {
        this.#load(name);
        this.#refresh(0);
      }),
    );
    this.#heading = el("h2", { tabindex: -1 }, view.question);
    this.root = el(
      "section",
      { class: "view", "data-view": view.id, "aria-label": view.title, hidden: true },
      el(
        "div",
        { class: "view-head" },
        this.#heading,
        el(
          "div",
          { class: "examples", role: "group", "aria-label": "Examples" },
          el("span", {}, "Try"),
          ...this.#examples,
        ),
      ),
      this.#form.root,
      el("div", { class: "outputs" }, this.#result.root, this.#requestCard.root, this.#warnings),
    );
    this.#load(Object.keys(view.examples)[0] ?? "");
  }

  /** @param {boolean} shown */
  setShown(shown) {
    this.root.hidden = !shown;
    this.retry();
  }

  /** Asks again, if the view is showing and has no answer. */
  retry() {
    if (!this.root.hidden && !this.#answered) {
      this.#refresh(0);
    }
  }

  /** @param {string} example */
  #load(example) {
    this.#form.fill(this.view.examples[example] ?? {});
    this.#markExample(example);
  }

  /** @param {string | undefined} example */
  #markExample(example) {
    for (const choice of this.#examples) {
      choice.setAttribute("aria-current", String(choice.textContent === example));
    }
  }

  /** @param {number} delay */
  #refresh(delay) {
    this.#latest.abort();
    this.#latest = new AbortController();
    const { signal } = this.#latest;
    this.#answered = undefined;
    this.#form.sync();
    this.#result.wait();
    this.#requestCard.reset();
    this.#answer(delay, signal).catch((thrown) => {
      if (!signal.aborted) {
        this.#fail(Failure.from(thrown));
      }
    });
  }

  /**
   * @param {number} delay
   * @param {AbortSignal} signal
   */
  async #answer(delay, signal) {
    await pause(delay, signal);
    await loadCatalog(signal);
    signal.throwIfAborted();
    this.#form.sync();
    if (!this.#warnings.hasChildNodes()) {
      setChildren(this.#warnings, dataWarnings());
    }
    const request = this.view.request(this.#form.body());
    const outcome = await this.view.answer(request, signal);
    // An answer that had arrived whole outlives the abort.
    signal.throwIfAborted();
    this.#answered = outcome.request ?? request;
    this.#keyPrompt.dismiss(this.#heading);
    this.#form.blame();
    this.#result.show(outcome);
    this.#requestCard.preview();
  }

  /** @param {Failure} failure */
  #fail(failure) {
    const field = this.#form.blame(failure);
    if (failure.code === "unauthorized") {
      this.#keyPrompt.ask(failure.message);
      this.#result.fail("Waiting for a key", "Enter it at the top of the page.");
    } else if (field) {
      this.#keyPrompt.dismiss(this.#heading);
      this.#result.fail(`Check “${field.label}”`, failure.message);
    } else {
      const slowChoice = failure.code === "deadline-exceeded" && this.#form.body().algorithm;
      const detail = slowChoice ? `${failure.message} The algorithm auto may be much faster.` : failure.message;
      this.#result.fail("No answer", detail, () => this.retry());
    }
    this.#requestCard.preview();
  }
}

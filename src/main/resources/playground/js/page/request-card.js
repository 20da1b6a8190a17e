/** @import { Request } from "../api/types.js" */
import { curlCommand, curlStart } from "../api/curl.js";
import { Failure } from "../api/failure.js";
import { race } from "../api/race.js";
import { button, el, scroller } from "../dom.js";
import { raceBars, raceVerdict } from "../figures/race-bars.js";
import { copy, save } from "./take-away.js";

const LONGEST_PREVIEW = 4000;
const JSON_STRING = /("(?:[^"\\]|\\.)*")/;

/** What every view offers for its request: the engines' times, and the curl command. */
export class RequestCard {
  #request;
  #racing = new AbortController();
  #status = el("p", { class: "note", role: "status" });
  #bars = el("div", { class: "race" });
  #command = el("pre");
  #save = button("Save as a script", () => save("request.sh", curlCommand(this.#request()), "application/x-sh"), {
    hidden: true,
  });

  root = el(
    "div",
    { class: "card request" },
    el(
      "div",
      { class: "card-head" },
      el("h3", {}, "This request"),
      el(
        "div",
        { class: "actions" },
        button("Compare algorithms", () => this.#race()),
        this.#save,
        button("Copy as curl", () => this.#copy(), { class: "primary" }),
      ),
    ),
    this.#status,
    this.#bars,
    scroller("command", "The curl command", this.#command),
  );

  /** @param {() => Request} request Gives the current one. */
  constructor(request) {
    this.#request = request;
  }

  /** Drops what was said about the last request. */
  reset() {
    this.#racing.abort();
    this.#status.textContent = "";
    this.#bars.replaceChildren();
    delete this.#bars.dataset.state;
  }

  preview() {
    const command = curlStart(this.#request(), LONGEST_PREVIEW);
    // Right-to-left text would otherwise draw the neighbouring strings into its own order.
    const pieces = command
      .split(JSON_STRING)
      .map((piece, index) => (index % 2 ? el("bdi", { dir: "ltr" }, piece) : piece));
    this.#command.replaceChildren(...pieces);
    this.#save.hidden = !command.endsWith("…");
  }

  async #copy() {
    const copied = await copy(curlCommand(this.#request()));
    this.#save.hidden &&= copied;
    this.#status.textContent = copied ? "Copied the command." : "The browser would not copy it. Save it instead.";
  }

  async #race() {
    this.reset();
    this.#racing = new AbortController();
    const { signal } = this.#racing;
    this.#bars.dataset.state = "waiting";
    this.#status.textContent = "Timing each engine…";
    try {
      const laps = [];
      for await (const lap of race(this.#request(), signal)) {
        signal.throwIfAborted();
        laps.push(lap);
        this.#bars.replaceChildren(...raceBars(laps));
      }
      this.#status.textContent = raceVerdict(laps);
      this.#bars.dataset.state = "answered";
    } catch (thrown) {
      if (!signal.aborted) {
        this.#status.textContent = Failure.from(thrown).message;
        this.#bars.dataset.state = "failed";
      }
    }
  }
}

/** @import { Outcome } from "../views/view.js" */
import { button, el, setChildren } from "../dom.js";
import { duration } from "../format.js";

/** An answer's summary, which a screen reader announces, above its figures. */
export class ResultCard {
  #summary = el("div", { class: "summary", role: "status", tabindex: -1 }, el("p", { class: "headline" }, "Working…"));
  #figures = el("div", { class: "figures" });

  root = el("div", { class: "card result" }, this.#summary, this.#figures);

  /** @param {"waiting" | "answered" | "failed"} state */
  #enter(state) {
    this.root.dataset.state = state;
    this.#figures.setAttribute("aria-busy", String(state === "waiting"));
    // Its controls belong to a request that has been dropped.
    this.#figures.inert = state === "waiting";
  }

  wait() {
    this.#enter("waiting");
  }

  /** @param {Outcome} outcome */
  show({ headline, remark, run, figures }) {
    const time = run.millis === undefined ? "" : ` in ${duration(run.millis)}`;
    setChildren(
      this.#summary,
      el("p", { class: "headline" }, headline),
      remark && el("p", { class: "remark" }, remark),
      el("p", { class: "run" }, el("code", {}, run.algorithm), time),
    );
    setChildren(this.#figures, ...figures);
    this.#enter("answered");
  }

  /**
   * @param {string} headline
   * @param {string} detail
   * @param {() => void} [retry]
   */
  fail(headline, detail, retry) {
    setChildren(this.#summary, el("p", { class: "headline" }, headline), el("p", { class: "detail" }, detail));
    const again = () => {
      this.#summary.focus();
      retry?.();
    };
    setChildren(this.#figures, retry && el("div", { class: "actions" }, button("Try again", again)));
    this.#enter("failed");
  }
}

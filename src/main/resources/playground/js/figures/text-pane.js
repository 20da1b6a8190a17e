/** @import { Child } from "../dom.js" */
/** @import { Span } from "../api/types.js" */
import { button, el, scroller } from "../dom.js";
import { number } from "../format.js";
import { strandSign } from "./highlights.js";

/**
 * A box for highlighted text, which opens at its first match.
 *
 * @param {Child[]} children
 */
export function textPane(...children) {
  const pane = scroller("text-pane", "The text, with its matches marked", ...children);
  const onceLaidOut = new ResizeObserver(() => {
    onceLaidOut.disconnect();
    pane.scrollTop = (pane.querySelector("mark")?.offsetTop ?? 0) - pane.clientHeight * 0.7;
  });
  onceLaidOut.observe(pane);
  return pane;
}

/**
 * A match's number. With a pane, it is a button that shows the match there.
 *
 * @param {number} ordinal
 * @param {HTMLElement | undefined} pane
 */
export function matchNumber(ordinal, pane) {
  if (!pane) {
    return el("span", { class: "ordinal" }, String(ordinal));
  }
  const reveal = () => {
    for (const mark of pane.querySelectorAll("mark")) {
      mark.classList.toggle("current", mark.matches(`[data-matches~="${ordinal}"]`));
    }
    pane.querySelector(".current")?.scrollIntoView({ block: "center" });
  };
  return button(String(ordinal), reveal, { class: "ordinal", "aria-label": `Show match ${ordinal} in the text` });
}

/** @param {Span} span */
export function placeOf({ record, strand, line, start, end }) {
  return el(
    "span",
    { class: "place" },
    record !== undefined && el("bdi", { class: "record-name" }, record),
    strand && el("span", {}, `${strandSign(strand)} strand`),
    line !== undefined && el("span", {}, `line ${number(line)}`),
    el("span", {}, `${number(start)}–${number(end)}`),
  );
}

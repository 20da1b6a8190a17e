/** @import { Step } from "../api/types.js" */
import { el } from "../dom.js";
import { number } from "../format.js";
import { codePoints, wholeIndex } from "../text.js";
import { markedSide, sideOf } from "./diff.js";

/**
 * @typedef {object} Highlight
 * @property {number} start In UTF-16 units.
 * @property {number} end
 * @property {number} number The match's place in the list.
 * @property {string | undefined} [strand]
 * @property {Step[] | undefined} [alignment]
 */

/** A longer text is shown as excerpts around its matches. */
const LONGEST_WHOLE_TEXT = 5000;
const MOST_MARKS = 100;
const LABEL_WIDTH = 4;
const CONTEXT = 100;
const MOST_STEPS_IN_PLACE = 200;

/**
 * @param {string} text
 * @param {number} from
 * @param {number} to
 */
function excerpt(text, from, to) {
  if (text.length <= LONGEST_WHOLE_TEXT || to - from <= 4 * CONTEXT) {
    return [text.slice(from, to)];
  }
  const cutFrom = wholeIndex(text, from + CONTEXT);
  const cutTo = wholeIndex(text, to - CONTEXT);
  const gap = el("span", { class: "left-out" }, `${number(codePoints(text, cutFrom, cutTo))} characters left out`);
  return [text.slice(from, cutFrom), gap, text.slice(cutTo, to)];
}

/**
 * The span as sent, with its edits marked. An alignment is of the folded text, so it fits only if folding moved nothing.
 *
 * @param {string} span
 * @param {Step[] | undefined} steps
 */
function withEdits(span, steps) {
  const plain = (/** @type {string} */ text) => text.normalize("NFD").replace(/\p{M}/gu, "").toUpperCase();
  if (!steps || steps.length > MOST_STEPS_IN_PLACE || span.length > LONGEST_WHOLE_TEXT) {
    return undefined;
  }
  const folded = sideOf(steps, "text");
  if (folded.length !== span.length || plain(folded) !== plain(span)) {
    return undefined;
  }
  let at = 0;
  return markedSide(
    steps.map((step) => ({ ...step, text: span.slice(at, (at += step.text.length)) })),
    "text",
  );
}

/** @param {Highlight[]} starting */
function labelOf([first, ...others]) {
  return first && `${first.number}${first.strand ? ` ${strandSign(first.strand)}` : ""}${others.length > 0 ? "…" : ""}`;
}

/** @param {string} strand */
export function strandSign(strand) {
  return strand === "-" ? "−" : "+";
}

/**
 * Which matches to mark: all of them where that is quick to lay out, and otherwise those of the page that is listed.
 *
 * @template T
 * @param {string} text
 * @param {T[]} all
 * @param {T[]} page
 */
export function toMark(text, all, page) {
  return text.length <= LONGEST_WHOLE_TEXT && all.length <= MOST_MARKS ? all : page;
}

/**
 * The text with its matches marked. It is cut wherever one starts or ends, so they may overlap.
 *
 * @param {string} text
 * @param {Highlight[]} highlights
 */
export function highlighted(text, highlights) {
  const cuts = [...new Set([text.length, ...highlights.flatMap(({ start, end }) => [start, end])])].sort(
    (a, b) => a - b,
  );
  const pieces = [];
  let from = 0;
  let labelledTo = 0;
  for (const to of cuts.filter((cut) => cut > 0)) {
    const covering = highlights.filter(({ start, end }) => start <= from && to <= end);
    const [first] = covering;
    if (first) {
      const alone = covering.length === 1 && first.start === from && first.end === to;
      const label = from >= labelledTo && labelOf(covering.filter(({ start }) => start === from));
      labelledTo = label ? from + LABEL_WIDTH : labelledTo;
      const attributes = {
        class: covering.length > 1 && "overlap",
        "data-matches": covering.map((highlight) => highlight.number).join(" "),
        "data-label": label,
      };
      const edits = alone ? withEdits(text.slice(from, to), first.alignment) : undefined;
      pieces.push(el("mark", attributes, ...(edits ?? excerpt(text, from, to))));
    } else {
      pieces.push(...excerpt(text, from, to));
    }
    from = to;
  }
  return el("div", { class: "highlighted" }, ...pieces);
}

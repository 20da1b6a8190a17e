/** @import { Op, Step } from "../api/types.js" */
import { el } from "../dom.js";
import { number } from "../format.js";
import { clipped, visible, wholeIndex } from "../text.js";

/** @typedef {"text" | "pattern"} Side */

const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;
const GRAPHEMES = new Intl.Segmenter("en", { granularity: "grapheme" });
const LONGEST_RUN = 64;
const KEPT_OF_RUN = 20;
const MOST_EDITS_LISTED = 12;

/** @type {Record<Op, string>} */
const VERBS = {
  match: "keep",
  substitute: "substitute",
  insert: "insert",
  delete: "delete",
  transpose: "swap",
  skip: "skip",
};

/** @param {Op} op */
function isEdit(op) {
  return op !== "match" && op !== "skip";
}

/** @param {string} run */
function shortened(run) {
  return run.length <= LONGEST_RUN
    ? run
    : `${run.slice(0, wholeIndex(run, KEPT_OF_RUN))} … ${run.slice(wholeIndex(run, run.length - KEPT_OF_RUN))}`;
}

/**
 * The alignment's start, with the middles of long matches left out.
 *
 * @param {Step[]} steps
 * @param {number} room In characters.
 */
function abridged(steps, room) {
  const kept = [];
  for (const step of steps) {
    if (room <= 0) {
      kept.push({ op: /** @type {Op} */ ("match"), text: " …", pattern: " …", cost: 0 });
      break;
    }
    const short = { ...step, text: shortened(step.text), pattern: shortened(step.pattern) };
    kept.push(short);
    room -= Math.max(short.text.length, short.pattern.length);
  }
  return kept;
}

/** @param {string} text */
function graphemes(text) {
  return Array.from(GRAPHEMES.segment(text), (piece) => piece.segment);
}

/**
 * @param {Op} op
 * @param {string} text
 * @param {string} pattern
 */
function column(op, text, pattern) {
  return el("span", { class: `column ${op}` }, el("span", {}, text), el("span", {}, pattern));
}

/** @param {Step} step */
function columnsOf({ op, text, pattern }) {
  if (isEdit(op)) {
    return [column(op, visible(text), visible(pattern))];
  }
  // The two differ where a DNA symbol stands for several bases.
  const below = graphemes(pattern.replaceAll("\n", "↵"));
  return graphemes(text.replaceAll("\n", "↵")).map((above, index) => column(op, above, below[index] ?? ""));
}

/**
 * Groups the columns by word, so that a line breaks at a space where it can.
 *
 * @param {HTMLElement[]} columns
 */
function words(columns) {
  const grouped = [el("span", { class: "word" })];
  for (const next of columns) {
    grouped.at(-1)?.append(next);
    if (next.textContent.trim() === "") {
      grouped.push(el("span", { class: "word" }));
    }
  }
  return grouped;
}

/**
 * One of the two strings as running text, with its edited characters marked.
 *
 * @param {Step[]} steps
 * @param {Side} side
 */
export function markedSide(steps, side) {
  return steps.map((step) =>
    step.op === "match" ? step[side] : el("span", { class: `edited ${step.op}` }, step[side]),
  );
}

/**
 * The text above the pattern. Letters stand in columns, but right-to-left scripts keep their own order and joining.
 *
 * @param {Step[]} alignment
 * @param {number} room In characters.
 */
export function diff(alignment, room) {
  const steps = abridged(alignment, room);
  const [text, pattern] = [sideOf(steps, "text"), sideOf(steps, "pattern")];
  const attributes = { role: "img", "aria-label": `${clipped(text, 200)}, aligned with ${clipped(pattern, 200)}` };
  if (!RIGHT_TO_LEFT.test(text + pattern)) {
    return el("div", { class: "diff columns", ...attributes }, ...words(steps.flatMap(columnsOf)));
  }
  const line = (/** @type {Side} */ side) => el("div", { dir: "auto" }, ...markedSide(steps, side));
  return el("div", { class: "diff lines", ...attributes }, line("text"), line("pattern"));
}

/**
 * One of the two strings as it was compared, which is after folding.
 *
 * @param {Step[]} steps
 * @param {Side} side
 */
export function sideOf(steps, side) {
  return steps.map((step) => step[side]).join("");
}

/** @param {Step} step */
function editItem({ op, text, pattern, cost }) {
  return el(
    "li",
    { class: op },
    `${VERBS[op]} `,
    text && el("bdi", {}, visible(text)),
    text && pattern && " → ",
    pattern && el("bdi", {}, visible(pattern)),
    cost !== 1 && el("span", { class: "cost" }, ` costs ${number(cost)}`),
  );
}

/**
 * The edits in words, which also serve as the key to the colours.
 *
 * @param {Step[]} steps
 */
export function editList(steps) {
  const edits = steps.filter((step) => isEdit(step.op));
  const more = edits.length - MOST_EDITS_LISTED;
  return (
    edits.length > 0 &&
    el(
      "ul",
      { class: "edits", "aria-label": "Edits" },
      ...edits.slice(0, MOST_EDITS_LISTED).map(editItem),
      more > 0 && el("li", {}, `and ${number(more)} more`),
    )
  );
}

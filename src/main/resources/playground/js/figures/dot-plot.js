/** @import { SharedPassage, Span } from "../api/types.js" */
import { el, styled, svg } from "../dom.js";
import { counted, number } from "../format.js";

/** @typedef {{ name: string, length: number | undefined }} Side A folder has no length, as each file has its own offsets. */

/**
 * Places offsets from 0 to 1. A folder's files that have a span stand end to end, each as far as its last span.
 *
 * @param {Side} side
 * @param {Span[]} spans
 */
function axis({ name, length }, spans) {
  /** @type {Map<number, number>} */
  const ends = new Map();
  for (const { recordIndex = 0, end } of spans) {
    ends.set(recordIndex, Math.max(end, ends.get(recordIndex) ?? length ?? 0));
  }
  /** @type {Map<number, number>} */
  const starts = new Map();
  let total = 0;
  for (const [record, end] of [...ends].sort(([a], [b]) => a - b)) {
    starts.set(record, total);
    total += end;
  }
  return {
    title: `${name}: ${length === undefined ? `${counted(ends.size, "file")} with a passage` : `${number(length)} characters`}`,
    /** @param {Span} span */
    place({ recordIndex = 0, start, end }) {
      const before = starts.get(recordIndex) ?? 0;
      return { from: (before + start) / total, to: (before + end) / total };
    },
  };
}

/**
 * Each passage as a stroke, with the text across and its copy down. Those of the page stand out, and have their numbers.
 *
 * @param {[Side, Side]} sides
 * @param {(SharedPassage & { number: number })[]} passages
 * @param {SharedPassage[]} page
 * @param {boolean} alone Whether the text was compared with itself, so that both axes are one.
 */
export function dotPlot([side, otherSide], passages, page, alone) {
  const copies = passages.map((passage) => passage.other);
  const across = axis(side, alone ? [...passages, ...copies] : passages);
  const down = alone ? across : axis(otherSide, copies);
  const strokes = [];
  const labels = [];
  for (const passage of passages) {
    const x = across.place(passage);
    const y = down.place(passage.other);
    const listed = page.includes(passage);
    strokes.push(
      svg("line", { class: listed ? "stroke listed" : "stroke", x1: x.from, y1: y.from, x2: x.to, y2: y.to }),
    );
    if (listed) {
      const middle = { x: (x.from + x.to) / 2, y: (y.from + y.to) / 2 };
      labels.push(styled(el("span", { "data-label": passage.number }), middle));
    }
  }
  const diagonal = alone && svg("line", { class: "diagonal", x1: 0, y1: 0, x2: 1, y2: 1 });
  return el(
    "div",
    { class: "dot-plot", role: "img", "aria-label": `A dot plot of ${counted(passages.length, "passage")}` },
    el("span", { class: "across" }, `${across.title} →`),
    el("span", { class: "down" }, `${down.title} →`),
    el(
      "div",
      { class: "dot-area" },
      svg("svg", { viewBox: "0 0 1 1", preserveAspectRatio: "none" }, diagonal, ...strokes.reverse()),
      ...labels,
    ),
  );
}

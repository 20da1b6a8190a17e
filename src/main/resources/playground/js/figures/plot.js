import { el, styled, svg } from "../dom.js";
import { number, percent } from "../format.js";

/**
 * @typedef {object} Plot
 * @property {number} length Of the text, in code points.
 * @property {{ at: number, similarity: number }[]} curve
 * @property {{ start: number, end: number, similarity: number }[]} passages
 * @property {number | undefined} threshold
 */

const MOST_LABELS = 12;
const MOST_BANDS = 400;

/**
 * The passages as bands along the text, under the curve of the windows' scores.
 *
 * @param {Plot} plot
 */
export function similarityPlot({ length, curve, passages, threshold }) {
  const lowest = Math.min(0.5, ...curve.map((point) => point.similarity), ...passages.map((found) => found.similarity));
  const floor = Math.max(0, Math.floor(lowest * 5 - 0.25) / 5);
  const height = (/** @type {number} */ similarity) => (similarity - floor) / (1 - floor);

  const points = curve.map(
    ({ at, similarity }) => `${(at / length).toFixed(5)},${(1 - height(similarity)).toFixed(4)}`,
  );
  const [left, right] = [curve[0], curve.at(-1)].map((point) => (point?.at ?? 0) / length);
  const drawing = svg(
    "svg",
    { viewBox: "0 0 1 1", preserveAspectRatio: "none" },
    svg("polygon", { points: [`${left},1`, ...points, `${right},1`].join(" ") }),
    svg("polyline", { points: [...points, ...points.slice(-1)].join(" ") }),
  );

  // Passages that fall on the same few pixels share a band.
  const apart = new Map(passages.map((found) => [Math.floor((MOST_BANDS * found.start) / length), found]));
  const bands = [...apart.values()].map((found) => {
    const label = passages.length <= MOST_LABELS && passages.indexOf(found) + 1;
    return styled(el("span", { class: "band", "data-label": label }), {
      from: found.start / length,
      share: (found.end - found.start) / length,
      height: curve.length > 0 ? 1 : height(found.similarity),
    });
  });

  const level = (/** @type {number} */ similarity) =>
    styled(el("span", { class: "level" }, el("span", {}, percent(similarity))), { height: height(similarity) });
  const levels = [0, 0.2, 0.4, 0.6, 0.8, 1].filter((similarity) => similarity >= floor);
  const peak = Math.max(...(curve.length > 0 ? curve : passages).map((point) => point.similarity));
  return el(
    "div",
    { class: "plot", role: "img", "aria-label": `Similarity along the text, which peaks at ${percent(peak)}` },
    el(
      "div",
      { class: "plot-area" },
      ...bands,
      ...levels.map(level),
      drawing,
      threshold !== undefined && styled(el("span", { class: "threshold" }), { height: height(threshold) }),
    ),
    el(
      "div",
      { class: "plot-axis" },
      el("span", {}, "0"),
      threshold !== undefined && el("span", {}, `dashed: at least ${percent(threshold)}`),
      el("span", {}, `${number(length)} characters`),
    ),
  );
}

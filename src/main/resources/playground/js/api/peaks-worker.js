/** @import { Answers } from "./types.js" */

/** @typedef {{ windows: number, points: { start: number, score: number }[] }} Peaks */

const MOST_POINTS = 800;

/**
 * Keeps the best window of each stretch, since sampling would miss the narrow peak of a copy.
 *
 * @param {number[]} scores
 * @returns {Peaks}
 */
function peaksOf(scores) {
  const stretch = Math.ceil(scores.length / MOST_POINTS);
  /** @type {Peaks["points"]} */
  const points = [];
  scores.forEach((score, start) => {
    const index = Math.floor(start / stretch);
    if (score > (points[index]?.score ?? -1)) {
      points[index] = { start, score };
    }
  });
  return { windows: scores.length, points };
}

addEventListener("message", (/** @type {MessageEvent<Blob>} */ event) => {
  event.data
    .text()
    .then((json) => postMessage(peaksOf(/** @type {Answers["semi-local"]} */ (JSON.parse(json)).windowScores)))
    .catch(reportError);
});

export {};

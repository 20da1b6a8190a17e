/** @import { Peaks } from "../api/peaks-worker.js" */
/** @import { Body, Passage } from "../api/types.js" */
import { textCorpus } from "../api/catalog.js";
import { Failure } from "../api/failure.js";
import { windowPeaks } from "../api/window-scores.js";
import { el, note, part, setChildren } from "../dom.js";
import { similarityPlot } from "../figures/plot.js";
import { number } from "../format.js";
import { codePoints, inCodePoints } from "../text.js";

const HEADING = "Similarity along the text";

/**
 * The scores depend on the two strings alone, so moving a slider need not ask again.
 *
 * @type {{ text: string, pattern: string, peaks: Peaks } | undefined}
 */
let last;

/**
 * @param {string} text
 * @param {string} pattern
 * @param {Passage[]} found
 * @param {number | undefined} threshold
 * @param {AbortSignal} signal
 */
async function scoredPlot(text, pattern, found, threshold, signal) {
  const length = codePoints(text);
  const patternLength = codePoints(pattern);
  const window = Math.min(length, patternLength);
  if (last?.text !== text || last.pattern !== pattern) {
    last = { text, pattern, peaks: await windowPeaks({ text, pattern, window }, signal) };
  }
  const { points, windows } = last.peaks;
  const curve = points.map(({ start, score }) => ({
    at: start + window / 2,
    similarity: (2 * score) / (patternLength + window),
  }));
  const offsets = inCodePoints(
    text,
    found.flatMap(({ start, end }) => [start, end]),
  );
  const passages = found.map(({ start, end, similarity }) => ({
    start: offsets.get(start) ?? 0,
    end: offsets.get(end) ?? 0,
    similarity,
  }));
  return [
    similarityPlot({ length, curve, passages, threshold }),
    note(
      `The semi-local score of each window of ${number(window)} characters, as sent, drawn at its middle.`,
      points.length < windows && ` Each point is the best of ${number(Math.ceil(windows / points.length))} windows.`,
    ),
  ];
}

/**
 * @param {string} name
 * @param {Passage[]} passages
 * @param {number} threshold
 */
function corpusPlot(name, passages, threshold) {
  const length = textCorpus(name)?.size;
  // In a folder, each file has offsets of its own.
  const inOneText = length && passages.length > 0 && passages.every((passage) => passage.record === undefined);
  return part(
    HEADING,
    inOneText ? similarityPlot({ length, curve: [], passages, threshold }) : undefined,
    note("A corpus stays on the service, so only its passages are shown. Paste a text to see every window's score."),
  );
}

/**
 * The plot, which fills in later: a long text's scores take longer than its passages.
 *
 * @param {Body} body
 * @param {Passage[]} passages
 * @param {number} threshold
 * @param {AbortSignal} signal
 */
export function windowPlot({ text, corpus, pattern, unit }, passages, threshold, signal) {
  if (typeof text !== "string") {
    return corpusPlot(String(corpus), passages, threshold);
  }
  if (text === "") {
    return undefined;
  }
  const frame = el("div", { class: "plot-frame", "aria-busy": "true" }, note("Scoring the windows…"));
  // A threshold on words says nothing about a curve of characters.
  void scoredPlot(text, String(pattern), passages, unit ? undefined : threshold, signal)
    .then((children) => setChildren(frame, ...children))
    .catch((thrown) => {
      if (!signal.aborted) {
        setChildren(frame, note(`The windows could not be scored. ${Failure.from(thrown).message}`));
      }
    })
    .finally(() => frame.removeAttribute("aria-busy"));
  return part(HEADING, frame);
}

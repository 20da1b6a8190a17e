/** @import { Finish, Lap } from "../api/race.js" */
import { MOST_RUNS } from "../api/race.js";
import { el, note, styled } from "../dom.js";
import { counted, duration } from "../format.js";

const MOSTLY_OVERHEAD_MILLIS = 1;

/** @type {Record<string, string>} */
const EXCUSES = { "deadline-exceeded": "Ran out of time", "too-expensive": "Too slow or too large for this request" };

/** @param {Lap[]} laps */
function finishes(laps) {
  return laps.filter((lap) => "millis" in lap).sort((a, b) => a.millis - b.millis);
}

/**
 * @param {Finish} lap
 * @param {number} slowest
 */
function barRow({ name, ran, millis }, slowest) {
  return el(
    "li",
    { "data-engine": name },
    el("code", {}, name === "auto" ? `auto (${ran})` : name),
    el("span", { class: "track" }, styled(el("span", { class: "bar" }), { share: slowest ? millis / slowest : 0 })),
    el("span", { class: "time" }, duration(millis)),
  );
}

/**
 * A bar for each engine that answered, the fastest first.
 *
 * @param {Lap[]} laps
 */
export function raceBars(laps) {
  const finished = finishes(laps);
  const slowest = finished.at(-1)?.millis ?? 0;
  const rows = finished.map((lap) => barRow(lap, slowest));
  const unable = [];
  for (const { name, failure } of laps.filter((lap) => "failure" in lap)) {
    if (failure.code === "unsupported-by-algorithm") {
      unable.push(name);
    } else {
      const excuse = el("span", { class: "excuse" }, EXCUSES[failure.code] ?? failure.message);
      rows.push(el("li", { "data-engine": name }, el("code", {}, name), excuse));
    }
  }
  return [
    el("ol", { "aria-label": "Time to match, by engine" }, ...rows),
    note(
      `The match time from Server-Timing, best of up to ${MOST_RUNS} runs.`,
      slowest < MOSTLY_OVERHEAD_MILLIS && " A longer input would tell the engines further apart.",
      unable.length > 0 && ` These do not serve the request: ${unable.join(", ")}.`,
    ),
  ];
}

/** @param {Lap[]} laps */
export function raceVerdict(laps) {
  const engines = finishes(laps).filter((lap) => lap.name !== "auto");
  const [fastest] = engines;
  if (!fastest || engines.length === 1) {
    return `${counted(engines.length, "engine")} answered.`;
  }
  const answers = new Set(engines.map((lap) => lap.answer)).size;
  const agreement = answers === 1 ? "the same answer" : `${answers} different answers`;
  return `${engines.length} engines gave ${agreement}. The fastest was ${fastest.name}.`;
}

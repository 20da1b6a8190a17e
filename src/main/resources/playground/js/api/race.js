/** @import { Body, Request, Route } from "./types.js" */
import { enginesOf, loadCatalog } from "./catalog.js";
import { post } from "./client.js";
import { Failure, tolerated } from "./failure.js";

/**
 * @typedef {{ name: string, ran: string, millis: number, answer: string }} Finish
 * @typedef {Finish | { name: string, failure: Failure }} Lap
 */

export const MOST_RUNS = 5;
// Some baselines would run for hours on a long text.
const TIMEOUT_MILLIS = 3000;
const REPEAT_WITHIN_MILLIS = 250;

// What may differ between engines that agree: any one of the cheapest alignments is right.
const INCIDENTAL = new Set(["algorithm", "millis", "stats", "alignment"]);

/**
 * The best of a few runs, since the first may meet code that the JVM has not compiled yet.
 *
 * @param {Route} route
 * @param {Body} body
 * @param {string} name
 * @param {AbortSignal} signal
 * @returns {Promise<Finish>}
 */
async function time(route, body, name, signal) {
  const until = performance.now() + REPEAT_WITHIN_MILLIS;
  let millis = Infinity;
  for (let runs = 1; ; runs++) {
    const answer = await post(route, { ...body, algorithm: name }, signal);
    if (answer.millis === undefined) {
      throw new Failure("no-timing", "No Server-Timing header. A proxy may be dropping it.");
    }
    millis = Math.min(millis, answer.millis);
    if (runs === MOST_RUNS || performance.now() > until) {
      const essence = JSON.stringify(answer, (field, value) => (INCIDENTAL.has(field) ? undefined : value));
      return { name, ran: answer.algorithm, millis, answer: essence };
    }
  }
}

/**
 * The body to time, once the service has accepted it. This run also warms up the code that all engines share.
 *
 * @param {Request} request
 * @param {AbortSignal} signal
 * @returns {Promise<Body>}
 */
async function rehearsed({ route, body }, signal) {
  // Asking for the table would rule out the fastest engines.
  const plain = { ...body, algorithm: undefined, table: undefined };
  const limited = { ...plain, timeoutMillis: TIMEOUT_MILLIS };
  const answer = await post(route, limited, signal).catch(tolerated);
  if (!(answer instanceof Failure) || answer.code === "deadline-exceeded") {
    return limited;
  }
  if (answer.fields.includes("timeoutMillis")) {
    // This service allows less time than that.
    return plain;
  }
  throw answer;
}

/**
 * Sends the request to each engine of its route and to `auto`, one at a time so that they do not slow each other.
 *
 * @param {Request} request
 * @param {AbortSignal} signal
 * @returns {AsyncGenerator<Lap>}
 */
export async function* race(request, signal) {
  await loadCatalog(signal);
  const body = await rehearsed(request, signal);
  for (const name of [...enginesOf(request.route).map((engine) => engine.name), "auto"]) {
    const lap = await time(request.route, body, name, signal).catch(tolerated);
    yield lap instanceof Failure ? { name, failure: lap } : lap;
  }
}

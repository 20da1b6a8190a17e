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
export const TIMEOUT_MILLIS = 3000;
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
      throw new Failure("no-timing", "The answers have no Server-Timing header. A proxy may be dropping it.");
    }
    millis = Math.min(millis, answer.millis);
    if (runs === MOST_RUNS || performance.now() > until) {
      const essence = JSON.stringify(answer, (field, value) => (INCIDENTAL.has(field) ? undefined : value));
      return { name, ran: answer.algorithm, millis, answer: essence };
    }
  }
}

/**
 * Sends the request to `auto` and to each engine of its route, one at a time so that they do not slow each other.
 *
 * @param {Request} request
 * @param {AbortSignal} signal
 * @returns {AsyncGenerator<Lap>}
 */
export async function* race({ route, body }, signal) {
  await loadCatalog(signal);
  // Asking for the table would rule out the fastest engines.
  let timed = /** @type {Body} */ ({ ...body, table: undefined, timeoutMillis: TIMEOUT_MILLIS });
  let auto = await time(route, timed, "auto", signal).catch(tolerated);
  if (auto instanceof Failure && auto.code === "invalid-request" && auto.fields.includes("timeoutMillis")) {
    // This service allows less time than that.
    timed = { ...timed, timeoutMillis: undefined };
    auto = await time(route, timed, "auto", signal).catch(tolerated);
  }
  if (auto instanceof Failure) {
    throw auto;
  }
  yield auto;
  for (const { name } of enginesOf(route)) {
    const lap = await time(route, timed, name, signal).catch(tolerated);
    yield lap instanceof Failure ? { name, failure: lap } : lap;
  }
}

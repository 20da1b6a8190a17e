/** @import { Body, Pair } from "./types.js" */
import { isScore } from "./catalog.js";
import { post } from "./client.js";
import { Failure, tolerated } from "./failure.js";

/**
 * The edits of each pair, for answers that come without them. A score's pairs are aligned by `levenshtein`. Pairs that
 * cannot be aligned have none, which leaves the answer itself standing.
 *
 * @param {Pair[]} pairs
 * @param {Body} options The request whose metric and folding apply.
 * @param {AbortSignal} signal
 */
export async function alignmentsOf(pairs, { metric, match, ignore, normalize, replace, unit }, signal) {
  if (pairs.length === 0) {
    return [];
  }
  const body = {
    pairs,
    metric: isScore(metric) ? undefined : metric,
    match,
    ignore,
    normalize,
    replace,
    unit,
    alignment: true,
  };
  const answer = await post("distance/batch", body, signal).catch(tolerated);
  return answer instanceof Failure ? [] : answer.results.map((result) => result.alignment);
}

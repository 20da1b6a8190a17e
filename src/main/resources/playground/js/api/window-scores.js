/** @import { Peaks } from "./peaks-worker.js" */
import { received, send } from "./client.js";

const WORKER = new URL("peaks-worker.js", import.meta.url).href;

/**
 * @typedef {{ createScriptURL(url: string): string }} Policy
 * @type {{ trustedTypes?: { createPolicy(name: string, rules: Policy): Policy } }}
 */
const { trustedTypes } = /** @type {object} */ (window);
const policy = trustedTypes?.createPolicy("peaks-worker", { createScriptURL: () => WORKER });

/**
 * The pattern's longest common subsequence with each window of the text, thinned out for a plot. A long text has
 * millions of windows, so the answer is read off the main thread.
 *
 * @param {{ text: string, pattern: string, window: number }} body
 * @param {AbortSignal} signal
 * @returns {Promise<Peaks>}
 */
export async function windowPeaks(body, signal) {
  const answer = await received((await send("semi-local", body, signal)).blob(), signal);
  const worker = new Worker(policy?.createScriptURL(WORKER) ?? WORKER, { type: "module" });
  /** @type {Promise<Peaks>} */
  const peaks = new Promise((resolve, reject) => {
    worker.addEventListener("message", (event) => resolve(event.data));
    worker.addEventListener("error", reject);
    worker.postMessage(answer);
  });
  return received(peaks, signal).finally(() => worker.terminate());
}

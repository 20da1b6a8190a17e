/** @import { Listings } from "./types.js" */
import { get } from "./client.js";

/**
 * What this service has to offer, once it has said so.
 *
 * @type {(Listings["algorithms"] & Listings["corpora"]) | undefined}
 */
export let catalog;

/** @param {AbortSignal} signal */
export async function loadCatalog(signal) {
  if (!catalog) {
    const [algorithms, corpora] = await Promise.all([get("algorithms", signal), get("corpora", signal)]);
    catalog = { ...algorithms, ...corpora };
  }
}

/** @param {string} task */
export function enginesOf(task) {
  return catalog?.algorithms.filter((engine) => engine.task === task) ?? [];
}

/** @param {string} name */
export function textCorpus(name) {
  return catalog?.corpora.find((corpus) => corpus.kind === "text" && corpus.name === name);
}

/**
 * A score has no edits, and so no alignment.
 *
 * @param {unknown} metric
 */
export function isScore(metric) {
  return metric === "jaro-winkler" || metric === "trigram" || metric === "words";
}

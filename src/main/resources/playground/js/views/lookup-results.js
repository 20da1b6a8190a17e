/** @import { Body, Entry, Neighbour, Step } from "../api/types.js" */
/** @import { Outcome } from "./view.js" */
import { alignmentsOf } from "../api/alignments.js";
import { isScore } from "../api/catalog.js";
import { post } from "../api/client.js";
import { el, note, styled } from "../dom.js";
import { diff, editList } from "../figures/diff.js";
import { paged } from "../figures/pager.js";
import { counted, number, percent } from "../format.js";
import { clipped } from "../text.js";

const ENTRIES_ON_A_PAGE = 10;
const CLUSTERS_ON_A_PAGE = 12;
const MOST_SHOWN_OF_CLUSTER = 20;
const DIFF_ROOM = 120;

/**
 * @param {Entry & Partial<Neighbour>} entry
 * @param {Body} body
 */
function entryHead({ text, index, id, count }, body) {
  return [
    el("bdi", { class: "found" }, clipped(text, DIFF_ROOM)),
    el(
      "span",
      { class: "place" },
      el("span", {}, `${body.corpus ? "entry" : "line"} ${number(index + 1)}`),
      id !== undefined && el("span", {}, "id ", el("bdi", {}, clipped(id, DIFF_ROOM))),
      count !== undefined && el("span", {}, `count ${number(count)}`),
    ),
  ];
}

/**
 * @param {Neighbour} match
 * @param {number} rank
 * @param {Step[] | undefined} alignment
 * @param {Body} body
 */
function neighbourItem(match, rank, alignment, body) {
  return el(
    "li",
    {},
    el("span", { class: "ordinal" }, String(rank)),
    el(
      "div",
      { class: "item-head" },
      ...entryHead(match, body),
      el(
        "span",
        { class: "measure" },
        el("span", {}, `distance ${number(match.distance)}`),
        el("span", { class: "track" }, styled(el("span", { class: "bar" }), { share: match.similarity })),
        el("span", { class: "similarity", title: "Similarity" }, percent(match.similarity)),
      ),
    ),
    alignment && el("div", { class: "item-edits" }, diff(alignment, DIFF_ROOM), editList(alignment)),
  );
}

/**
 * @param {Body} body
 * @param {AbortSignal} signal
 * @returns {Promise<Outcome>}
 */
export async function findNearest(body, signal) {
  const answer = await post("lookup", body, signal);
  const scored = isScore(body.metric);

  /**
   * @param {Neighbour[]} page
   * @param {number} first
   */
  async function draw(page, first) {
    const list = (/** @type {(Step[] | undefined)[]} */ steps) =>
      el("ol", { class: "items" }, ...page.map((match, i) => neighbourItem(match, first + i + 1, steps[i], body)));
    if (body.metric === "words") {
      return [list([])];
    }
    const alignments = scored
      ? await alignmentsOf(
          page.map(({ text }) => ({ text, pattern: String(body.pattern) })),
          body,
          signal,
        )
      : page.map((match) => match.alignment);
    return [
      list(alignments),
      note(
        "Each entry stands above the pattern.",
        scored && ` ${body.metric} has no edits, so these are levenshtein's.`,
      ),
    ];
  }

  const { length } = answer.matches;
  return {
    headline: counted(length, "entry", "entries"),
    remark: length > 1 && "nearest first",
    run: answer,
    figures: [
      length > 0 ? await paged(answer.matches, ENTRIES_ON_A_PAGE, draw) : note("No entry is within the bound."),
    ],
  };
}

/**
 * @param {{ entries: Entry[] }} cluster
 * @param {Body} body
 */
function clusterItem({ entries }, body) {
  const line = (/** @type {Entry} */ entry) => el("li", { class: "item-head" }, ...entryHead(entry, body));
  const more = entries.length - MOST_SHOWN_OF_CLUSTER;
  return el(
    "li",
    {},
    el("h3", {}, counted(entries.length, "entry", "entries")),
    el("ul", {}, ...entries.slice(0, MOST_SHOWN_OF_CLUSTER).map(line)),
    more > 0 && note(`and ${number(more)} more`),
  );
}

/**
 * @param {Body} body
 * @param {AbortSignal} signal
 * @returns {Promise<Outcome>}
 */
export async function findClusters(body, signal) {
  const answer = await post("clusters", body, signal);
  const { clusters } = answer;
  const members = clusters.reduce((sum, cluster) => sum + cluster.entries.length, 0);
  const draw = (/** @type {typeof clusters} */ page) =>
    Promise.resolve([el("ol", { class: "clusters" }, ...page.map((cluster) => clusterItem(cluster, body)))]);
  return {
    headline: counted(clusters.length, "cluster"),
    remark: members > 0 && `of ${number(members)} entries in all`,
    run: answer,
    figures: [members > 0 ? await paged(clusters, CLUSTERS_ON_A_PAGE, draw) : note("No two entries are that similar.")],
  };
}

/** @import { Body, Match, Request } from "../api/types.js" */
/** @import { Outcome } from "./view.js" */
import { alignmentsOf } from "../api/alignments.js";
import { post } from "../api/client.js";
import { el, note, part } from "../dom.js";
import { diff, editList } from "../figures/diff.js";
import { highlighted, toMark } from "../figures/highlights.js";
import { paged } from "../figures/pager.js";
import { matchNumber, placeOf, textPane } from "../figures/text-pane.js";
import { counted, number } from "../format.js";
import { recordsOf } from "../sequences.js";
import { clipped } from "../text.js";

/** @typedef {Match & { number: number }} Numbered */

const PAGE_SIZE = 10;
const DIFF_ROOM = 120;

/**
 * A match that runs past the end of a circle is marked in two places.
 *
 * @param {Numbered} match
 * @param {number} length
 */
function aroundCircle(match, length) {
  return match.end <= length
    ? [match]
    : [
        { ...match, end: length },
        { ...match, start: 0, end: match.end - length },
      ];
}

/**
 * Gives the function that shows a page's matches in their text.
 *
 * @param {Body} body
 * @param {Numbered[]} all
 * @returns {(page: Numbered[]) => HTMLElement | undefined}
 */
function paneMaker({ text, alphabet }, all) {
  if (typeof text !== "string") {
    return () => undefined;
  }
  if (!alphabet) {
    return (page) => textPane(highlighted(text, toMark(text, all, page)));
  }
  const residuesOf = recordsOf(text);
  return (page) => {
    const matches = toMark(text, all, page);
    const indexOf = (/** @type {Match} */ match) => match.recordIndex ?? 0;
    const blocks = [...new Set(matches.map(indexOf))].map((index) => {
      const own = matches.filter((match) => indexOf(match) === index);
      const residues = residuesOf(index);
      const name = own[0]?.record;
      const size = counted(residues.length, alphabet === "dna" ? "base" : "residue");
      const title = el("h3", {}, name !== undefined && el("bdi", { class: "record-name" }, clipped(name, 200)), size);
      return el(
        "div",
        { class: "record" },
        title,
        highlighted(
          residues,
          own.flatMap((match) => aroundCircle(match, residues.length)),
        ),
      );
    });
    return textPane(...blocks);
  };
}

/**
 * @param {Numbered} match
 * @param {HTMLElement | undefined} pane
 */
function matchItem(match, pane) {
  const { alignment, distance, entry, patternStart, patternEnd = 0 } = match;
  return el(
    "li",
    {},
    matchNumber(match.number, pane),
    el(
      "div",
      { class: "item-head" },
      el("bdi", { class: "found" }, clipped(match.text, DIFF_ROOM)),
      entry !== undefined && el("span", { class: "term" }, "for ", el("bdi", {}, clipped(entry, DIFF_ROOM))),
      placeOf(match),
      patternStart !== undefined &&
        el("span", { class: "term" }, `pattern ${number(patternStart)}–${number(patternEnd)}`),
      el("span", { class: "measure" }, distance === 0 ? "exact" : `distance ${number(distance)}`),
    ),
    alignment?.some((step) => step.op !== "match" || step.text !== step.pattern) &&
      el("div", { class: "item-edits" }, diff(alignment, DIFF_ROOM), editList(alignment)),
  );
}

/**
 * Mentions come without their edits.
 *
 * @param {Numbered[]} page
 * @param {Body} body
 * @param {AbortSignal} signal
 */
async function addAlignments(page, body, signal) {
  const lacking = page.filter((match) => !match.alignment && match.distance > 0);
  const pairs = lacking.map(({ text, entry = "" }) => ({ text, pattern: entry }));
  const alignments = await alignmentsOf(pairs, body, signal);
  lacking.forEach((match, index) => Object.assign(match, { alignment: alignments[index] }));
}

/** @param {Request} request */
function advice({ route, body }) {
  return (
    route === "search" &&
    !body.alphabet &&
    /^\s*[>@].*\r?\n[A-Za-z]{20}/.test(String(body.text).slice(0, 1000)) &&
    note("The text looks like FASTA or FASTQ. Set the alphabet to DNA or protein to search its records.")
  );
}

/**
 * @param {Request} request
 * @param {AbortSignal} signal
 * @returns {Promise<Outcome>}
 */
export async function findMatches(request, signal) {
  const { route, body } = request;
  const answer = await post(route === "search" ? "search" : "mentions", body, signal);
  const matches = answer.matches.map((match, index) => ({ ...match, number: index + 1 }));
  const paneOf = paneMaker(body, matches);

  /** @param {Numbered[]} page */
  async function draw(page) {
    await addAlignments(page, body, signal);
    const pane = paneOf(page);
    return [
      pane ?? note("A corpus stays on the service, so only the text of the matches is shown."),
      part("Matches and their edits", el("ol", { class: "items" }, ...page.map((match) => matchItem(match, pane)))),
    ];
  }

  return {
    headline: route === "search" ? counted(matches.length, "match", "matches") : counted(matches.length, "mention"),
    remark: answer.truncated && "The best ones; there are more.",
    run: answer,
    figures: [
      advice(request),
      matches.length > 0 ? await paged(matches, PAGE_SIZE, draw) : note("Nothing is within the bound. Try raising it."),
    ],
  };
}

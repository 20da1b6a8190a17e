/** @import { Body, Step } from "../api/types.js" */
import { alignmentsOf } from "../api/alignments.js";
import { el } from "../dom.js";
import { clipped, codePoints } from "../text.js";

const LONGEST_SHOWN = 3000;
const FEWEST_WORDS = 4;

const OWN_WORD = String.raw`[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]`;
const WORD = new RegExp(
  String.raw`${OWN_WORD}|(?:(?!${OWN_WORD})[\p{L}\p{M}\p{N}])+|\p{Extended_Pictographic}(?:\p{Emoji_Modifier}|\p{M}|\u200d.)*`,
  "gu",
);
const CHARACTER = /\P{M}\p{M}*/gu;

// Each distinct word stands in as one character from here on, so that the service aligns words.
const FIRST_STAND_IN = 0x20000;

/**
 * The text, with the runs of words marked that the other side lacks.
 *
 * @param {string} text
 * @param {RegExpExecArray[]} words
 * @param {Step[]} steps
 * @param {"text" | "pattern"} side
 */
function marked(text, words, steps, side) {
  const differs = steps.flatMap((step) => Array.from({ length: codePoints(step[side]) }, () => step.op !== "match"));
  const pieces = [];
  let from = 0;
  for (const [index, word] of words.entries()) {
    if (differs[index] && !differs[index - 1]) {
      pieces.push(text.slice(from, word.index));
      from = word.index;
    }
    if (differs[index] && !differs[index + 1]) {
      const end = word.index + word[0].length;
      pieces.push(el(side === "text" ? "del" : "ins", {}, text.slice(from, end)));
      from = end;
    }
  }
  const title = el("span", { class: "side-name" }, side === "text" ? "Passage" : "Pattern");
  return el("div", {}, title, el("p", { dir: "auto" }, ...pieces, text.slice(from)));
}

/**
 * Each passage beside the pattern. Whole words are marked, since a diff of letters makes prose unreadable.
 *
 * @param {string[]} passages
 * @param {Body} body
 * @param {AbortSignal} signal
 */
export async function sideBySide(passages, body, signal) {
  const pattern = clipped(String(body.pattern), LONGEST_SHOWN);
  const unit = body.unit === "word" || (pattern.match(WORD)?.length ?? 0) >= FEWEST_WORDS ? WORD : CHARACTER;
  const ignores = (/** @type {string} */ kind) => Array.isArray(body.ignore) && body.ignore.includes(kind);

  /** @type {Map<string, string>} */
  const standIns = new Map();
  /** @param {string} text */
  function split(text) {
    const words = [...text.matchAll(unit)];
    const spelled = words.map(([word]) => {
      const cased = (ignores("case") ? word.toUpperCase() : word).normalize(ignores("typography") ? "NFKD" : "NFD");
      const bare = ignores("accents") ? cased.replace(/[\u0300-\u036f]/g, "") : cased;
      const key = ignores("vowelMarks") ? bare.replace(/(?=\p{Mn})[\u0591-\u06ff]|\u0640/gu, "") : bare;
      const standIn = standIns.get(key) ?? String.fromCodePoint(FIRST_STAND_IN + standIns.size);
      standIns.set(key, standIn);
      return standIn;
    });
    return { text, words, spelled: spelled.join("") };
  }

  const sought = split(pattern);
  const found = passages.map((passage) => split(clipped(passage, LONGEST_SHOWN)));
  const pairs = found.map(({ spelled }) => ({ text: spelled, pattern: sought.spelled }));
  const alignments = await alignmentsOf(pairs, { metric: "indel", normalize: false }, signal);
  return found.map(({ text, words }, index) => {
    const steps = alignments[index] ?? [];
    return el(
      "div",
      { class: "side-by-side" },
      marked(text, words, steps, "text"),
      marked(pattern, sought.words, steps, "pattern"),
    );
  });
}

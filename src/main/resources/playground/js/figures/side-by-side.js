/** @import { Body, Pair, Step } from "../api/types.js" */
/** @import { Child } from "../dom.js" */
import { alignmentsOf } from "../api/alignments.js";
import { el } from "../dom.js";
import { codePoints } from "../text.js";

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
 * @param {{ text: string, words: RegExpExecArray[] }} split
 * @param {Step[]} steps
 * @param {"text" | "pattern"} side
 * @param {Child} title
 */
function marked({ text, words }, steps, side, title) {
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
  return el(
    "div",
    {},
    el("span", { class: "side-name" }, title),
    el("p", { dir: "auto" }, ...pieces, text.slice(from)),
  );
}

/**
 * Each pair's two sides, under their titles. Whole words are marked, since a diff of letters makes prose unreadable.
 *
 * @param {(Pair & { titles: Child[] })[]} pairs
 * @param {Body} body
 * @param {AbortSignal} signal
 */
export async function sideBySide(pairs, body, signal) {
  const isWordy = pairs.some(({ pattern }) => (pattern.match(WORD)?.length ?? 0) >= FEWEST_WORDS);
  const unit = body.unit === "word" || isWordy ? WORD : CHARACTER;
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

  const sides = pairs.map(({ text, pattern, titles }) => ({ left: split(text), right: split(pattern), titles }));
  const spelledPairs = sides.map(({ left, right }) => ({ text: left.spelled, pattern: right.spelled }));
  const alignments = await alignmentsOf(spelledPairs, { metric: "indel", normalize: false }, signal);
  return sides.map(({ left, right, titles }, index) => {
    const steps = alignments[index] ?? [];
    return el(
      "div",
      { class: "side-by-side" },
      marked(left, steps, "text", titles[0]),
      marked(right, steps, "pattern", titles[1]),
    );
  });
}

const SURROGATE_PAIR_START = 0x10000;

/**
 * The nearest index at or before this one that splits no surrogate pair.
 *
 * @param {string} text
 * @param {number} index
 */
export function wholeIndex(text, index) {
  return (text.codePointAt(index - 1) ?? 0) >= SURROGATE_PAIR_START ? index - 1 : index;
}

/**
 * @param {string} text
 * @param {number} longest
 */
export function clipped(text, longest) {
  return text.length <= longest ? text : `${text.slice(0, wholeIndex(text, longest))}…`;
}

/**
 * The service counts code points, and JavaScript UTF-16 units.
 *
 * @param {string} text
 */
export function codePoints(text, from = 0, to = text.length) {
  let count = 0;
  for (let at = from; at < to; at += (text.codePointAt(at) ?? 0) >= SURROGATE_PAIR_START ? 2 : 1) {
    count++;
  }
  return count;
}

/**
 * Turns UTF-16 offsets into code points, in one pass over the text.
 *
 * @param {string} text
 * @param {number[]} offsets
 */
export function inCodePoints(text, offsets) {
  /** @type {Map<number, number>} */
  const converted = new Map();
  let at = 0;
  let count = 0;
  for (const offset of [...offsets].sort((a, b) => a - b)) {
    count += codePoints(text, at, offset);
    at = offset;
    converted.set(offset, count);
  }
  return converted;
}

const SIGNS = new Map([
  [" ", "␣"],
  ["\n", "↵"],
  ["\t", "⇥"],
]);

/**
 * Gives a shape to the characters of an edit that have none of their own.
 *
 * @param {string} text
 */
export function visible(text) {
  return text
    .replace(/[\p{Cc}\p{Z}\p{Default_Ignorable_Code_Point}]/gu, (character) => {
      const code = (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0");
      return SIGNS.get(character) ?? `U+${code}`;
    })
    .replace(/^\p{M}/u, "◌$&");
}

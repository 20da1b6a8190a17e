/** @import { Request } from "./types.js" */
import { clipped } from "../text.js";
import { hasKey, urlOf } from "./client.js";

// Linux takes 128 KiB in one argument, and a character here takes up to three bytes.
const LONGEST_ARGUMENT = 30_000;

// JSON lets these through, but a terminal would act on them, or show the line in another order than it runs.
const UNSAFE_IN_A_TERMINAL = /[\u007f-\u009f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/g;

/** @param {string} word */
function quoted(word) {
  return `'${word.replaceAll("'", "'\\''")}'`;
}

/**
 * The request as a command for a POSIX shell. It names the key by a variable, so that it is safe to pass on.
 *
 * @param {Request} request
 */
export function curlCommand({ route, body }) {
  const json = JSON.stringify(body).replace(
    UNSAFE_IN_A_TERMINAL,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
  return [
    `curl -sS ${quoted(urlOf(route))}`,
    "-H 'Content-Type: application/json'",
    ...(hasKey() ? ['-H "Authorization: Bearer $NEARMATCH_KEY"'] : []),
    // The JSON is one line that starts with a brace, so no text can end the here-document early.
    json.length > LONGEST_ARGUMENT ? `--data-binary @- <<'JSON'\n${json}\nJSON\n` : `-d ${quoted(json)}`,
  ].join(" \\\n  ");
}

/**
 * The start of the command, without the cost of spelling out megabytes that are not shown.
 *
 * @param {Request} request
 * @param {number} length At most that of the longest argument.
 */
export function curlStart({ route, body }, length) {
  const cut = (/** @type {unknown} */ value) =>
    typeof value === "string" || Array.isArray(value) ? value.slice(0, LONGEST_ARGUMENT) : value;
  const shorter = Object.fromEntries(Object.entries(body).map(([name, value]) => [name, cut(value)]));
  return clipped(curlCommand({ route, body: shorter }), length);
}

/** @typedef {{ columns: string[], rows: string[][] }} Sheet */

const SEPARATORS = [",", ";", "\t", "|"];
const FORMULA = /^[\s\p{Cc}]*[=+\-@＝＋－＠]|^[\t\r\n]/u;
const PLAIN_NUMBER = /^[+-]?\d+(?:\.\d+)?$/;

/**
 * Reads CSV whose first row is the header. The separator is the one that the header has most of.
 *
 * @param {string} csv
 * @returns {Sheet}
 */
export function parseCsv(csv) {
  const text = csv.replace(/^\ufeff/, "").replace(/^[\r\n]+/, "");
  const head = text.replace(/"[^"]*"/g, "").split(/[\r\n]/, 1)[0] ?? "";
  const [separator] = [...SEPARATORS].sort((a, b) => head.split(b).length - head.split(a).length);
  const cell = new RegExp(`(?:"([^"]*(?:""[^"]*)*)")?([^${separator}\\r\\n]*)([${separator}]|\\r\\n?|\\n|$)`, "g");
  /** @type {string[][]} */
  const lines = [];
  /** @type {string[]} */
  let line = [];
  for (const [, quoted = "", bare = "", end] of text.matchAll(cell)) {
    line.push(quoted.replaceAll('""', '"') + bare);
    if (end !== separator) {
      if (line.some((value) => value.trim())) {
        lines.push(line);
      }
      line = [];
    }
  }
  const [header = [], ...rows] = lines;
  const columns = header.map((name, index) => name.trim() || String(index + 1));
  // A row with cells to spare keeps them, for the service to refuse by its number.
  const fitted = (/** @type {string[]} */ row) =>
    row.slice(columns.length).some(Boolean) ? row : columns.map((_, index) => row[index] ?? "");
  return { columns, rows: rows.map(fitted) };
}

/**
 * A cell that a spreadsheet would run gets an apostrophe first. All are quoted, so no other separator can start one.
 *
 * @param {string[][]} rows
 */
export function writeCsv(rows) {
  const quoted = (/** @type {string} */ cell) =>
    `"${FORMULA.test(cell) && !PLAIN_NUMBER.test(cell) ? "'" : ""}${cell.replaceAll('"', '""')}"`;
  return `\ufeff${rows.map((row) => `${row.map(quoted).join(",")}\r\n`).join("")}`;
}

/** @import { Step } from "../api/types.js" */
/** @import { Sheet } from "../csv.js" */
import { alignmentsOf } from "../api/alignments.js";
import { el, scroller } from "../dom.js";
import { clipped, codePoints } from "../text.js";

/**
 * @typedef {{ label: string, cells: string[] }} ShownRow
 * @typedef {{ confidence: number, rows: ShownRow[] }} Group The others are compared with the first row.
 */

const LONGEST_SHOWN = 200;
const MOST_ROWS_SHOWN = 8;
const CHARACTER = /\P{M}\p{M}*|\p{M}+/gu;

/**
 * One code point for each character, without case and accents, so that an alignment maps back to the cell as written.
 *
 * @param {string} cell
 */
function plain(cell) {
  const base = (/** @type {string} */ character) => {
    const [first = ""] = character
      .toLowerCase()
      .normalize("NFD")
      .replace(/(?!^)[\u0300-\u036f]/g, "")
      .normalize();
    return first;
  };
  return cell.replace(CHARACTER, base);
}

/**
 * @param {string} cell
 * @param {Step[]} steps Those of its plain form, as the text.
 */
function marked(cell, steps) {
  const characters = [...(cell.match(CHARACTER) ?? [])];
  return steps
    .filter((step) => step.text)
    .map((step) => {
      const piece = characters.splice(0, codePoints(step.text)).join("");
      return step.op === "match" ? piece : el("span", { class: "edited" }, piece);
    });
}

/**
 * The groups as one table, in which each cell's differences from its group's first row are marked.
 *
 * @param {string[]} columns
 * @param {Group[]} groups
 * @param {AbortSignal} signal
 */
export async function comparedRows(columns, groups, signal) {
  const shown = groups.map(({ rows }) =>
    rows.slice(0, MOST_ROWS_SHOWN).map(({ cells }) => cells.map((cell) => clipped(cell, LONGEST_SHOWN))),
  );
  // The first row is itself marked against the second.
  const pairs = shown.flatMap((rows) =>
    rows.flatMap((cells, row) =>
      cells.map((text, column) => ({ text: plain(text), pattern: plain(rows[row ? 0 : 1]?.[column] ?? "") })),
    ),
  );
  const alignments = await alignmentsOf(pairs, { metric: "indel", normalize: false }, signal);
  let next = 0;
  const shownCell = (/** @type {string} */ cell) => {
    const steps = pairs[next]?.pattern ? alignments[next] : undefined;
    next++;
    return el("td", { dir: "auto" }, ...(steps ? marked(cell, steps) : [cell]));
  };
  const bodies = groups.map(({ confidence, rows }, group) => {
    const lines = shown[group] ?? [];
    const hidden = rows.length - lines.length;
    const sureness = el("th", { scope: "rowgroup", rowspan: lines.length + Math.sign(hidden) }, confidence.toFixed(2));
    return el(
      "tbody",
      {},
      ...lines.map((cells, row) =>
        el("tr", {}, row === 0 && sureness, el("th", { scope: "row" }, rows[row]?.label), ...cells.map(shownCell)),
      ),
      hidden > 0 && el("tr", {}, el("td", { colspan: columns.length + 1 }, `and ${hidden} more`)),
    );
  });
  const names = ["Confidence", "Row", ...columns].map((name) => el("th", { scope: "col" }, name));
  return scroller("compared-rows", "The rows", el("table", {}, el("thead", {}, el("tr", {}, ...names)), ...bodies));
}

/**
 * Each left row with its partner's cells, as the command line writes it.
 *
 * @param {Sheet} left
 * @param {Sheet} right
 * @param {import("../api/types.js").Link[]} links
 */
export function joinedRows(left, right, links) {
  const byLeft = new Map(links.map((link) => [link.left, link]));
  const none = right.columns.map(() => "");
  return [
    [...left.columns, ...right.columns.map((name) => `right_${name}`), "confidence"],
    ...left.rows.map((cells, row) => {
      const link = byLeft.get(row);
      return [...cells, ...((link && right.rows[link.right]) ?? none), String(link?.confidence ?? "")];
    }),
  ];
}

/**
 * Each row with the number, from 1, of the row to keep in its place.
 *
 * @param {Sheet} table
 * @param {import("../api/types.js").RowCluster[]} clusters
 */
export function clusteredRows(table, clusters) {
  const byRow = new Map(clusters.flatMap((cluster) => cluster.rows.map((row) => [row, cluster])));
  return [
    [...table.columns, "cluster", "confidence"],
    ...table.rows.map((cells, row) => {
      const cluster = byRow.get(row);
      return [...cells, String((cluster?.keep ?? row) + 1), String(cluster?.confidence ?? "")];
    }),
  ];
}

/** @import { Stats, Step, Table } from "../api/types.js" */
import { el, scroller, styled } from "../dom.js";
import { number, percent } from "../format.js";
import { codePoints, visible } from "../text.js";

// Beyond this many digits in a row, the table's shape says more than its numbers.
const MOST_DIGITS_ACROSS = 64;

// What the API writes in a cell that has no way in.
const INFINITY = 1_000_000_000;

/** @type {boolean | undefined} */
let numbersWanted;

/**
 * The cells that an alignment passes through, as `row,column`.
 *
 * @param {Step[]} steps
 */
function pathOf(steps) {
  const path = new Set(steps.length > 0 ? ["0,0"] : []);
  let row = 0;
  let column = 0;
  for (const { op, text, pattern } of steps) {
    const moves = op === "match" ? codePoints(text) : 1;
    for (let move = 0; move < moves; move++) {
      row += codePoints(text) / moves;
      column += codePoints(pattern) / moves;
      path.add(`${row},${column}`);
    }
  }
  return path;
}

/**
 * @param {"row" | "col"} scope
 * @param {string | undefined} character None for the empty prefix.
 */
function header(scope, character) {
  const shown = character === undefined ? "ε" : visible(character);
  return el(
    "th",
    { scope, title: shown, class: character === undefined && "empty" },
    shown.startsWith("U+") ? "·" : shown,
  );
}

/** @param {Stats} stats */
function skippedShare({ cells, skippedCells }) {
  const share = cells === 0 ? 0 : skippedCells / cells;
  return el(
    "p",
    { class: "skipped-share" },
    el("strong", {}, `${percent(share)} skipped`),
    el("span", { class: "track" }, styled(el("span", { class: "bar" }), { share })),
    el("span", {}, `${number(skippedCells)} of ${number(cells)} cells, apart from the ε row and column`),
  );
}

/** @param {HTMLElement} grid */
function legend(grid) {
  const numbers = el("input", { type: "checkbox", checked: grid.classList.contains("numbered") });
  numbers.addEventListener("change", () => {
    numbersWanted = grid.classList.toggle("numbered", numbers.checked);
  });
  const keys = { path: "Cheapest path", within: "Within the bound", over: "Over the bound", skipped: "Skipped" };
  return el(
    "div",
    { class: "legend" },
    ...Object.entries(keys).map(([kind, label]) => el("span", {}, el("span", { class: `swatch ${kind}` }), label)),
    el("label", {}, numbers, "Show numbers"),
  );
}

/**
 * An engine's table, with the text down the side and the pattern along the top.
 *
 * @param {{ table: Table, stats: Stats | undefined, text: string, pattern: string, bound: number, path: Step[] }} shown
 */
export function heatMap({ table, stats, text, pattern, bound, path }) {
  const written = table.flat().flatMap((value) => (value === null || value === INFINITY ? [] : [value]));
  const hottest = Math.min(bound, Math.max(0, ...written)) || 1;
  const digits = Math.max(2, ...written.map((value) => String(value).length));
  const onPath = pathOf(path);
  const down = [undefined, ...text];
  const across = [undefined, ...pattern];

  /**
   * @param {number | null} value
   * @param {string} place
   */
  function cell(value, place) {
    if (value === null) {
      return el("td", { class: "skipped" });
    }
    if (value === INFINITY) {
      return el("td", { class: "over" }, "∞");
    }
    const kind = onPath.has(place) ? "path" : value > bound ? "over" : "within";
    return styled(el("td", { class: kind, title: value }, String(value)), { heat: value / hottest });
  }

  const rows = table.map((row, i) =>
    el("tr", {}, header("row", down[i]), ...row.map((value, j) => cell(value, `${i},${j}`))),
  );
  const grid = el(
    "table",
    { class: "heat-map", "aria-label": "The distance of each prefix of the text from each prefix of the pattern" },
    el("thead", {}, el("tr", {}, el("td"), ...across.map((character) => header("col", character)))),
    el("tbody", {}, ...rows),
  );
  grid.classList.toggle("numbered", numbersWanted ?? digits * across.length <= MOST_DIGITS_ACROSS);
  const figure = el(
    "div",
    { class: "table-figure" },
    scroller("heat-frame", "The table", grid),
    el("div", { class: "table-notes" }, stats && skippedShare(stats), legend(grid)),
  );
  return styled(figure, { columns: across.length + 1, digits });
}

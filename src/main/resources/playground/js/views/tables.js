/** @import { Run } from "../api/client.js" */
/** @import { Body, Request } from "../api/types.js" */
/** @import { Sheet } from "../csv.js" */
/** @import { Group } from "./table-results.js" */
/** @import { Examples, Outcome, View } from "./view.js" */
import { post } from "../api/client.js";
import { Failure } from "../api/failure.js";
import { parseCsv, writeCsv } from "../csv.js";
import { button, el, note, part, setChildren } from "../dom.js";
import { confidenceHistogram } from "../figures/histogram.js";
import { paged } from "../figures/pager.js";
import { TextField } from "../form/text-field.js";
import { counted } from "../format.js";
import { save } from "../page/take-away.js";
import { choiceField } from "./common-fields.js";
import { clusteredRows, comparedRows, joinedRows } from "./table-results.js";

/** @typedef {{ run: Run, remark?: string, columns: string[], groups: Group[], csv: () => string[][] }} Result */

const PAGE_SIZE = 10;
const USUAL_CONFIDENCE = 0.5;
const LEAST_CONFIDENCE = 0.1;

/** @type {Examples} */
const EXAMPLES = {
  "Two lists of firms": {
    left: `name,street,town
Oak Mill Ltd,12 Canal Road,Leeds
Zephyr Books,3 Abbey Lane,Bath
Elm Farm Dairy,Moor Lane,
"Hart, Vane & Co",88 High Street,Hull
Willow Bakery,5 Mill Street,Ely
Northgate Motors,41 Ring Road,Derby`,
    right: `id;Name;Street;Town
7;ELM FARM DAIRY LTD;Moor Ln;York
8;Quay Marine;2 Dock Street;Hull
9;Oak Mil Limited;12 Canal Rd;Leeds
10;Hart and Vane;88 High St;Kingston upon Hull
11;The Willow Café;7 Mill Street;Ely
12;North Gate Motor Group;Ring Road;Derby`,
  },
  "Duplicate customers": {
    left: `first name,surname,born,town
Margaret,Okafor,1961-04-12,Leeds
Tomas,Lindqvist,1988-11-02,Bath
Margret,Okafor,1961-04-12,
Priya,Raman,1975-07-30,Hull
Tomás,Lindquist,1988-11-02,Bath
Maggie,Okafor,1961-04-21,Leeds
Peter,Raman,2003-01-19,Derby`,
  },
};

/** The page reads the CSV itself, so that it and the service number the rows alike. */
class CsvField extends TextField {
  /** @override */
  json() {
    return parseCsv(this.value);
  }
}

/**
 * @param {Body} body
 * @param {AbortSignal} signal
 * @returns {Promise<Result>}
 */
async function link(body, signal) {
  const { left, right } = /** @type {{ left: Sheet, right: Sheet }} */ (body);
  const run = await post("link", body, signal);
  const columns = Object.keys(run.links[0]?.similarities ?? {});
  const cells = (/** @type {Sheet} */ sheet, /** @type {number} */ row) =>
    columns.map((name) => {
      const column = sheet.columns.findIndex((own) => own.toLowerCase() === name.toLowerCase());
      return sheet.rows[row]?.[column] ?? "";
    });
  const groups = run.links.map((found) => ({
    confidence: found.confidence,
    rows: [
      { label: `left ${found.left + 1}`, cells: cells(left, found.left) },
      { label: `right ${found.right + 1}`, cells: cells(right, found.right) },
    ],
  }));
  return { run, remark: run.warnings?.join(" ") ?? "", columns, groups, csv: () => joinedRows(left, right, run.links) };
}

/**
 * @param {Body} body
 * @param {AbortSignal} signal
 * @returns {Promise<Result>}
 */
async function dedupe(body, signal) {
  const table = /** @type {Sheet} */ (body.table);
  const run = await post("dedupe", body, signal);
  const groups = run.clusters.map(({ rows, keep, confidence }) => ({
    confidence,
    rows: [keep, ...rows.filter((row) => row !== keep)].map((row) => ({
      label: row === keep ? `keep ${row + 1}` : String(row + 1),
      cells: table.rows[row] ?? [],
    })),
  }));
  return { run, columns: table.columns, groups, csv: () => clusteredRows(table, run.clusters) };
}

/**
 * @param {Result} result
 * @param {string} noun
 * @param {AbortSignal} signal
 */
async function listed({ columns, groups, csv }, noun, signal) {
  const ranked = [...groups].sort((a, b) => a.confidence - b.confidence);
  const download = button("Download as CSV", () => save(`${noun}s.csv`, writeCsv(csv()), "text/csv"));
  return part(
    `${counted(groups.length, noun)}, least sure first`,
    el("div", { class: "actions" }, download),
    groups.length > 0
      ? await paged(ranked, PAGE_SIZE, async (page) => [await comparedRows(columns, page, signal)])
      : note("No rows are that surely the same. Try a lower confidence."),
  );
}

/**
 * @param {Request} request
 * @param {AbortSignal} signal
 * @returns {Promise<Outcome>}
 */
async function matchRows({ route, body }, signal) {
  const [ask, noun] = route === "link" ? [link, "link"] : [dedupe, "cluster"];
  const usual = await ask(body, signal);
  const doubtful = await ask({ ...body, minConfidence: LEAST_CONFIDENCE }, signal);
  const list = el("div", { class: "table-list" }, await listed(usual, noun, signal));

  /** @param {number} bound */
  async function changed(bound) {
    // The curl command is made from this same body.
    body.minConfidence = bound;
    list.setAttribute("aria-busy", "true");
    const shown = await ask({ ...body }, signal)
      .then((result) => listed(result, noun, signal))
      .catch((thrown) => note(Failure.from(thrown).message));
    if (body.minConfidence === bound) {
      setChildren(list, shown);
      list.setAttribute("aria-busy", "false");
    }
  }

  const histogram = confidenceHistogram(
    doubtful.groups.map((group) => group.confidence),
    { least: LEAST_CONFIDENCE, start: USUAL_CONFIDENCE, changed: (bound) => void changed(bound) },
  );
  return {
    headline: `${counted(usual.groups.length, noun)} at the usual confidence`,
    remark: usual.remark ?? false,
    run: usual.run,
    figures: [part("Confidence", histogram), list],
  };
}

/** @returns {View} */
export function tablesView() {
  const right = new CsvField({ name: "right", label: "Second table, to link the first to", rows: 8, file: true });
  const linking = () => right.value.trim() !== "";
  return {
    id: "tables",
    title: "Tables",
    question: "Which rows describe the same thing?",
    examples: EXAMPLES,
    inputs: [new CsvField({ name: "left", label: "Table, as CSV with a header", rows: 8, file: true }), right],
    options: [
      choiceField({ name: "relation", label: "A row of the second has", half: false, when: linking }, () => ({
        "one-to-one": "One partner at most",
        "many-to-one": "Any number of partners (many-to-one)",
      })),
    ],
    request: (fields) =>
      linking() ? { route: "link", body: fields } : { route: "dedupe", body: { table: fields.left } },
    answer: matchRows,
  };
}

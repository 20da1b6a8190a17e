/** @import { Body, Distance, Request, Step } from "../api/types.js" */
/** @import { Outcome, View } from "./view.js" */
import { alignmentsOf } from "../api/alignments.js";
import { isScore } from "../api/catalog.js";
import { post } from "../api/client.js";
import { Failure, tolerated } from "../api/failure.js";
import { el, note, part } from "../dom.js";
import { diff, editList } from "../figures/diff.js";
import { heatMap } from "../figures/heat-map.js";
import { replaceFields } from "../form/rule-fields.js";
import { TextField } from "../form/text-field.js";
import { number, percent } from "../format.js";
import { codePoints } from "../text.js";
import {
  UNIT_COST_METRICS,
  algorithmField,
  boundField,
  choiceField,
  ignoreField,
  matchField,
  metricField,
} from "./common-fields.js";
import { COMPARE_EXAMPLES } from "./examples.js";

const LONGEST_TABLE_SIDE = 64;
// Up to here, aligning a pair with no bound is quick under every metric.
const LONGEST_UNBOUNDED = 2000;
const DIFF_ROOM = 600;

/** @param {Body} body */
function stringsOf(body) {
  return { text: String(body.text), pattern: String(body.pattern) };
}

/** @param {Body} body */
function isShort(body) {
  return Object.values(stringsOf(body)).every((side) => side.length <= LONGEST_UNBOUNDED);
}

/** @param {Body} body */
function whyNoTable(body) {
  const tooLong = (/** @type {string} */ side) =>
    side.length > LONGEST_UNBOUNDED || codePoints(side.normalize()) > LONGEST_TABLE_SIDE;
  if (isScore(body.metric)) {
    return `${body.metric} is a score, and fills no table.`;
  }
  if (body.match) {
    return "The table is drawn when the whole text has to fit.";
  }
  if (body.unit) {
    return "The table is drawn when comparing by characters.";
  }
  return Object.values(stringsOf(body)).some(tooLong)
    ? `The table is drawn for strings of up to ${LONGEST_TABLE_SIDE} characters each.`
    : undefined;
}

/**
 * Asks for the table, and does without where only that stands in the way.
 *
 * @param {Body} body
 * @param {AbortSignal} signal
 */
async function measure(body, signal) {
  const answer = await post("distance", body, signal).catch(tolerated);
  if (!(answer instanceof Failure)) {
    return { body, answer, noTable: whyNoTable(body) };
  }
  const unsupported = answer.code === "unsupported-by-algorithm";
  if (!body.table || !(unsupported || answer.code === "invalid-request")) {
    throw answer;
  }
  /** @type {Body} */
  const plain = { ...body, table: undefined };
  const noTable = unsupported
    ? `${body.algorithm} has no table to show. Choose auto, wagner-fischer or one of the diagonal engines.`
    : answer.message;
  return { body: plain, answer: await post("distance", plain, signal), noTable };
}

/**
 * A pair over the bound comes with no alignment, so it is asked for again without one.
 *
 * @param {Body} body
 * @param {Distance} answer
 * @param {AbortSignal} signal
 */
async function alignmentOf(body, answer, signal) {
  return answer.alignment ?? (isShort(body) ? (await alignmentsOf([stringsOf(body)], body, signal))[0] : undefined);
}

/**
 * @param {Body} body
 * @param {Distance} answer
 * @param {Step[] | undefined} alignment
 */
function verdict(body, { distance, similarity }, alignment) {
  const { metric, maxDistance } = body;
  if (distance !== null && similarity !== null) {
    return { headline: `Distance ${number(distance)}`, remark: `${percent(similarity)} similar` };
  }
  if (maxDistance === undefined || (metric === "hamming" && !alignment && isShort(body))) {
    return { headline: "No alignment", remark: "This metric has no edits that make the lengths equal." };
  }
  const unbounded = !isScore(metric) && alignment?.reduce((sum, step) => sum + step.cost, 0);
  return {
    headline: `Over the bound of ${maxDistance}`,
    remark: typeof unbounded === "number" && `Without it, the distance is ${number(unbounded)}.`,
  };
}

/**
 * An alignment of words has no step for the spaces between its steps.
 *
 * @param {Step[]} steps
 */
function spaced(steps) {
  /** @type {Step} */
  const space = { op: "match", text: " ", pattern: " ", cost: 0 };
  return steps.flatMap((step) => [space, step]).slice(1);
}

/**
 * @param {Request} request
 * @param {AbortSignal} signal
 * @returns {Promise<Outcome>}
 */
async function compare(request, signal) {
  const { body, answer, noTable } = await measure(request.body, signal);
  // Edits would say nothing about a score that takes words in any order.
  const alignment = body.metric === "words" ? undefined : await alignmentOf(body, answer, signal);
  const { table, compared, stats } = answer;
  const bound = Number(body.maxDistance ?? Infinity);
  const cells = table && compared && heatMap({ table, stats, ...compared, bound, path: answer.alignment ?? [] });
  const sides = el("div", { class: "sides", "aria-hidden": "true" }, el("span", {}, "Text"), el("span", {}, "Pattern"));
  return {
    ...verdict(body, answer, alignment),
    run: answer,
    request: { route: "distance", body },
    figures: [
      alignment?.[0] &&
        part(
          isScore(body.metric) ? "Alignment by levenshtein" : "Alignment",
          el(
            "div",
            { class: "alignment" },
            sides,
            diff(body.unit === "word" ? spaced(alignment) : alignment, DIFF_ROOM),
          ),
          editList(alignment),
        ),
      part("The table that the engine filled", cells ?? note(noTable)),
    ],
  };
}

/** @returns {View} */
export function compareView() {
  const metric = metricField((name) => name !== "trigram");
  return {
    id: "compare",
    title: "Compare",
    question: "How far apart are two strings?",
    examples: COMPARE_EXAMPLES,
    inputs: [
      new TextField({ name: "text", label: "Text", rows: 1 }),
      new TextField({ name: "pattern", label: "Pattern", rows: 1 }),
      metric,
      algorithmField(() => "distance"),
      boundField(metric, { max: 16, unset: Infinity }),
    ],
    options: [
      matchField(metric),
      choiceField({ name: "unit", label: "Compare by", when: () => UNIT_COST_METRICS.includes(metric.value) }, () => ({
        character: "Characters",
        grapheme: "Graphemes",
        word: "Words",
      })),
      ignoreField({ wordOrder: "Word order", script: "Script" }),
      ...replaceFields(),
    ],
    request: (fields) => ({
      route: "distance",
      body: {
        ...fields,
        alignment: isScore(fields.metric) ? undefined : true,
        table: whyNoTable(fields) ? undefined : true,
      },
    }),
    answer: compare,
  };
}

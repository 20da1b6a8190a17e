/** @import { Body, Passage, Request } from "../api/types.js" */
/** @import { Outcome, View } from "./view.js" */
import { post } from "../api/client.js";
import { el, note, part } from "../dom.js";
import { highlighted, toMark } from "../figures/highlights.js";
import { paged } from "../figures/pager.js";
import { sideBySide } from "../figures/side-by-side.js";
import { matchNumber, placeOf, textPane } from "../figures/text-pane.js";
import { NumberField } from "../form/number-field.js";
import { replaceFields } from "../form/rule-fields.js";
import { TextField } from "../form/text-field.js";
import { counted, percent } from "../format.js";
import { clipped } from "../text.js";
import { algorithmField, choiceField, corpusField, ignoreField, isProse } from "./common-fields.js";
import { NEAR_DUPLICATE_EXAMPLES } from "./examples.js";
import { spanOptions } from "./span-options.js";
import { windowPlot } from "./window-plot.js";

/** @typedef {Passage & { number: number }} Numbered */

const PAGE_SIZE = 5;
const LONGEST_SHOWN = 3000;
const DEFAULT_SIMILARITY = 0.8;

/**
 * @param {Numbered[]} page
 * @param {Numbered[]} all
 * @param {Body} body
 * @param {AbortSignal} signal
 */
async function drawPassages(page, all, body, signal) {
  const { text } = body;
  const pattern = clipped(String(body.pattern), LONGEST_SHOWN);
  const pairs = await sideBySide(
    page.map((passage) => ({ text: clipped(passage.text, LONGEST_SHOWN), pattern, titles: ["Passage", "Pattern"] })),
    body,
    signal,
  );
  const pane = typeof text === "string" ? textPane(highlighted(text, toMark(text, all, page))) : undefined;
  const items = page.map((passage, index) =>
    el(
      "li",
      {},
      matchNumber(passage.number, pane),
      el("div", { class: "item-head" }, el("strong", {}, `${percent(passage.similarity)} similar`), placeOf(passage)),
      pairs[index],
    ),
  );
  return [pane, part("Each passage beside the pattern", el("ol", { class: "items" }, ...items))];
}

/**
 * @param {Request} request
 * @param {AbortSignal} signal
 * @returns {Promise<Outcome>}
 */
async function findPassages({ body }, signal) {
  const answer = await post("near-duplicates", body, signal);
  const passages = answer.matches.map((passage, index) => ({ ...passage, number: index + 1 }));
  const list =
    passages.length > 0
      ? await paged(passages, PAGE_SIZE, (page) => drawPassages(page, passages, body, signal))
      : note("No passage is that similar. Try a lower similarity.");
  return {
    headline: counted(passages.length, "passage"),
    remark: answer.truncated && "The best ones; there are more.",
    run: answer,
    figures: [windowPlot(body, passages, Number(body.similarity ?? DEFAULT_SIMILARITY), signal), list],
  };
}

/** @returns {View} */
export function nearDuplicatesView() {
  const corpus = corpusField({ name: "corpus", label: "Search in", pasted: "A pasted text" }, isProse);
  return {
    id: "near-duplicates",
    title: "Near-duplicates",
    question: "Which passages are reworded copies?",
    examples: NEAR_DUPLICATE_EXAMPLES,
    inputs: [
      new TextField({ name: "pattern", label: "Pattern", rows: 3 }),
      corpus,
      new TextField({ name: "text", label: "Text", rows: 9, file: true, when: () => !corpus.value }),
      new NumberField({
        name: "similarity",
        label: "Least similarity",
        scale: () => ({ min: 0.5, max: 1, step: 0.01 }),
        unset: DEFAULT_SIMILARITY,
      }),
    ],
    options: [
      choiceField({ name: "unit", label: "Compare by" }, () => ({ character: "Characters", word: "Words" })),
      algorithmField(() => "near-duplicates"),
      ignoreField(),
      ...replaceFields(),
    ],
    request: (fields) => ({ route: "near-duplicates", body: { ...fields, ...spanOptions(fields) } }),
    answer: findPassages,
  };
}

/** @import { Body, Request, SharedPassage, Span } from "../api/types.js" */
/** @import { Outcome, View } from "./view.js" */
import { textCorpus } from "../api/catalog.js";
import { post } from "../api/client.js";
import { button, el, note, part } from "../dom.js";
import { dotPlot } from "../figures/dot-plot.js";
import { highlighted, toMark } from "../figures/highlights.js";
import { JoinedPanes } from "../figures/joined-panes.js";
import { paged } from "../figures/pager.js";
import { sideBySide } from "../figures/side-by-side.js";
import { matchNumber, placeOf } from "../figures/text-pane.js";
import { NumberField } from "../form/number-field.js";
import { replaceFields } from "../form/rule-fields.js";
import { TextField } from "../form/text-field.js";
import { counted, percent } from "../format.js";
import { clipped } from "../text.js";
import { algorithmField, corpusField, ignoreField, isProse } from "./common-fields.js";
import { PASSAGE_EXAMPLES } from "./examples.js";
import { spanOptions } from "./span-options.js";

/** @typedef {SharedPassage & { number: number }} Numbered */

const PAGE_SIZE = 5;
const LONGEST_SHOWN = 15_000;

/**
 * @param {string} label
 * @param {unknown} pasted
 * @param {unknown} corpus
 * @param {Span | undefined} span Any that lies in it.
 */
function sideOf(label, pasted, corpus, span) {
  if (typeof pasted === "string") {
    return { name: label, text: pasted, length: pasted.length };
  }
  const name = String(corpus);
  return { name, text: undefined, length: span?.record === undefined ? textCorpus(name)?.size : undefined };
}

/**
 * @param {string} text
 * @param {string} other
 * @param {boolean} alone
 * @param {Numbered[]} page
 * @param {Numbered[]} all
 */
function panesOf(text, other, alone, page, all) {
  const marked = toMark(text.length > other.length ? text : other, all, page);
  const copies = marked.map((passage) => ({ ...passage.other, number: passage.number }));
  const sides = [
    { name: "Text", content: highlighted(text, marked) },
    { name: alone ? "The same text" : "Other text", content: highlighted(other, copies) },
  ];
  return new JoinedPanes(
    sides,
    marked.map((passage) => passage.number),
    page[0]?.number ?? 1,
  );
}

/**
 * @param {Numbered[]} page
 * @param {Numbered[]} all
 * @param {Body} body
 * @param {AbortSignal} signal
 */
async function drawPage(page, all, body, signal) {
  const alone = body.other === undefined && body.otherCorpus === undefined;
  const side = sideOf("Text", body.text, body.corpus, all[0]);
  const other = alone ? side : sideOf("Other text", body.other, body.otherCorpus, all[0]?.other);
  const pairs = await sideBySide(
    page.map((passage) => ({
      text: clipped(passage.text, LONGEST_SHOWN),
      pattern: clipped(passage.other.text, LONGEST_SHOWN),
      titles: [placeOf(passage), placeOf(passage.other)],
    })),
    { ...body, unit: "word" },
    signal,
  );
  const panes = side.text && other.text ? panesOf(side.text, other.text, alone, page, all) : undefined;
  const items = page.map(({ number, words, similarity }, index) =>
    el(
      "li",
      {},
      panes
        ? button(String(number), () => panes.reveal(number), {
            class: "ordinal",
            "aria-label": `Show passage ${number} in the texts`,
          })
        : matchNumber(number, undefined),
      el(
        "div",
        { class: "item-head" },
        el("strong", {}, `${counted(words, "word")} in common`),
        `${percent(similarity)} similar`,
      ),
      pairs[index],
    ),
  );
  return [
    panes?.root ?? note("A corpus stays on the service, so only its passages are shown."),
    part("Where they lie", dotPlot([side, other], all, page, alone)),
    part("The words that differ, longest passage first", el("ol", { class: "items" }, ...items)),
  ];
}

/**
 * @param {Request} request
 * @param {AbortSignal} signal
 * @returns {Promise<Outcome>}
 */
async function findShared({ body }, signal) {
  const answer = await post("passages", body, signal);
  const passages = [...answer.matches]
    .sort((a, b) => b.words - a.words)
    .map((passage, index) => ({ ...passage, number: index + 1 }));
  return {
    headline: counted(passages.length, "shared passage"),
    remark: answer.truncated && "The longest ones; there are more.",
    run: answer,
    figures: [
      passages.length > 0
        ? await paged(passages, PAGE_SIZE, (page) => drawPage(page, passages, body, signal))
        : note("Try fewer words in common, or ignore case."),
    ],
  };
}

/**
 * @param {Body} fields
 * @returns {Request}
 */
function requestOf(fields) {
  const spans = spanOptions(fields);
  const otherSpans = spanOptions({ text: fields.other });
  const body = {
    ...fields,
    other: fields.other || undefined,
    offsets: spans.offsets,
    lineNumbers: spans.lineNumbers ?? otherSpans.lineNumbers,
  };
  return { route: "passages", body };
}

/** @returns {View} */
export function passagesView() {
  const corpus = corpusField({ name: "corpus", label: "Look in", pasted: "A pasted text" }, isProse);
  const otherCorpus = corpusField({ name: "otherCorpus", label: "Compare with", pasted: "A pasted text" }, isProse);
  return {
    id: "passages",
    title: "Passages",
    question: "What do two texts share, or one repeat?",
    examples: PASSAGE_EXAMPLES,
    inputs: [
      corpus,
      new TextField({ name: "text", label: "Text", rows: 7, file: true, when: () => !corpus.value }),
      otherCorpus,
      new TextField({
        name: "other",
        label: "Other text, if any",
        rows: 7,
        file: true,
        when: () => !otherCorpus.value,
      }),
      new NumberField({
        name: "minWords",
        label: "Fewest words in common",
        scale: () => ({ min: 2, max: 50, step: 1 }),
        unset: 12,
      }),
      new NumberField({
        name: "similarity",
        label: "Least similarity",
        scale: () => ({ min: 0.3, max: 1, step: 0.01 }),
        unset: 0.5,
      }),
    ],
    options: [algorithmField(() => "passages"), ignoreField(), ...replaceFields()],
    request: requestOf,
    answer: findShared,
  };
}

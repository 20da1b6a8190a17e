/** @import { Corpus } from "../api/types.js" */
/** @import { Field, FieldOptions } from "../form/field.js" */
import { catalog, enginesOf, isScore } from "../api/catalog.js";
import { NumberField } from "../form/number-field.js";
import { SelectField } from "../form/select-field.js";
import { NamesField } from "../form/toggle-fields.js";
import { number } from "../format.js";

export const UNIT_COST_METRICS = ["levenshtein", "hamming", "indel", "osa"];

/** @type {Record<string, string>} */
const SIZE_UNITS = { dna: "bases", protein: "residues" };

/**
 * @param {FieldOptions} options
 * @param {() => Record<string, string>} labels By value, with the service's default first.
 */
export function choiceField(options, labels) {
  const choices = () => Object.entries(labels()).map(([value, label]) => ({ value, label }));
  return new SelectField({ half: true, ...options, choices });
}

/** @param {(metric: string) => boolean} serves */
export function metricField(serves) {
  const choices = () => (catalog?.metrics ?? ["levenshtein"]).filter(serves).map((value) => ({ value }));
  return new SelectField({ name: "metric", label: "Metric", half: true, choices });
}

/**
 * @param {Field} metric
 * @param {() => boolean} when
 */
export function matchField(metric, when = () => true) {
  return choiceField({ name: "match", label: "What has to fit", when: () => when() && !isScore(metric.value) }, () => ({
    whole: "The whole",
    prefix: "A prefix",
    part: "Any part",
  }));
}

/** @param {() => string} task */
export function algorithmField(task) {
  const choices = () => [
    { value: "auto" },
    ...enginesOf(task()).map(({ name, description }) => ({ value: name, description })),
  ];
  return new SelectField({ name: "algorithm", label: "Algorithm", half: true, choices });
}

/**
 * @param {Field} metric
 * @param {{ max: number, unset: number, when?: () => boolean }} options
 */
export function boundField(metric, { max, ...options }) {
  const scale = () =>
    isScore(metric.value)
      ? { min: 0, max: 1, step: 0.01 }
      : { min: 0, max, step: UNIT_COST_METRICS.includes(metric.value) ? 1 : 0.1 };
  return new NumberField({ name: "maxDistance", label: "Bound on the distance", scale, ...options });
}

/**
 * @param {Record<string, string>} more The kinds that only some routes take.
 * @param {() => boolean} when
 */
export function ignoreField(more = {}, when = () => true) {
  const labels = { case: "Case", accents: "Accents", whitespace: "Extra space", punctuation: "Punctuation" };
  return new NamesField({
    name: "ignore",
    label: "Ignore",
    labels: { ...labels, typography: "Typography", vowelMarks: "Vowel marks", syllables: "Hangul syllables", ...more },
    when,
  });
}

/**
 * Offers the data folder's corpora in place of what is pasted. It hides where there are none.
 *
 * @param {FieldOptions & { pasted: string }} options
 * @param {(corpus: Corpus) => boolean} fits
 */
export function corpusField({ when = () => true, pasted, ...options }, fits) {
  const corpora = () => catalog?.corpora.filter(fits) ?? [];
  const choiceOf = (/** @type {Corpus} */ { name, kind, size, alphabet }) => {
    const unit = kind === "dictionary" ? "entries" : (SIZE_UNITS[alphabet] ?? "characters");
    return { value: name, label: `${name} (${number(size)} ${unit})` };
  };
  return new SelectField({
    ...options,
    when: () => when() && corpora().length > 0,
    choices: () => [{ value: "", label: pasted }, ...corpora().map(choiceOf)],
  });
}

/** @param {Corpus} corpus */
export function isProse({ kind, alphabet }) {
  return kind === "text" && alphabet === "text";
}

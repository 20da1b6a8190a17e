/** @import { Body } from "../api/types.js" */
/** @import { View } from "./view.js" */
import { isScore, textCorpus } from "../api/catalog.js";
import { NumberField } from "../form/number-field.js";
import { replaceFields } from "../form/rule-fields.js";
import { ListField, TextField } from "../form/text-field.js";
import { RouteField } from "../form/toggle-fields.js";
import { algorithmField, boundField, choiceField, corpusField, ignoreField, metricField } from "./common-fields.js";
import { SEARCH_EXAMPLES } from "./examples.js";
import { findMatches } from "./search-results.js";
import { spanOptions } from "./span-options.js";

const BOUNDARIES = { any: "Anywhere", word: "Whole words", line: "Whole lines" };
const REPORTS = { disjoint: "No overlaps", all: "Overlaps too" };

/** @type {Record<string, { label: string, fields: Body }>} */
const ENDS = {
  free: { label: "Are plain ends", fields: {} },
  circular: { label: "Join in a circle", fields: { circular: true } },
  start: { label: "Anchor at the start", fields: { anchor: "start" } },
  end: { label: "Anchor at the end", fields: { anchor: "end" } },
  overhang: { label: "May cut the pattern off", fields: { overhang: { side: "both" } } },
};

/**
 * @param {string} name Within `maxEdits`.
 * @param {() => boolean} when
 */
function editLimitField(name, when) {
  const scale = () => ({ min: 0, max: 8, step: 1 });
  return new NumberField({ name, label: `Most ${name}`, half: true, scale, unset: Infinity, when });
}

/** @returns {View} */
export function searchView() {
  const route = new RouteField({ label: "Look for", labels: { search: "One pattern", mentions: "A list of terms" } });
  const isSearch = () => route.value === "search";
  const isMentions = () => !isSearch();
  const dictionary = corpusField(
    { name: "dictionary", label: "Terms from", pasted: "A pasted list", when: isMentions },
    ({ kind }) => kind === "dictionary",
  );
  const corpus = corpusField(
    { name: "corpus", label: "Search in", pasted: "A pasted text" },
    ({ kind, alphabet }) => kind === "text" && (isSearch() || alphabet === "text"),
  );
  const alphabet = choiceField(
    { name: "alphabet", label: "Alphabet", when: () => isSearch() && !corpus.value },
    () => ({ text: "Text", dna: "DNA", protein: "Protein" }),
  );
  const readAs = () => textCorpus(corpus.value)?.alphabet ?? (isSearch() ? alphabet.value : "text");
  const isProse = () => readAs() === "text";
  const { any, word, line } = BOUNDARIES;
  const metric = metricField((name) => !isScore(name));
  const countsEdits = () => isSearch() && metric.value === "levenshtein";

  return {
    id: "search",
    title: "Search",
    question: "Where does it occur, allowing for errors?",
    examples: SEARCH_EXAMPLES,
    inputs: [
      route,
      new TextField({ name: "pattern", label: "Pattern", rows: 1, when: isSearch }),
      dictionary,
      new ListField({
        name: "candidates",
        label: "Terms, one on each line",
        rows: 4,
        file: true,
        when: () => isMentions() && !dictionary.value,
      }),
      corpus,
      new TextField({ name: "text", label: "Text", rows: 6, file: true, when: () => !corpus.value }),
      boundField(metric, { max: 8, unset: 0, when: isSearch }),
      new NumberField({
        name: "maxErrorRate",
        label: "Errors for each character of a term",
        scale: () => ({ min: 0, max: 0.5, step: 0.01 }),
        unset: 0,
        when: isMentions,
      }),
    ],
    options: [
      metric,
      algorithmField(() => route.value),
      alphabet,
      choiceField({ name: "bothStrands", label: "Strands", when: () => readAs() === "dna" }, () => ({
        forward: "Forward only",
        both: "Both",
      })),
      choiceField({ name: "ends", label: "The ends of records", when: () => !isProse() }, () =>
        Object.fromEntries(Object.entries(ENDS).map(([value, { label }]) => [value, label])),
      ),
      choiceField({ name: "boundary", label: "Matches are", when: isProse }, () =>
        isSearch() ? { any, word, line } : { word, any, line },
      ),
      choiceField({ name: "report", label: "Report" }, () =>
        isSearch() ? { ...REPORTS, best: "The best one" } : REPORTS,
      ),
      choiceField({ name: "singleLine", label: "Lines", when: () => isSearch() && isProse() }, () => ({
        any: "A match may span them",
        one: "One line only",
      })),
      editLimitField("substitutions", countsEdits),
      editLimitField("gaps", countsEdits),
      ignoreField({}, isProse),
      ...replaceFields(isProse),
    ],
    request({ ends, substitutions, gaps, ...fields }) {
      const body = {
        ...fields,
        bothStrands: fields.bothStrands ? true : undefined,
        singleLine: fields.singleLine ? true : undefined,
        maxEdits: (substitutions ?? gaps) === undefined ? undefined : { substitutions, gaps },
        ...ENDS[String(ends)]?.fields,
        ...(isProse() && spanOptions(fields)),
      };
      return isSearch() ? { route: "search", body: { ...body, alignment: true } } : { route: "mentions", body };
    },
    answer: findMatches,
  };
}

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
      choiceField({ name: "boundary", label: "Matches are", when: isProse }, () =>
        isSearch() ? { any, word, line } : { word, any, line },
      ),
      choiceField({ name: "report", label: "Report" }, () =>
        isSearch() ? { ...REPORTS, best: "The best one" } : REPORTS,
      ),
      ignoreField({}, isProse),
      ...replaceFields(isProse),
    ],
    request(fields) {
      const body = {
        ...fields,
        bothStrands: fields.bothStrands ? true : undefined,
        ...(isProse() && spanOptions(fields)),
      };
      return isSearch() ? { route: "search", body: { ...body, alignment: true } } : { route: "mentions", body };
    },
    answer: findMatches,
  };
}

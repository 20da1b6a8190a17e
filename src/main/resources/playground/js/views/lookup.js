/** @import { View } from "./view.js" */
import { isScore } from "../api/catalog.js";
import { NumberField } from "../form/number-field.js";
import { replaceFields } from "../form/rule-fields.js";
import { ListField, TextField } from "../form/text-field.js";
import { RouteField } from "../form/toggle-fields.js";
import { algorithmField, boundField, corpusField, ignoreField, matchField, metricField } from "./common-fields.js";
import { LOOKUP_EXAMPLES } from "./examples.js";
import { findClusters, findNearest } from "./lookup-results.js";

/** @returns {View} */
export function lookupView() {
  const route = new RouteField({ label: "Find", labels: { lookup: "Nearest entries", clusters: "Clusters" } });
  const isLookup = () => route.value === "lookup";
  const corpus = corpusField(
    { name: "corpus", label: "Entries from", pasted: "A pasted list" },
    ({ kind }) => kind === "dictionary",
  );
  const metric = metricField(() => true);
  return {
    id: "lookup",
    title: "Lookup",
    question: "Which entries are nearest, and which are copies?",
    examples: LOOKUP_EXAMPLES,
    inputs: [
      route,
      new TextField({ name: "pattern", label: "Pattern", rows: 1, when: isLookup }),
      corpus,
      new ListField({
        name: "candidates",
        label: "Entries, one on each line",
        rows: 8,
        file: true,
        when: () => !corpus.value,
      }),
    ],
    options: [
      metric,
      algorithmField(() => route.value),
      matchField(metric, isLookup),
      boundField(metric, { max: 12, unset: Infinity, when: isLookup }),
      new NumberField({
        name: "limit",
        label: "Entries to list",
        scale: () => ({ min: 1, max: 50, step: 1 }),
        unset: 10,
        when: isLookup,
      }),
      new NumberField({
        name: "minSimilarity",
        label: "Least similarity of a link",
        scale: () => ({ min: 0.5, max: 1, step: 0.01 }),
        unset: Infinity,
        when: () => !isLookup(),
      }),
      ignoreField({ wordOrder: "Word order", script: "Script" }),
      ...replaceFields(),
    ],
    request: (fields) =>
      isLookup()
        ? { route: "lookup", body: { ...fields, alignment: isScore(fields.metric) ? undefined : true } }
        : { route: "clusters", body: fields },
    answer: ({ route, body }, signal) => (route === "lookup" ? findNearest : findClusters)(body, signal),
  };
}

package io.nearmatch.task.options;

import io.nearmatch.api.answers.CustomCosts;
import io.nearmatch.core.Refusal;
import io.nearmatch.core.cost.CostModel;
import io.nearmatch.core.cost.Measure;
import io.nearmatch.core.cost.Metric;
import io.nearmatch.core.cost.Score;
import io.nearmatch.core.text.sequence.Residues;
import io.nearmatch.json.CostsJson;
import io.nearmatch.json.schema.Doc;
import io.nearmatch.task.Catalog;
import io.nearmatch.task.TaskContext;
import org.jspecify.annotations.Nullable;

/** What each edit costs. */
public record MetricOptions(
        @Doc(
                "levenshtein (the default), hamming, indel, osa, keyboard, shape, typo, or a named metric from the data folder. Distance, lookup and clusters also take the scores jaro-winkler and words, and the last two trigram.")
        @Nullable
        String metric,

        @Nullable CustomCosts costs) {

    /** For a route that also takes scores. */
    public Measure measure(FoldingOptions folding, TaskContext context) {
        Score score = score(context.catalog());
        if (score != null && costs != null) {
            throw Refusal.invalid("costs: " + metric
                    + " is a score, and has no edits to price. Leave costs out, or use an edit metric such as osa.");
        }
        return score != null ? score : model(folding, context);
    }

    /** The characters that costs lists are folded like the strings, short of replacements. */
    public CostModel model(FoldingOptions folding, TaskContext context) {
        return edits(context.catalog()).model(CostsJson.overrides(costs), folding.forListed(), context.work());
    }

    public CostModel sequenceModel(Residues residues, TaskContext context) {
        return edits(context.catalog()).sequenceModel(residues, CostsJson.overrides(costs), context.work());
    }

    private Metric edits(Catalog catalog) {
        if (score(catalog) != null) {
            throw Refusal.invalid("metric: " + metric + " is a score of whole strings, and finds no spans."
                    + " Use an edit metric such as osa, or /v1/lookup.");
        }
        return catalog.metric(metric);
    }

    /** A data folder's metric keeps its name, even if a score has it too. */
    private @Nullable Score score(Catalog catalog) {
        return metric == null || catalog.metrics().containsKey(metric) ? null : Score.named(metric);
    }
}

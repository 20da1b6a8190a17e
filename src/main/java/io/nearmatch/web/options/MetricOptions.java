package io.nearmatch.web.options;

import io.nearmatch.core.Refusal;
import io.nearmatch.core.Work;
import io.nearmatch.core.cost.CostModel;
import io.nearmatch.core.cost.Measure;
import io.nearmatch.core.cost.Metric;
import io.nearmatch.core.cost.Score;
import io.nearmatch.core.text.sequence.Residues;
import io.nearmatch.json.CostsJson;
import io.nearmatch.runtime.Catalog;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** What each edit costs. */
public record MetricOptions(
        @Schema(
                description =
                        "levenshtein (the default), hamming, indel, osa, keyboard, shape, typo, or a named metric from the data folder. Distance, lookup and clusters also take the score jaro-winkler, and the last two trigram.")
        @Nullable
        String metric,

        @Nullable CostsJson costs) {

    /** For a route that also takes scores. */
    public Measure measure(FoldingOptions folding, Catalog catalog, Work work) {
        Score score = score(catalog);
        if (score != null && costs != null) {
            throw Refusal.invalid("costs: " + metric
                    + " is a score, and has no edits to price. Leave costs out, or use an edit metric such as osa.");
        }
        return score != null ? score : model(folding, catalog, work);
    }

    /** The characters that costs lists are folded like the strings. */
    public CostModel model(FoldingOptions folding, Catalog catalog, Work work) {
        return edits(catalog).model(CostsJson.overrides(costs), folding.resolve(), work);
    }

    public CostModel sequenceModel(Residues residues, Catalog catalog, Work work) {
        return edits(catalog).sequenceModel(residues, CostsJson.overrides(costs), work);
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

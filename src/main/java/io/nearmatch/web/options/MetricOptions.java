package io.nearmatch.web.options;

import io.nearmatch.core.Work;
import io.nearmatch.core.cost.CostModel;
import io.nearmatch.json.CostsJson;
import io.nearmatch.runtime.Catalog;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** What each edit costs. */
public record MetricOptions(
        @Schema(
                description =
                        "levenshtein (the default), hamming, indel, osa, keyboard, shape, typo, or a named metric from the data folder.")
        @Nullable
        String metric,

        @Nullable CostsJson costs) {

    /** The characters that costs lists are folded like the strings. */
    public CostModel model(FoldingOptions folding, Catalog catalog, Work work) {
        return catalog.metric(metric).model(CostsJson.overrides(costs), folding.resolve(), work);
    }

    public CostModel dnaModel(Catalog catalog, Work work) {
        return catalog.metric(metric).dnaModel(CostsJson.overrides(costs), work);
    }
}

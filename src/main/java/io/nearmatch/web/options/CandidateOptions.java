package io.nearmatch.web.options;

import io.nearmatch.core.lookup.Dictionary;
import io.nearmatch.core.text.Folding;
import io.nearmatch.json.Limited;
import io.nearmatch.json.ListLimit;
import io.nearmatch.runtime.Call;
import io.nearmatch.runtime.Catalog;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The list whose entries are compared. */
public record CandidateOptions(
        @Schema(description = "Up to 1,000,000 entries to choose from. Send this or corpus.")
        @Limited(ListLimit.CANDIDATES)
        @Nullable
        List<String> candidates,

        @Schema(description = "The name of a dictionary from /v1/corpora. Send this or candidates.") @Nullable
        String corpus) {

    public Dictionary dictionary(Folding folding, Catalog catalog, Call call) {
        return Fields.inlineOrCorpus(
                "candidates",
                candidates,
                corpus,
                inline -> new Dictionary(inline, folding, call.work()),
                name -> catalog.dictionary(name, folding, call));
    }
}

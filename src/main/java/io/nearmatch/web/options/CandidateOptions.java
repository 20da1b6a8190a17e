package io.nearmatch.web.options;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.nearmatch.core.lookup.Dictionary;
import io.nearmatch.core.text.Folding;
import io.nearmatch.runtime.Call;
import io.nearmatch.runtime.Catalog;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** The list whose entries are compared. */
public record CandidateOptions(
        @JsonUnwrapped InlineCandidates inline,

        @Schema(description = "The name of a dictionary from /v1/corpora. Send this or candidates.") @Nullable
        String corpus) {

    public Dictionary dictionary(Folding folding, Catalog catalog, Call call) {
        return inline.orNamed("corpus", corpus, folding, catalog, call);
    }
}

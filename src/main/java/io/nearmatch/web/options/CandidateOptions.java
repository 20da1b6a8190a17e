package io.nearmatch.web.options;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.nearmatch.core.cost.Score;
import io.nearmatch.core.list.Dictionary;
import io.nearmatch.core.lookup.score.ScoreIndex;
import io.nearmatch.core.text.fold.Folding;
import io.nearmatch.runtime.Call;
import io.nearmatch.runtime.Catalog;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The list whose entries are compared. */
public record CandidateOptions(
        @JsonUnwrapped InlineCandidates inline,

        @Schema(description = "The name of a dictionary from /v1/corpora. Send this or candidates.") @Nullable
        String corpus) {

    /** The counts go with the candidates. */
    public Dictionary dictionary(long @Nullable [] counts, Folding folding, Catalog catalog, Call call) {
        return inline.orNamed("corpus", corpus, counts, folding, catalog, call);
    }

    /** Gives that dictionary's index for a score: the job's own for candidates, and a shared one for a corpus. */
    public Function<Score, ScoreIndex> indexes(Dictionary dictionary, Folding folding, Catalog catalog, Call call) {
        return score -> corpus == null
                ? ScoreIndex.of(score, dictionary, call.work())
                : catalog.scoreIndex(corpus, folding, score, dictionary, call);
    }
}

package io.nearmatch.task.options;

import io.nearmatch.core.cost.Score;
import io.nearmatch.core.list.Dictionary;
import io.nearmatch.core.lookup.score.ScoreIndex;
import io.nearmatch.core.text.fold.Folding;
import io.nearmatch.json.schema.Doc;
import io.nearmatch.json.schema.Flat;
import io.nearmatch.task.Indexed;
import io.nearmatch.task.TaskContext;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The list whose entries are compared. */
public record CandidateOptions(
        @Flat InlineCandidates inline,

        @Doc("The name of a dictionary from /v1/corpora. Send this or candidates.") @Nullable
        String corpus) {

    /** The counts go with the candidates. */
    public Indexed<Dictionary> dictionary(long @Nullable [] counts, Folding folding, TaskContext context) {
        return inline.orNamed("corpus", corpus, counts, folding, context);
    }

    public ColumnOptions.RowCells cells(TaskContext context) {
        return inline.cells("corpus", corpus, context);
    }

    public static Function<Score, ScoreIndex> scoreIndexes(Indexed<Dictionary> list) {
        return score -> list.indexes().get(score, ScoreIndex.class, work -> ScoreIndex.of(score, list.value(), work));
    }
}

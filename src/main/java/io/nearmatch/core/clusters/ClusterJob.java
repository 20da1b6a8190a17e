package io.nearmatch.core.clusters;

import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Bound;
import io.nearmatch.core.cost.CostModel;
import io.nearmatch.core.cost.Measure;
import io.nearmatch.core.cost.Score;
import io.nearmatch.core.list.Dictionary;
import io.nearmatch.core.lookup.score.ScoreIndex;
import java.util.function.Function;

/** One list, and what links two of its entries. */
public final class ClusterJob {
    final Dictionary list;
    final DistinctEntries distinct;
    final Measure measure;
    final Bound bound;
    private final Function<Score, ScoreIndex> indexes;

    /** {@code indexes} gives a score's index of the list. */
    public ClusterJob(Dictionary list, Function<Score, ScoreIndex> indexes, Measure measure, Bound bound, Work work) {
        this.list = list;
        this.distinct = new DistinctEntries(list, measure != Score.TRIGRAM || bound.forScore() == Score.WHOLE, work);
        this.measure = measure;
        this.bound = bound;
        this.indexes = indexes;
    }

    boolean countsEdits() {
        return measure instanceof CostModel;
    }

    /** For a job that counts edits. */
    CostModel model() {
        return (CostModel) measure;
    }

    /** For a job with a score. It covers the whole list, since copies count towards the weights of pieces. */
    ScoreIndex index() {
        return indexes.apply((Score) measure);
    }

    int meanLength() {
        return distinct.dictionary.totalLength() / Math.max(1, distinct.size());
    }

    double pairs() {
        return (double) distinct.size() * distinct.size() / 2;
    }
}

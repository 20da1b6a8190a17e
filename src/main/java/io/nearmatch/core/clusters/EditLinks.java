package io.nearmatch.core.clusters;

import io.nearmatch.core.Work;
import io.nearmatch.core.cost.CostKind;
import io.nearmatch.core.cost.CostModel;
import io.nearmatch.core.distance.CellStats;
import io.nearmatch.core.distance.Comparer;
import io.nearmatch.core.distance.table.GuidedBand;
import io.nearmatch.core.distance.unit.UnitEngine;

/** Tells whether either of two entries, as the pattern, has the other within the bound. */
final class EditLinks {
    private final ClusterJob job;
    private final CostModel model;
    private final Comparer comparer;
    private final Work work;

    EditLinks(ClusterJob job, Work work) {
        this.job = job;
        this.model = job.model();
        this.work = work;
        this.comparer =
                (model.kind().hasUnitGaps() ? UnitEngine.ADAPTIVE : new GuidedBand()).open(new CellStats(), work);
    }

    /** If so the distance is the same both ways, and the bound is widest with the longer entry as the pattern. */
    static boolean isSymmetric(CostModel model) {
        return model.kind() != CostKind.WEIGHTED;
    }

    /** Rough nanoseconds for a pair that is not linked. */
    static double nanos(CostModel model, int length, int edits) {
        return 150 + length * (model.kind() == CostKind.WEIGHTED ? 10 + 3.0 * edits : 3 + edits / 16.0);
    }

    boolean areLinked(int first, int second) {
        try (Work.Scope scratch = work.scope()) {
            // Places go by length.
            int[] shorter = job.distinct.dictionary.symbols(Math.min(first, second), scratch);
            int[] longer = job.distinct.dictionary.symbols(Math.max(first, second), scratch);
            work.tick(150);
            return isWithin(shorter, longer) || !isSymmetric(model) && isWithin(longer, shorter);
        }
    }

    private boolean isWithin(int[] text, int[] pattern) {
        long bound = job.bound.forPair(model, text.length, pattern.length);
        return comparer.distance(text, pattern, model.forPattern(pattern.length), bound) <= bound;
    }
}

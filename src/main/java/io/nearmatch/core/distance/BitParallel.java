package io.nearmatch.core.distance;

import io.nearmatch.core.Work;
import io.nearmatch.core.cost.CostKind;
import io.nearmatch.core.cost.Costs;

/** Unit-cost distances, 64 cells to a machine word (Myers, 1999; Hyyrö, 2003 and 2004). */
public final class BitParallel implements DistanceEngine {
    @Override
    public String name() {
        return "bit-parallel";
    }

    @Override
    public String description() {
        return "Computes 64 cells at once, in a band. Serves levenshtein, indel and osa without costs, at any length.";
    }

    @Override
    public boolean supports(DistanceJob job) {
        CostKind kind = job.model().kind();
        return kind == CostKind.LEVENSHTEIN || kind == CostKind.INDEL || kind == CostKind.OSA;
    }

    @Override
    public double estimate(DistanceJob job) {
        return 50;
    }

    @Override
    public boolean fillsTable() {
        return false;
    }

    @Override
    public Comparer open(CellStats stats, Work work) {
        return new UnitComparer(work);
    }

    /** Tries the cheapest case first: the length gap, one word, common affixes, then banded blocks. */
    private static final class UnitComparer implements Comparer {
        private final Work work;
        private final SingleWord singleWord = new SingleWord();

        UnitComparer(Work work) {
            this.work = work;
        }

        @Override
        public long distance(String text, String pattern, Costs costs, long bound) {
            if (Math.abs(text.length() - pattern.length()) * Costs.UNIT > bound) {
                return Costs.NEVER;
            }
            if (pattern.length() > SingleWord.LONGEST || text.length() > SingleWord.LONGEST) {
                return Comparer.super.distance(text, pattern, costs, bound);
            }
            return singleWord.edits(text, pattern, costs.kind(), mostEdits(bound, 2 * Long.SIZE)) * Costs.UNIT;
        }

        @Override
        public long distance(int[] text, int[] pattern, Costs costs, long bound) {
            int k = mostEdits(bound, text.length + pattern.length);
            if (Math.abs(text.length - pattern.length) > k) {
                return Costs.NEVER;
            }
            long mark = work.reserved();
            long edits = BandedBlocks.edits(text, pattern, costs.kind(), k, work);
            work.releaseTo(mark);
            return edits * Costs.UNIT;
        }

        private static int mostEdits(long bound, int enough) {
            return (int) Math.min(enough, bound / Costs.UNIT);
        }
    }
}

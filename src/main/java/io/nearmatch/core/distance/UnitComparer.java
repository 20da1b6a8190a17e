package io.nearmatch.core.distance;

import io.nearmatch.core.Work;
import io.nearmatch.core.cost.CostKind;
import io.nearmatch.core.cost.Costs;
import org.jspecify.annotations.Nullable;

/** Unit-cost distances, from the cheapest case on: the length gap, the first chars, one word, then banded blocks. */
class UnitComparer implements Comparer {
    private final Work work;
    private @Nullable SingleWord singleWord;

    UnitComparer(Work work) {
        this.work = work;
    }

    static boolean serves(CostKind kind) {
        return kind == CostKind.LEVENSHTEIN || kind == CostKind.INDEL || kind == CostKind.OSA;
    }

    @Override
    public int screen(String text, String pattern, Costs costs, long bound) {
        return (int) (Math.abs(text.length() - pattern.length()) * Costs.UNIT - bound - 1 >>> 63);
    }

    /** Keeps the pairs of the block that pass {@link #headsMeet}. */
    static void screenHeads(WordBlock block) {
        int kept = 0;
        for (int slot = 0; slot < block.size; slot++) {
            StringPair pair = block.pair(slot);
            block.indexes[kept] = block.indexes[slot];
            block.bounds[kept] = block.bounds[slot];
            kept += headsMeet(pair.text(), pair.pattern(), block.bounds[slot]);
        }
        block.size = kept;
    }

    /** Within k edits, the first k + 1 chars of two words have one in common. Most unrelated words have none: 0. */
    private static int headsMeet(String text, String pattern, long bound) {
        if (bound >= 3 * Costs.UNIT || text.length() < 3 || pattern.length() < 3) {
            return 1;
        }
        int k = (int) bound / (int) Costs.UNIT;
        long shared = head(text, k) & head(pattern, k);
        return (int) ((shared | -shared) >>> 63);
    }

    private static long head(String word, int k) {
        return 1L << word.charAt(0) | 1L << word.charAt(k >> 1) | 1L << word.charAt(k);
    }

    @Override
    public long distance(String text, String pattern, Costs costs, long bound) {
        if (screen(text, pattern, costs, bound) == 0 || headsMeet(text, pattern, bound) == 0) {
            return Costs.NEVER;
        }
        if (pattern.length() > SingleWord.LONGEST || text.length() > SingleWord.LONGEST) {
            return Comparer.super.distance(text, pattern, costs, bound);
        }
        if (singleWord == null) {
            singleWord = new SingleWord();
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

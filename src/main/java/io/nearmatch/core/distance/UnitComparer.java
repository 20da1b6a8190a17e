package io.nearmatch.core.distance;

import io.nearmatch.core.Work;
import io.nearmatch.core.cost.CostKind;
import io.nearmatch.core.cost.Costs;
import org.jspecify.annotations.Nullable;

/** Unit-cost distances, from the cheapest case on: the length gap, the first chars, one word, then passes that widen. */
class UnitComparer implements Comparer {
    private final Work work;
    private final UnitEdits edits;
    private @Nullable SingleWord singleWord;

    UnitComparer(Widening.Method method, Work work) {
        this.work = work;
        this.edits = new UnitEdits(method, work);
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
        return edits.count(text, pattern, costs, k) * Costs.UNIT;
    }

    @Override
    public @Nullable Alignment align(int[] text, int[] pattern, Costs costs, long bound, Aligner aligner) {
        int k = mostEdits(bound, text.length + pattern.length);
        if (Math.abs(text.length - pattern.length) > k) {
            return null;
        }
        EditScript script = new EditScript(text, pattern, costs, work);
        return edits.align(script, costs, k, false) > k ? null : new Alignment(script.price(), script.finish());
    }

    private static int mostEdits(long bound, int enough) {
        return (int) Math.min(enough, bound / Costs.UNIT);
    }
}

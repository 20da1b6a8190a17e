package io.nearmatch.core.distance.unit;

import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Costs;
import io.nearmatch.core.distance.Alignment;
import io.nearmatch.core.distance.Comparer;
import io.nearmatch.core.distance.EditScript;
import io.nearmatch.core.distance.Traceback;
import io.nearmatch.core.distance.WordBlock;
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

    @Override
    public int screen(int textLength, int patternLength, Costs costs, long bound) {
        return (int) (Math.abs(textLength - patternLength) * Costs.UNIT - bound - 1 >>> 63);
    }

    /** Keeps the pairs of the block that pass {@link #headsMeet}. */
    static void screenHeads(WordBlock block) {
        int kept = 0;
        for (int slot = 0; slot < block.size; slot++) {
            int meet = headsMeet(block, slot);
            block.indexes[kept] = block.indexes[slot];
            block.bounds[kept] = block.bounds[slot];
            kept += meet;
        }
        block.size = kept;
    }

    /** Within k edits, the first k + 1 chars of two words have one in common. Most unrelated words have none: 0. */
    private static int headsMeet(WordBlock block, int slot) {
        long bound = block.bounds[slot];
        if (bound >= 3 * Costs.UNIT || block.textLength(slot) < 3 || block.patternLength(slot) < 3) {
            return 1;
        }
        int k = (int) bound / (int) Costs.UNIT;
        byte[] symbols = block.symbols.lowBytes();
        long shared = head(symbols, block.textStart(slot), k) & head(symbols, block.patternStart(slot), k);
        return (int) ((shared | -shared) >>> 63);
    }

    private static long head(byte[] symbols, int start, int k) {
        return 1L << symbols[start] | 1L << symbols[start + (k >> 1)] | 1L << symbols[start + k];
    }

    @Override
    public void measure(WordBlock block) {
        screenHeads(block);
        Comparer.super.measure(block);
    }

    @Override
    public void measure(WordBlock block, int slot) {
        if (block.patternLength(slot) > SingleWord.LONGEST || block.textLength(slot) > SingleWord.LONGEST) {
            Comparer.super.measure(block, slot);
            return;
        }
        if (singleWord == null) {
            singleWord = new SingleWord();
        }
        block.distances[slot] =
                singleWord.edits(block, slot, mostEdits(block.bounds[slot], 2 * Long.SIZE)) * Costs.UNIT;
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
    public @Nullable Alignment align(int[] text, int[] pattern, Costs costs, long bound, Traceback traceback) {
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

package io.nearmatch.core.distance;

import io.nearmatch.core.Refusal;
import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Bound;
import io.nearmatch.core.cost.CostModel;
import io.nearmatch.core.cost.Costs;
import io.nearmatch.core.text.Folding;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Answers one job's pairs, from the strings as sent. */
public final class PairMatcher {
    /** Up to this length a plain string is compared without being copied or charged. */
    private static final int SHORT = 256;

    /** The distance is in thousandths. */
    public record Match(
            long distance, int fullLength, @Nullable List<EditStep> alignment) {
        public double similarity() {
            return CostModel.similarity(distance, fullLength);
        }
    }

    private final CostModel model;
    private final Folding folding;
    private final Bound bound;
    private final Work work;
    private final CellStats stats = new CellStats();
    private final Comparer comparer;
    private final @Nullable Aligner aligner;

    public PairMatcher(DistanceEngine engine, CostModel model, Folding folding, Bound bound, boolean align, Work work) {
        this.model = model;
        this.folding = folding;
        this.bound = bound;
        this.work = work;
        this.comparer = engine.open(stats, work);
        this.aligner = align ? new Aligner(work) : null;
    }

    /** Null if the pair is over the bound, or has no alignment. */
    public @Nullable Match match(String text, String pattern) {
        work.tick(100);
        if (!areWords(text, pattern)) {
            return foldAndMatch(text, pattern);
        }
        long k = bound.forPattern(pattern.length());
        long distance = comparer.distance(text, pattern, model.forPattern(pattern.length()), k);
        return distance > k ? null : wordMatch(distance, text, pattern);
    }

    /** In order. Pairs are screened a block at a time, with no branch to mispredict. */
    public @Nullable Match[] matchAll(List<StringPair> pairs) {
        WordBlock block = new WordBlock(pairs, model);
        @Nullable Match[] matches = new Match[pairs.size()];
        for (int next = 0; next < matches.length; ) {
            int from = next;
            next = fill(block, from, matches);
            comparer.measure(block);
            for (int slot = 0; slot < block.size; slot++) {
                if (block.distances[slot] <= block.bounds[slot]) {
                    StringPair pair = block.pair(slot);
                    matches[block.indexes[slot]] = wordMatch(block.distances[slot], pair.text(), pair.pattern());
                }
            }
            work.tick(100L * (next - from));
        }
        return matches;
    }

    /** Pairs that are no words are matched on the way. Returns the first pair not yet looked at. */
    private int fill(WordBlock block, int from, @Nullable Match[] matches) {
        int size = 0;
        int next = from;
        try {
            for (; next < matches.length && size < WordBlock.CAPACITY; next++) {

                StringPair pair = block.batch.get(next);
                String text = pair.text();
                String pattern = pair.pattern();
                if (areWords(text, pattern)) {
                    long k = bound.forPattern(pattern.length());
                    block.indexes[size] = next;
                    block.bounds[size] = k;
                    size += comparer.screen(text, pattern, model.forPattern(pattern.length()), k);
                } else {
                    matches[next] = match(text, pattern);
                }
            }
        } catch (Refusal refusal) {
            throw refusal.at("pairs[" + next + "]");
        }
        block.size = size;
        return next;
    }

    private boolean areWords(String text, String pattern) {
        return aligner == null
                && text.length() <= SHORT
                && pattern.length() <= SHORT
                && folding.leavesAlone(text)
                && folding.leavesAlone(pattern);
    }

    private Match wordMatch(long distance, String text, String pattern) {
        return new Match(distance, model.fullLength(text.length(), pattern.length()), null);
    }

    public CellStats stats() {
        return stats;
    }

    private @Nullable Match foldAndMatch(String sentText, String sentPattern) {
        int[] text = Refusal.naming("text", () -> folding.fold(sentText, work));
        int[] pattern = Refusal.naming("pattern", () -> folding.fold(sentPattern, work));
        Costs costs = model.forPattern(pattern.length);
        long k = bound.forPattern(pattern.length);
        int fullLength = model.fullLength(text.length, pattern.length);
        Match match;
        if (aligner == null) {
            long distance = comparer.distance(text, pattern, costs, k);
            match = distance > k ? null : new Match(distance, fullLength, null);
        } else {
            Alignment found = comparer.align(text, pattern, costs, k, aligner);
            match = found == null ? null : new Match(found.distance(), fullLength, found.steps());
        }
        work.release(Integer.BYTES * ((long) text.length + pattern.length));
        return match;
    }
}

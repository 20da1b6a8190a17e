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
            long distance, double similarity, @Nullable List<EditStep> alignment) {}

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
        int n = text.length();
        int m = pattern.length();
        work.tick(100);
        if (aligner != null || n > SHORT || m > SHORT || !folding.leavesAlone(text) || !folding.leavesAlone(pattern)) {
            return foldAndMatch(text, pattern);
        }
        long k = bound.forPattern(m);
        long distance = comparer.distance(text, pattern, model.forPattern(m), k);
        return distance > k ? null : new Match(distance, model.similarity(distance, n, m), null);
    }

    public CellStats stats() {
        return stats;
    }

    private @Nullable Match foldAndMatch(String sentText, String sentPattern) {
        int[] text = Refusal.naming("text", () -> folding.fold(sentText, work));
        int[] pattern = Refusal.naming("pattern", () -> folding.fold(sentPattern, work));
        Costs costs = model.forPattern(pattern.length);
        long k = bound.forPattern(pattern.length);
        long distance = comparer.distance(text, pattern, costs, k);
        Match match = distance > k
                ? null
                : new Match(
                        distance,
                        model.similarity(distance, text.length, pattern.length),
                        aligner == null ? null : aligner.align(text, pattern, costs, distance));
        work.release(Integer.BYTES * ((long) text.length + pattern.length));
        return match;
    }
}

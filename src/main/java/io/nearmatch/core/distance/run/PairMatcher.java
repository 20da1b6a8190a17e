package io.nearmatch.core.distance.run;

import io.nearmatch.core.BadItems;
import io.nearmatch.core.Parallel;
import io.nearmatch.core.Refusal;
import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Bound;
import io.nearmatch.core.cost.CostModel;
import io.nearmatch.core.cost.Costs;
import io.nearmatch.core.distance.Alignment;
import io.nearmatch.core.distance.CellStats;
import io.nearmatch.core.distance.CellTrace;
import io.nearmatch.core.distance.Comparer;
import io.nearmatch.core.distance.DistanceEngine;
import io.nearmatch.core.distance.EditStep;
import io.nearmatch.core.distance.StringPair;
import io.nearmatch.core.distance.TracingEngine;
import io.nearmatch.core.distance.WordBlock;
import io.nearmatch.core.distance.align.Aligner;
import io.nearmatch.core.text.PackedStrings;
import io.nearmatch.core.text.fold.Folding;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Answers one job's pairs, from the strings as sent. */
public final class PairMatcher {
    private static final long STEPS_PER_PAIR = 100;

    /** The distance is in thousandths. */
    public record Match(
            long distance, int fullLength, @Nullable List<EditStep> alignment) {
        public double similarity() {
            return CostModel.similarity(distance, fullLength);
        }
    }

    /** A pair over the bound has no match, but still has the cells that showed it. */
    public record Traced(@Nullable Match match, CellTrace trace) {}

    private final DistanceEngine engine;
    private final CostModel model;
    private final Folding folding;
    private final Bound bound;
    private final Work work;
    private final CellStats stats = new CellStats();
    private final Comparer comparer;
    private final @Nullable Aligner aligner;

    public PairMatcher(DistanceEngine engine, CostModel model, Folding folding, Bound bound, boolean align, Work work) {
        this.engine = engine;
        this.model = model;
        this.folding = folding;
        this.bound = bound;
        this.work = work;
        this.comparer = engine.open(stats, work);
        this.aligner = align ? new Aligner(work) : null;
    }

    /** Null if the pair is over the bound, or has no alignment. */
    public @Nullable Match match(String sentText, String sentPattern) {
        work.tick(STEPS_PER_PAIR);
        try (Work.Scope scratch = work.scope()) {
            return compare(comparer, fold("text", sentText, scratch), fold("pattern", sentPattern, scratch));
        }
    }

    /** As {@link #match}, with the cells that the engine wrote on the way. It must have been chosen for a traced job. */
    public Traced trace(String sentText, String sentPattern) {
        work.tick(STEPS_PER_PAIR);
        int[] text = fold("text", sentText, work);
        int[] pattern = fold("pattern", sentPattern, work);
        CellTrace trace = new CellTrace(text, pattern, work);
        return new Traced(compare(((TracingEngine) engine).open(stats, trace, work), text, pattern), trace);
    }

    private int[] fold(String field, String sent, Work owner) {
        return Refusal.naming(field, () -> folding.fold(sent, owner));
    }

    private @Nullable Match compare(Comparer by, int[] text, int[] pattern) {
        Costs costs = model.forPattern(pattern.length);
        long k = bound.forPair(model, text.length, pattern.length);
        int fullLength = model.fullLength(text.length, pattern.length);
        if (aligner == null) {
            long distance = by.distance(text, pattern, costs, k);
            return distance > k ? null : new Match(distance, fullLength, null);
        }
        Alignment found = by.align(text, pattern, costs, k, aligner);
        return found == null ? null : new Match(found.distance(), fullLength, found.steps());
    }

    /** For a batch that one bad pair fails. */
    public @Nullable Match[] matchAll(PackedStrings pairs) {
        return matchAll(pairs, BadItems.failing("pairs"));
    }

    /** In order, on as many workers as the job can borrow. Each text is followed by its pattern. */
    public @Nullable Match[] matchAll(PackedStrings pairs, BadItems refused) {
        int pairsPerPart = StringPair.perPart(pairs);
        if (pairsPerPart >= pairs.size() / 2) {
            return matchPart(pairs, refused);
        }
        @Nullable Match[] matches = new Match[pairs.size() / 2];
        List<PairMatcher> workers = Parallel.ranges(
                pairs.size() / 2,
                pairsPerPart,
                work,
                own -> new PairMatcher(engine, model, folding, bound, aligner != null, own),
                (worker, from, to) -> {
                    try (Work.Scope scratch = worker.work.scope()) {
                        PackedStrings part = pairs.copy(StringPair.textOf(from), StringPair.textOf(to), scratch);
                        BadItems shifted = (pair, refusal, own) -> refused.refuse(from + pair, refusal, own);
                        System.arraycopy(worker.matchPart(part, shifted), 0, matches, from, to - from);
                    }
                });
        workers.forEach(worker -> stats.addAll(worker.stats));
        return matches;
    }

    /** Short pairs are screened a block at a time, with no branch to mispredict. */
    private @Nullable Match[] matchPart(PackedStrings pairs, BadItems refused) {
        @Nullable Match[] matches = new Match[pairs.size() / 2];
        if (aligner != null) {
            Arrays.setAll(matches, pair -> matchAlone(pairs, pair, refused));
            return matches;
        }
        try (Work.Scope scratch = work.scope()) {
            PackedStrings words = folding.foldWords(pairs, comparer.longestInBlock(), scratch);
            WordBlock block = new WordBlock(words, model);
            for (int next = 0; next < matches.length; ) {
                int from = next;
                next = fill(block, pairs, words, from, matches, refused);
                comparer.measure(block);
                collect(block, matches);
                work.tick(STEPS_PER_PAIR * (next - from));
            }
        }
        return matches;
    }

    /** Pairs that are no words are matched on the way. Returns the first pair not yet looked at. */
    private int fill(
            WordBlock block,
            PackedStrings pairs,
            PackedStrings words,
            int from,
            @Nullable Match[] matches,
            BadItems refused) {
        int size = 0;
        int next = from;
        for (; next < matches.length && size < WordBlock.CAPACITY; next++) {
            int textLength = words.length(StringPair.textOf(next));
            int patternLength = words.length(StringPair.patternOf(next));
            if (isWord(textLength) && isWord(patternLength)) {
                long k = bound.forPair(model, textLength, patternLength);
                block.indexes[size] = next;
                block.bounds[size] = k;
                size += comparer.screen(textLength, patternLength, model.forPattern(patternLength), k);
            } else {
                matches[next] = matchAlone(pairs, next, refused);
            }
        }
        block.size = size;
        return next;
    }

    private boolean isWord(int length) {
        return length != PackedStrings.ABSENT && length <= comparer.longestInBlock();
    }

    private void collect(WordBlock block, @Nullable Match[] matches) {
        for (int slot = 0; slot < block.size; slot++) {
            if (block.distances[slot] <= block.bounds[slot]) {
                int fullLength = model.fullLength(block.textLength(slot), block.patternLength(slot));
                matches[block.indexes[slot]] = new Match(block.distances[slot], fullLength, null);
            }
        }
    }

    private @Nullable Match matchAlone(PackedStrings pairs, int pair, BadItems refused) {
        try (Work.Scope scratch = work.scope()) {
            return match(
                    pairs.string(StringPair.textOf(pair), scratch), pairs.string(StringPair.patternOf(pair), scratch));
        } catch (Refusal refusal) {
            refused.refuse(pair, refusal, work);
            return null;
        }
    }

    public CellStats stats() {
        return stats;
    }
}

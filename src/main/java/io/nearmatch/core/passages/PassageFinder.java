package io.nearmatch.core.passages;

import io.nearmatch.core.Refusal;
import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Costs;
import io.nearmatch.core.cost.Metric;
import io.nearmatch.core.cost.Thousandths;
import io.nearmatch.core.distance.CellStats;
import io.nearmatch.core.distance.Comparer;
import io.nearmatch.core.distance.unit.UnitEngine;
import io.nearmatch.core.text.span.Span;
import io.nearmatch.core.text.span.SpanStyle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Takes a job from words to matches. The manual's three promises do not rest on how well runs are chained:
 * {@link WordAlignment} cuts only true passages from a chain, and {@link PassageSelection} adds each long run that they miss
 * and drops each passage that lies within another.
 */
public final class PassageFinder {
    /** The match, its two spans, and their counterparts in the response. */
    private static final int BYTES_PER_MATCH = 512;

    public record PassagePair(Span span, Span other, int words, double similarity) {}

    public record PassagePairs(List<PassagePair> matches, boolean truncated) {}

    private final PassageEngine engine;
    private final Thresholds thresholds;
    private final int limit;
    private final SpanStyle style;

    public PassageFinder(PassageEngine engine, Thresholds thresholds, int limit, SpanStyle style) {
        this.engine = engine;
        this.thresholds = thresholds;
        this.limit = limit;
        this.style = style;
    }

    /** Without another, the text is compared with itself. */
    public PassagePairs find(ComparedWords.Side text, ComparedWords.@Nullable Side other, Work work) {
        try (Work.Scope scratch = work.scope()) {
            ComparedWords words = new ComparedWords(text, other, thresholds.minWords(), scratch);
            List<SharedPassage> passages = passages(words, scratch);
            Comparer comparer = UnitEngine.ADAPTIVE.open(new CellStats(), scratch);
            passages.replaceAll(passage -> measured(passage, words, comparer, scratch));
            PassageSelection.sort(passages, SharedPassage.MOST_WORDS_FIRST, work);
            List<SharedPassage> listed = passages.subList(0, Math.min(limit, passages.size()));
            PassageSelection.sort(listed, SharedPassage.LISTING, work);
            return new PassagePairs(matches(listed, words, work), passages.size() > limit);
        }
    }

    private List<SharedPassage> passages(ComparedWords words, Work work) {
        PassageSelection selection = new PassageSelection(words, thresholds, work);
        try (Work.Scope scratch = work.scope()) {
            // The shares are those of 60 MB of source code.
            work.progress(0.25);
            Runs seeded = new Runs(words, scratch);
            engine.addRuns(words, thresholds, seeded, scratch);
            work.progress(0.35);
            LcsWindow window = new LcsWindow(words, scratch);
            Runs extended = Extension.of(words, seeded, thresholds, window, scratch);
            work.progress(0.5);
            WordAlignment alignment = new WordAlignment(thresholds, window, scratch);
            Chains.forEach(
                    words, extended, thresholds, scratch, chain -> alignment.cut(extended, chain, selection::add));
            work.progress(0.75);
            return selection.finish(seeded);
        }
    }

    /** With its longest common subsequence. Twice that is the sum of the lengths less the indel distance. */
    private static SharedPassage measured(SharedPassage passage, ComparedWords words, Comparer comparer, Work work) {
        if (passage.words() == Math.min(passage.aEnd() - passage.a(), passage.bEnd() - passage.b())) {
            return passage;
        }
        try (Work.Scope scratch = work.scope()) {
            scratch.reserve(Integer.BYTES * passage.lengths());
            scratch.tick(1000);
            int[] text = Arrays.copyOfRange(words.ids, passage.a(), passage.aEnd());
            int[] other = Arrays.copyOfRange(words.ids, passage.b(), passage.bEnd());
            long bound = (passage.lengths() - 2L * passage.words()) * Costs.UNIT;
            long distance = comparer.distance(text, other, Metric.INDEL.model().forPattern(other.length), bound);
            int common = (int) ((passage.lengths() - distance / Costs.UNIT) / 2);
            return new SharedPassage(passage.a(), passage.aEnd(), passage.b(), passage.bEnd(), common);
        }
    }

    private List<PassagePair> matches(List<SharedPassage> passages, ComparedWords words, Work work) {
        List<PassagePair> matches = new ArrayList<>();
        try {
            for (SharedPassage passage : passages) {
                work.reserve(BYTES_PER_MATCH);
                matches.add(new PassagePair(
                        words.span(passage.a(), passage.aEnd(), style, work),
                        words.span(passage.b(), passage.bEnd(), style, work),
                        passage.words(),
                        Thousandths.ratio(2L * passage.words(), passage.lengths())));
            }
        } catch (Refusal refusal) {
            throw refusal.reason() != Refusal.Reason.TOO_EXPENSIVE
                    ? refusal
                    : Refusal.tooExpensive("limit: the texts of " + passages.size()
                            + " matches do not fit in memory. Raise minWords or similarity, or lower limit.");
        }
        return matches;
    }
}

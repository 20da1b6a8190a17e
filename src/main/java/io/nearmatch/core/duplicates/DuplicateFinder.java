package io.nearmatch.core.duplicates;

import io.nearmatch.core.Leaderboard;
import io.nearmatch.core.Refusal;
import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Bound;
import io.nearmatch.core.cost.Costs;
import io.nearmatch.core.cost.Metric;
import io.nearmatch.core.cost.Thousandths;
import io.nearmatch.core.distance.BitParallel;
import io.nearmatch.core.distance.CellStats;
import io.nearmatch.core.search.Haystack;
import io.nearmatch.core.search.SearchText;
import io.nearmatch.core.text.OffsetUnit;
import io.nearmatch.core.text.Span;
import io.nearmatch.core.text.Symbols;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Answers one near-duplicates request, by characters or by words. */
public final class DuplicateFinder {
    /** The match, its span, and their counterparts in the response. */
    private static final int BYTES_PER_MATCH = 256;

    public enum Unit {
        CHARACTER,
        WORD
    }

    /** The score is in thousandths. */
    public record Match(Span span, long score, double similarity) {}

    public record Result(List<Match> matches, boolean truncated) {}

    private final SearchText.Prose text;
    private final Haystack units;
    private final int[] pattern;
    private final @Nullable WordIndex words;
    private final Work work;

    /** The pattern is folded like the text. With the text's words it compares those, and otherwise characters. */
    public DuplicateFinder(SearchText.Prose text, @Nullable WordIndex words, int[] foldedPattern, Work work) {
        this.text = text;
        this.words = words;
        this.work = work;
        if (words != null) {
            WordIndex.Numbered both = words.number(
                    text.haystack().symbols(), Symbols.of(foldedPattern, foldedPattern.length, work), work);
            this.units = new Haystack(both.text());
            this.pattern = both.pattern();
        } else {
            this.units = text.haystack();
            this.pattern = foldedPattern;
        }
        if (pattern.length == 0) {
            throw Refusal.invalid("pattern: it has no " + (words == null ? "character" : "word")
                    + " once folded. Send the passage to look for.");
        }
    }

    public Result find(DuplicateEngine engine, Criteria criteria, int limit, OffsetUnit offsets) {
        Leaderboard<Passage> board =
                new Leaderboard<>(Passage.RANK, passage -> text.spanKey(start(passage), end(passage)), limit, work);
        engine.find(units, pattern, criteria, board, work);
        List<Match> matches = new ArrayList<>();
        for (Passage passage : board.listedBy(Passage.LISTING)) {
            work.reserve(BYTES_PER_MATCH);
            matches.add(new Match(
                    text.span(start(passage), end(passage), offsets, work), passage.score(), similarity(passage)));
        }
        return new Result(matches, board.isTruncated());
    }

    private int start(Passage passage) {
        return words == null ? passage.start() : words.start(passage.start());
    }

    private int end(Passage passage) {
        return words == null ? passage.end() : words.end(passage.end() - 1);
    }

    /** Twice the LCS is the sum of the lengths less the indel distance. */
    private double similarity(Passage passage) {
        work.tick(2000);
        try (Work.Scope scratch = work.scope()) {
            int[] found = units.symbols().toArray(passage.start(), passage.end(), scratch);
            Costs indel = Metric.INDEL.model().forPattern(pattern.length);
            long distance =
                    new BitParallel().open(new CellStats(), scratch).distance(found, pattern, indel, Bound.UNBOUNDED);
            long lengths = (long) pattern.length + found.length;
            return Thousandths.ratio(lengths - distance / Costs.UNIT, lengths);
        }
    }
}

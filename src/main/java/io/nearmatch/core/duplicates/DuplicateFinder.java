package io.nearmatch.core.duplicates;

import io.nearmatch.core.BadItems;
import io.nearmatch.core.Leaderboard;
import io.nearmatch.core.Parallel;
import io.nearmatch.core.Refusal;
import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Bound;
import io.nearmatch.core.cost.Costs;
import io.nearmatch.core.cost.Metric;
import io.nearmatch.core.cost.Thousandths;
import io.nearmatch.core.distance.CellStats;
import io.nearmatch.core.distance.unit.UnitEngine;
import io.nearmatch.core.search.Haystack;
import io.nearmatch.core.search.SearchText;
import io.nearmatch.core.text.Symbols;
import io.nearmatch.core.text.WordCharacters;
import io.nearmatch.core.text.fold.Folding;
import io.nearmatch.core.text.span.Span;
import io.nearmatch.core.text.span.SpanStyle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Answers one job's patterns in one text, by characters or by words. */
public final class DuplicateFinder {
    /** The match, its span, and their counterparts in the response. */
    private static final int BYTES_PER_MATCH = 256;

    public enum Unit {
        CHARACTER,
        WORD
    }

    /** The score is in thousandths. */
    public record NearCopy(Span span, long score, double similarity) {}

    public record NearCopies(List<NearCopy> matches, boolean truncated) {}

    public record Wanted(Folding folding, Criteria criteria, int limit, SpanStyle spans) {}

    /** A pattern, folded like the text. */
    public record FoldedPattern(int[] symbols) {}

    private final DuplicateEngine engine;
    private final SearchText.Prose text;
    private final @Nullable TextWords words;
    private final Wanted options;
    private final Work work;

    /** With the text's words it compares those, and otherwise characters. */
    public DuplicateFinder(
            DuplicateEngine engine, SearchText.Prose text, @Nullable TextWords words, Wanted options, Work work) {
        this.engine = engine;
        this.text = text;
        this.words = words;
        this.options = options;
        this.work = work;
        engine.check(options.criteria());
    }

    public String algorithm() {
        return engine.name();
    }

    /** Each pattern's passages, found on as many workers as the job can borrow. One that is null or refused has none. */
    public List<NearCopies> findAll(List<? extends @Nullable String> patterns, BadItems bad) {
        List<NearCopies> results =
                new ArrayList<>(Collections.nCopies(patterns.size(), new NearCopies(List.of(), false)));
        Parallel.run(
                patterns.size(),
                work,
                own -> new DuplicateFinder(engine, text, words, options, own),
                (finder, index) -> {
                    String pattern = patterns.get(index);
                    try {
                        if (pattern != null) {
                            results.set(index, finder.find(finder.prepare(pattern)));
                        }
                    } catch (Refusal refusal) {
                        bad.refuse(index, refusal, finder.work);
                    }
                });
        return results;
    }

    public FoldedPattern prepare(String pattern) {
        work.reserve(BYTES_PER_MATCH);
        int[] symbols = options.folding().fold(pattern, work);
        if (words == null ? symbols.length == 0 : Arrays.stream(symbols).noneMatch(WordCharacters::isInWord)) {
            throw Refusal.invalid("it has no " + (words == null ? "character" : "word")
                    + " once folded. Send the passage to look for.");
        }
        return new FoldedPattern(symbols);
    }

    public NearCopies find(FoldedPattern query) {
        work.tick(2000);
        try (Work.Scope scratch = work.scope()) {
            if (words == null) {
                return find(text.haystack(), query.symbols(), scratch);
            }
            Symbols pattern = Symbols.of(query.symbols(), query.symbols().length, scratch);
            TextWords.Numbered both = words.number(text.haystack().symbols(), pattern, scratch);
            return find(both.text(), both.pattern(), scratch);
        }
    }

    private NearCopies find(Haystack units, int[] pattern, Work scratch) {
        Leaderboard<Passage> board = new Leaderboard<>(
                Passage.RANK, passage -> text.spanKey(start(passage), end(passage)), options.limit(), scratch);
        engine.find(units, pattern, options.criteria(), board, scratch);
        List<NearCopy> matches = new ArrayList<>();
        for (Passage passage : board.listedBy(Passage.LISTING)) {
            work.reserve(BYTES_PER_MATCH);
            Span span = text.span(start(passage), end(passage), options.spans(), work);
            matches.add(new NearCopy(span, passage.score(), similarity(units, pattern, passage)));
        }
        return new NearCopies(matches, board.isTruncated());
    }

    private int start(Passage passage) {
        return words == null ? passage.start() : words.start(passage.start());
    }

    private int end(Passage passage) {
        return words == null ? passage.end() : words.end(passage.end() - 1);
    }

    /** Twice the LCS is the sum of the lengths less the indel distance. */
    private double similarity(Haystack units, int[] pattern, Passage passage) {
        work.tick(2000);
        try (Work.Scope scratch = work.scope()) {
            int[] found = units.symbols().toArray(passage.start(), passage.end(), scratch);
            Costs indel = Metric.INDEL.model().forPattern(pattern.length);
            long distance = UnitEngine.BIT_PARALLEL
                    .open(new CellStats(), scratch)
                    .distance(found, pattern, indel, Bound.UNBOUNDED);
            long lengths = (long) pattern.length + found.length;
            return Thousandths.ratio(lengths - distance / Costs.UNIT, lengths);
        }
    }
}

package io.nearmatch.core.lookup.run;

import io.nearmatch.core.Choice;
import io.nearmatch.core.Engine;
import io.nearmatch.core.Refusal;
import io.nearmatch.core.Work;
import io.nearmatch.core.cost.CostModel;
import io.nearmatch.core.cost.Measure;
import io.nearmatch.core.cost.Score;
import io.nearmatch.core.distance.CellStats;
import io.nearmatch.core.distance.EditStep;
import io.nearmatch.core.distance.align.Aligner;
import io.nearmatch.core.list.Dictionary;
import io.nearmatch.core.lookup.LookupCriteria;
import io.nearmatch.core.lookup.LookupJob;
import io.nearmatch.core.lookup.Nearest;
import io.nearmatch.core.lookup.Ranking;
import io.nearmatch.core.lookup.Shortlist;
import io.nearmatch.core.lookup.score.ScoreEngine;
import io.nearmatch.core.lookup.score.ScoreIndex;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Answers one job's patterns in one dictionary. */
public final class Lookup {
    /** The match, and its counterpart in the response. */
    private static final int BYTES_PER_MATCH = 160;

    /** The distance is in the measure's units. */
    public record Match(
            int index,
            String text,
            long distance,
            double similarity,
            @Nullable Long count,
            @Nullable String id,
            @Nullable List<EditStep> alignment) {}

    private final Choice<LookupJob, Engine<LookupJob>> engines;
    private final ScoreEngine.Finder finder;
    private final Dictionary dictionary;
    private final LookupCriteria options;
    private final Work work;
    private final Aligner aligner;
    private final long filledBefore;
    private long cells;
    private int patternsLeft;

    /**
     * The dictionary must have been folded as the options say. {@code indexes} is asked for its index if the measure is
     * a score, and {@code patterns} is how many will be looked up.
     */
    public Lookup(
            Choice<LookupJob, Engine<LookupJob>> engines,
            Dictionary dictionary,
            Function<Score, ScoreIndex> indexes,
            int patterns,
            LookupCriteria options,
            Work work) {
        if (options.ranking().by() == Ranking.By.LIKELIHOOD && dictionary.counts() == null) {
            throw Refusal.invalid("rankBy: likelihood needs counts, and this list has none. Send counts with the"
                    + " candidates, name a dictionary that has them, or rank by distance.");
        }
        this.engines = engines;
        this.dictionary = dictionary;
        this.patternsLeft = patterns;
        this.options = options;
        this.work = work;
        this.filledBefore = work.filledCells();
        this.aligner = new Aligner(work);
        // A sample job is routed at once, so that an empty batch has an engine too, and an unknown name is refused.
        Engine<LookupJob> first = engines.route(List.of(job(0, options.bound().forPattern(0))));
        engines.count(first, 0);
        if (options.measure() instanceof Score score) {
            this.finder = ((ScoreEngine) first).open(indexes.apply(score), work);
        } else {
            LookupChoice choice = new LookupChoice(engines);
            this.finder = (pattern, shortlist, scratch) -> {
                LookupJob job = job(pattern.length, shortlist.bound());
                choice.find(job, new Nearest(dictionary, pattern, job.costs(), shortlist, scratch), scratch);
            };
        }
    }

    /** For a dictionary that is this job's alone. */
    public Lookup(
            Choice<LookupJob, Engine<LookupJob>> engines,
            Dictionary dictionary,
            int patterns,
            LookupCriteria options,
            Work work) {
        this(engines, dictionary, score -> ScoreIndex.of(score, dictionary, work), patterns, options, work);
    }

    /** With one engine, for tools and tests. */
    public Lookup(Engine<LookupJob> engine, Dictionary dictionary, LookupCriteria options, Work work) {
        this(Choice.only(engine), dictionary, 1, options, work);
    }

    public String algorithm() {
        return engines.name();
    }

    public Measure measure() {
        return options.measure();
    }

    /** The tables of every entry against every pattern so far. */
    public CellStats stats() {
        return CellStats.of(cells, work.filledCells() - filledBefore);
    }

    public List<Match> nearest(String sentPattern) {
        work.reserve(BYTES_PER_MATCH);
        try (Work.Scope scratch = work.scope()) {
            int[] pattern = options.folding().fold(sentPattern, scratch);
            List<Match> matches = new ArrayList<>();
            for (Shortlist.Entry entry : find(pattern, dictionary::isMissing, scratch)) {
                matches.add(match(entry, pattern));
            }
            return matches;
        }
    }

    /** The same for a folded pattern, giving only indexes, and none that is excluded. */
    public void eachNearest(int[] pattern, IntPredicate excluded, IntConsumer sink) {
        try (Work.Scope scratch = work.scope()) {
            find(pattern, excluded, scratch).forEach(entry -> sink.accept(entry.index()));
        }
    }

    private List<Shortlist.Entry> find(int[] pattern, IntPredicate excluded, Work scratch) {
        work.tick(1000);
        Shortlist shortlist = new Shortlist(dictionary, pattern.length, options, excluded, scratch);
        finder.find(pattern, shortlist, scratch);
        patternsLeft--;
        cells += (long) dictionary.totalLength() * pattern.length;
        return shortlist.ranked();
    }

    private LookupJob job(int patternLength, long bound) {
        return new LookupJob(
                dictionary, Math.max(1, patternsLeft), patternLength, options.measure(), bound, options.limit());
    }

    private Match match(Shortlist.Entry entry, int[] pattern) {
        work.reserve(BYTES_PER_MATCH);
        work.tick(100);
        int index = entry.index();
        return new Match(
                index,
                dictionary.entry(index),
                entry.distance(),
                options.measure().similarity(entry.distance(), dictionary.length(index), pattern.length),
                dictionary.count(index),
                dictionary.id(index),
                options.align() && options.measure() instanceof CostModel model ? align(entry, pattern, model) : null);
    }

    private List<EditStep> align(Shortlist.Entry entry, int[] pattern, CostModel model) {
        try (Work.Scope scratch = work.scope()) {
            int[] text = dictionary.symbols(entry.index(), scratch);
            return aligner.align(text, pattern, model.forPattern(pattern.length), entry.distance());
        }
    }
}

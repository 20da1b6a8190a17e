package io.nearmatch.core.lookup.run;

import io.nearmatch.core.BadItems;
import io.nearmatch.core.Choice;
import io.nearmatch.core.Engine;
import io.nearmatch.core.Parallel;
import io.nearmatch.core.Refusal;
import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Measure;
import io.nearmatch.core.cost.Score;
import io.nearmatch.core.distance.CellStats;
import io.nearmatch.core.distance.EditStep;
import io.nearmatch.core.list.Dictionary;
import io.nearmatch.core.lookup.LookupCriteria;
import io.nearmatch.core.lookup.LookupJob;
import io.nearmatch.core.lookup.Ranking;
import io.nearmatch.core.lookup.Shortlist;
import io.nearmatch.core.lookup.score.ScoreEngine;
import io.nearmatch.core.lookup.score.ScoreIndex;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Answers one job's patterns in one dictionary. */
public final class Lookup {
    private static final int FOLDED_AT_ONCE = 256;
    private static final int BYTES_PER_PATTERN = 64;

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
    private final LookupChoice choice;
    private final LookupWorker.@Nullable Scorer scorer;
    private final Dictionary dictionary;
    private final LookupCriteria options;
    private final Work work;
    private final long filledBefore;
    private @Nullable LookupWorker own;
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
        this.choice = LookupChoice.hopeful(engines);
        // A sample job is routed at once, so that an empty batch has an engine too, and an unknown name is refused.
        Engine<LookupJob> first = engines.route(List.of(job()));
        engines.count(first, 0);
        this.scorer = options.measure() instanceof Score score
                ? new LookupWorker.Scorer((ScoreEngine) first, indexes.apply(score))
                : null;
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
        try (Work.Scope scratch = work.scope()) {
            int[] pattern = options.folding().fold(sentPattern, scratch);
            return own().matches(pattern, find(pattern, dictionary::isMissing, scratch));
        }
    }

    /** The same for a folded pattern, giving only indexes, and none that is excluded. */
    public void eachNearest(int[] pattern, IntPredicate excluded, IntConsumer sink) {
        try (Work.Scope scratch = work.scope()) {
            find(pattern, excluded, scratch).ranked().forEach(entry -> sink.accept(entry.index()));
        }
    }

    /** Each pattern's matches, found on as many workers as the job can borrow. One that is null or refused has none. */
    public List<List<Match>> nearestAll(List<? extends @Nullable String> sentPatterns, BadItems bad) {
        List<int @Nullable []> folded = new ArrayList<>(Collections.nCopies(sentPatterns.size(), null));
        work.reserve((long) BYTES_PER_PATTERN * folded.size());
        Parallel.ranges(folded.size(), FOLDED_AT_ONCE, work, worker -> worker, (worker, from, to) -> {
            for (int index = from; index < to; index++) {
                String sent = sentPatterns.get(index);
                try {
                    folded.set(index, sent == null ? null : options.folding().fold(sent, worker));
                } catch (Refusal refusal) {
                    bad.refuse(index, refusal, worker);
                }
                worker.tick(50);
            }
        });
        List<int[]> valid = folded.stream().filter(Objects::nonNull).toList();
        Engine<LookupJob> likely = announce(valid.isEmpty() ? 0 : valid.get(0).length);
        Iterator<LookupBatch.Answer> answers = new LookupBatch(engines, valid, options, this::worker, work)
                .answer(job())
                .iterator();
        engines.count(likely, -1);
        List<List<Match>> matches = new ArrayList<>(folded.size());
        for (int[] pattern : folded) {
            if (pattern == null) {
                matches.add(List.of());
            } else {
                LookupBatch.Answer answer = answers.next();
                count(answer.engine(), pattern);
                matches.add(answer.matches());
            }
        }
        return matches;
    }

    private Shortlist find(int[] pattern, IntPredicate excluded, Work scratch) {
        Engine<LookupJob> likely = announce(pattern.length);
        LookupWorker.Shortlisted found =
                Objects.requireNonNull(own().find(List.of(pattern), job(), choice, excluded, true, scratch)[0]);
        engines.count(likely, -1);
        count(found.engine(), pattern);
        return found.shortlist();
    }

    /** Counts a pattern for the likely engine until the real one is known, so that a job that fails has an engine too. */
    private Engine<LookupJob> announce(int length) {
        Engine<LookupJob> likely =
                engines.route(List.of(job().forPattern(length, options.bound().forPattern(length))));
        engines.count(likely, 1);
        return likely;
    }

    private void count(Engine<LookupJob> engine, int[] pattern) {
        engines.count(engine, 1);
        patternsLeft--;
        cells += (long) dictionary.totalLength() * pattern.length;
    }

    private LookupWorker own() {
        if (own == null) {
            own = worker(work);
        }
        return own;
    }

    private LookupWorker worker(Work its) {
        return new LookupWorker(dictionary, options, scorer, its);
    }

    /** It stands for any of the patterns that are left. */
    private LookupJob job() {
        return new LookupJob(
                dictionary,
                Math.max(1, patternsLeft),
                0,
                options.measure(),
                options.bound().forPattern(0),
                options.limit());
    }
}

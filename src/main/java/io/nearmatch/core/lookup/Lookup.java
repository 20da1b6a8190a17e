package io.nearmatch.core.lookup;

import io.nearmatch.core.Choice;
import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Bound;
import io.nearmatch.core.cost.CostModel;
import io.nearmatch.core.cost.Costs;
import io.nearmatch.core.distance.Aligner;
import io.nearmatch.core.distance.CellStats;
import io.nearmatch.core.distance.EditStep;
import io.nearmatch.core.text.Folding;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Answers one job's patterns in one dictionary. */
public final class Lookup {
    /** The match, and its counterpart in the response. */
    private static final int BYTES_PER_MATCH = 160;

    public record Options(CostModel model, Folding folding, Bound bound, int limit, boolean align) {}

    /** The distance is in thousandths. */
    public record Match(
            int index,
            String text,
            long distance,
            double similarity,
            @Nullable List<EditStep> alignment) {}

    private final LookupChoice choice;
    private final Dictionary dictionary;
    private final Options options;
    private final Work work;
    private final Aligner aligner;
    private final long filledBefore;
    private long cells;
    private int patternsLeft;

    /** The dictionary must have been folded as the options say. {@code patterns} is how many will be looked up. */
    public Lookup(
            Choice<LookupJob, LookupEngine> engines, Dictionary dictionary, int patterns, Options options, Work work) {
        this.dictionary = dictionary;
        this.patternsLeft = patterns;
        this.options = options;
        this.work = work;
        this.filledBefore = work.filledCells();
        this.aligner = new Aligner(work);
        this.choice = new LookupChoice(engines, job(0));
    }

    /** With one engine, for tools and tests. */
    public Lookup(LookupEngine engine, Dictionary dictionary, Options options, Work work) {
        this(Choice.only(engine), dictionary, 1, options, work);
    }

    public String algorithm() {
        return choice.algorithm();
    }

    public String metricName() {
        return options.model().metricName();
    }

    /** The tables of every entry against every pattern so far. */
    public CellStats stats() {
        return CellStats.of(cells, work.filledCells() - filledBefore);
    }

    public List<Match> nearest(String sentPattern) {
        work.reserve(BYTES_PER_MATCH);
        work.tick(1000);
        try (Work.Scope scratch = work.scope()) {
            int[] pattern = options.folding().fold(sentPattern, scratch);
            LookupJob job = job(pattern.length);
            patternsLeft--;
            cells += (long) dictionary.totalLength() * pattern.length;
            Nearest nearest = new Nearest(
                    dictionary,
                    pattern,
                    job.costs(),
                    job.bound(),
                    options.limit(),
                    new EntryComparer(job.costs(), pattern.length, scratch),
                    scratch);
            choice.find(job, nearest, scratch);

            List<Match> matches = new ArrayList<>();
            for (Nearest.Entry entry : nearest.ranked()) {
                matches.add(match(entry, pattern, job.costs()));
            }
            return matches;
        }
    }

    private LookupJob job(int patternLength) {
        return new LookupJob(
                dictionary,
                Math.max(1, patternsLeft),
                patternLength,
                options.model().forPattern(patternLength),
                options.bound().forPattern(patternLength),
                options.limit());
    }

    private Match match(Nearest.Entry entry, int[] pattern, Costs costs) {
        work.reserve(BYTES_PER_MATCH);
        work.tick(100);
        int index = entry.index();
        int fullLength = options.model().fullLength(dictionary.length(index), pattern.length);
        try (Work.Scope scratch = work.scope()) {
            return new Match(
                    index,
                    dictionary.entry(index),
                    entry.distance(),
                    CostModel.similarity(entry.distance(), fullLength),
                    options.align()
                            ? aligner.align(dictionary.symbols(index, scratch), pattern, costs, entry.distance())
                            : null);
        }
    }
}

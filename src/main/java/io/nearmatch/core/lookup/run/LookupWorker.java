package io.nearmatch.core.lookup.run;

import io.nearmatch.core.Engine;
import io.nearmatch.core.Work;
import io.nearmatch.core.cost.CostModel;
import io.nearmatch.core.cost.Costs;
import io.nearmatch.core.distance.EditStep;
import io.nearmatch.core.distance.align.Aligner;
import io.nearmatch.core.list.Dictionary;
import io.nearmatch.core.lookup.LookupCriteria;
import io.nearmatch.core.lookup.LookupEngine;
import io.nearmatch.core.lookup.LookupJob;
import io.nearmatch.core.lookup.Nearest;
import io.nearmatch.core.lookup.Shortlist;
import io.nearmatch.core.lookup.score.ScoreEngine;
import io.nearmatch.core.lookup.score.ScoreIndex;
import io.nearmatch.core.partial.PartialComparer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** One thread's share of a {@link Lookup}. */
final class LookupWorker {
    /** The match, and its counterpart in the response. */
    private static final int BYTES_PER_MATCH = 160;

    /** The one engine that serves all the patterns of a score. */
    record Scorer(ScoreEngine engine, ScoreIndex index) {}

    /** What was found for a pattern, and by which engine. */
    record Shortlisted(Engine<LookupJob> engine, Shortlist shortlist) {}

    final Work work;
    private final Dictionary dictionary;
    private final LookupCriteria options;
    private final @Nullable Scorer scorer;
    private final ScoreEngine.@Nullable Finder finder;
    private final Aligner aligner;
    private final PartialComparer parts;

    LookupWorker(Dictionary dictionary, LookupCriteria options, @Nullable Scorer scorer, Work work) {
        this.dictionary = dictionary;
        this.options = options;
        this.work = work;
        this.scorer = scorer;
        this.finder = scorer == null ? null : scorer.engine().open(scorer.index(), work);
        this.aligner = new Aligner(work);
        this.parts = new PartialComparer(work);
    }

    /**
     * The patterns that are left to the same engine go to it together. {@code batch} stands for any of them.
     *
     * @param finishes if false, only engines that may give up are run, and a pattern that they leave gets null
     */
    @Nullable
    Shortlisted[] find(
            List<int[]> patterns,
            LookupJob batch,
            LookupChoice choice,
            IntPredicate excluded,
            boolean finishes,
            Work scratch) {
        @Nullable Shortlisted[] found = new Shortlisted[patterns.size()];
        Map<LookupEngine, List<Nearest>> left = new LinkedHashMap<>();
        for (int i = 0; i < found.length; i++) {
            int[] pattern = patterns.get(i);
            work.tick(1000);
            Shortlist shortlist = new Shortlist(dictionary, pattern.length, options, excluded, scratch);
            if (scorer != null && finder != null) {
                finder.find(pattern, shortlist, scratch);
                found[i] = new Shortlisted(scorer.engine(), shortlist);
                continue;
            }
            LookupJob job = batch.forPattern(pattern.length, shortlist.bound());
            Nearest nearest = new Nearest(dictionary, pattern, job.costs(), shortlist, scratch);
            LookupChoice.Outcome outcome = choice.attempt(job, nearest, scratch);
            found[i] = outcome.found() || finishes ? new Shortlisted(outcome.engine(), shortlist) : null;
            if (!outcome.found() && finishes) {
                left.computeIfAbsent(outcome.engine(), engine -> new ArrayList<>())
                        .add(nearest);
            }
        }
        left.forEach((engine, nearests) -> engine.findAll(dictionary, nearests, scratch));
        return found;
    }

    List<Lookup.Match> matches(int[] pattern, Shortlist shortlist) {
        List<Lookup.Match> matches = new ArrayList<>();
        work.reserve(BYTES_PER_MATCH);
        for (Shortlist.Entry entry : shortlist.ranked()) {
            matches.add(match(entry, pattern));
        }
        return matches;
    }

    private Lookup.Match match(Shortlist.Entry entry, int[] pattern) {
        work.reserve(BYTES_PER_MATCH);
        work.tick(100);
        int index = entry.index();
        return new Lookup.Match(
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
            Costs costs = model.forPattern(pattern.length);
            return model.isPartial()
                    ? Objects.requireNonNull(parts.align(text, pattern, costs, entry.distance(), aligner))
                            .steps()
                    : aligner.align(text, pattern, costs, entry.distance());
        }
    }
}

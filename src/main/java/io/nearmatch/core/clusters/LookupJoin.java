package io.nearmatch.core.clusters;

import io.nearmatch.core.Choice;
import io.nearmatch.core.Engine;
import io.nearmatch.core.Router;
import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Score;
import io.nearmatch.core.list.Dictionary;
import io.nearmatch.core.lookup.LookupCriteria;
import io.nearmatch.core.lookup.LookupEngine;
import io.nearmatch.core.lookup.LookupJob;
import io.nearmatch.core.lookup.run.Lookup;
import io.nearmatch.core.lookup.score.ScoreIndex;
import io.nearmatch.core.text.fold.Folding;
import java.util.List;
import java.util.Objects;

/** Looks each entry up among the others. It suits bounds that pay for too many edits to leave a telling piece whole. */
public final class LookupJoin implements ClusterEngine {
    private final Router<LookupJob, Engine<LookupJob>> engines;

    public LookupJoin(List<? extends Engine<LookupJob>> lookupEngines) {
        this.engines = new Router<>(TASK, lookupEngines);
    }

    @Override
    public String name() {
        return "lookups";
    }

    @Override
    public String description() {
        return "Looks each entry up among the others, with the lookup engine that auto picks. Serves every edit metric, and words.";
    }

    @Override
    public boolean supports(ClusterJob job) {
        return job.countsEdits() || job.measure == Score.WORDS;
    }

    @Override
    public double estimate(ClusterJob job) {
        LookupJob usual = usualLookup(job);
        return job.distinct.size() * engines.route(Router.AUTO, usual).estimate(usual);
    }

    private static LookupJob usualLookup(ClusterJob job) {
        int size = Math.max(1, job.distinct.size());
        int length = job.meanLength();
        long bound = job.countsEdits() ? job.bound.forPair(job.model(), length, length) : job.bound.forScore();
        return new LookupJob(job.distinct.dictionary, size, length, job.measure, bound, size);
    }

    @Override
    public void link(ClusterJob job, Forest forest, Work work) {
        Dictionary dictionary = job.distinct.dictionary;
        LookupCriteria options = new LookupCriteria(job.measure, Folding.NONE, job.bound, dictionary.size(), false);
        Engine<LookupJob> engine = engines.route(Router.AUTO, usualLookup(job));
        ScoreIndex index = job.measure instanceof Score score ? ScoreIndex.of(score, dictionary, work) : null;
        if (index == null) {
            ((LookupEngine) engine).prepareToShare(dictionary, work);
        }
        job.eachPlace(work, own -> {
            Lookup lookup = new Lookup(
                    Choice.only(engine), dictionary, score -> Objects.requireNonNull(index), 1, options, own);
            return place -> {
                if (!forest.isOneTree()) {
                    try (Work.Scope scratch = own.scope()) {
                        lookup.eachNearest(
                                dictionary.symbols(place, scratch),
                                other -> job.isSymmetric() && other > place || forest.areJoined(place, other),
                                other -> forest.join(place, other));
                    }
                }
            };
        });
    }
}

package io.nearmatch.core.lookup.run;

import io.nearmatch.core.Choice;
import io.nearmatch.core.Engine;
import io.nearmatch.core.Work;
import io.nearmatch.core.lookup.LookupEngine;
import io.nearmatch.core.lookup.LookupJob;
import io.nearmatch.core.lookup.Nearest;
import java.util.List;

/**
 * Picks an engine for each pattern. No estimate can know how near the nearest entries are, so an engine whose time
 * depends on that gets only as long as the runner-up would take, and is passed over once it has wasted more than it saved.
 */
final class LookupChoice {
    /** A failed try then costs less than twice the right choice. */
    private static final double SHARE_OF_RUNNER_UP = 0.8;

    /** Patterns that are passed on untried slowly earn another try, since a batch can change its kind midway. */
    private static final double TRIES_EARNED_BY_A_PASS = 1.0 / 16;

    private static final double MOST_TRIES_IN_HAND = 8;

    private final Choice<LookupJob, Engine<LookupJob>> engines;
    private double triesInHand = 2;

    LookupChoice(Choice<LookupJob, Engine<LookupJob>> engines) {
        this.engines = engines;
    }

    void find(LookupJob job, Nearest nearest, Work work) {
        LookupEngine first = (LookupEngine) engines.route(List.of(job));
        LookupEngine second = first.mayGiveUp() ? (LookupEngine) engines.runnerUp(first, job) : null;
        if (second == null) {
            run(first, job, nearest, Double.POSITIVE_INFINITY, work);
            return;
        }
        if (triesInHand >= 1) {
            run(first, job, nearest, SHARE_OF_RUNNER_UP * second.estimate(job), work);
            if (!nearest.isGivenUp()) {
                triesInHand = Math.min(MOST_TRIES_IN_HAND, triesInHand + 1);
                return;
            }
            engines.count(first, -1);
            nearest.startOver();
            triesInHand--;
        }
        triesInHand += TRIES_EARNED_BY_A_PASS;
        run(second, job, nearest, Double.POSITIVE_INFINITY, work);
    }

    private void run(LookupEngine engine, LookupJob job, Nearest nearest, double nanos, Work work) {
        engines.count(engine, 1);
        engine.prepare(job.dictionary(), work);
        nearest.allow(nanos);
        engine.find(job.dictionary(), nearest, work);
    }
}

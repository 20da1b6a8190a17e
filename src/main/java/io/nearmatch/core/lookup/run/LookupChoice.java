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
    private static final int PASSES_FOR_A_TRY = 16;

    private static final double FIRST_TRIES = 2;
    private static final double MOST_TRIES_IN_HAND = 8;

    /** The engine for a pattern, and whether it has found the entries already. */
    record Outcome(LookupEngine engine, boolean found) {}

    private final Choice<LookupJob, Engine<LookupJob>> engines;
    private double triesInHand;

    private LookupChoice(Choice<LookupJob, Engine<LookupJob>> engines, double triesInHand) {
        this.engines = engines;
        this.triesInHand = triesInHand;
    }

    static LookupChoice hopeful(Choice<LookupJob, Engine<LookupJob>> engines) {
        return new LookupChoice(engines, FIRST_TRIES);
    }

    /** For a part of a batch whose first tries failed, as if this many patterns had been passed on before it. */
    static LookupChoice wary(Choice<LookupJob, Engine<LookupJob>> engines, int passed) {
        return new LookupChoice(engines, (double) (passed % PASSES_FOR_A_TRY) / PASSES_FOR_A_TRY);
    }

    /** Runs an engine that may give up. One that is sure to finish is left to the caller, who may have more for it. */
    Outcome attempt(LookupJob job, Nearest nearest, Work work) {
        LookupEngine first = (LookupEngine) engines.route(List.of(job));
        LookupEngine second = first.mayGiveUp() ? (LookupEngine) engines.runnerUp(first, job) : null;
        if (second == null) {
            return new Outcome(first, false);
        }
        if (triesInHand >= 1) {
            first.prepare(job.dictionary(), work);
            // Most tries succeed, so a pattern that is given up has little company.
            nearest.allow(SHARE_OF_RUNNER_UP * second.estimate(job.inCompany(Math.min(2, job.together()))));
            try (Work.Scope scratch = work.scope()) {
                first.find(job.dictionary(), nearest, scratch);
            }
            if (!nearest.isGivenUp()) {
                triesInHand = Math.min(MOST_TRIES_IN_HAND, triesInHand + 1);
                return new Outcome(first, true);
            }
            nearest.startOver();
            triesInHand--;
        }
        triesInHand += 1.0 / PASSES_FOR_A_TRY;
        return new Outcome(second, false);
    }
}

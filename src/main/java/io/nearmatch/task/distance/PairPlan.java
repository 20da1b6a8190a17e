package io.nearmatch.task.distance;

import io.nearmatch.core.Engine;
import io.nearmatch.core.Work;
import io.nearmatch.core.cost.CostModel;
import io.nearmatch.core.cost.Score;
import io.nearmatch.core.distance.DistanceEngine;
import io.nearmatch.core.distance.DistanceJob;
import io.nearmatch.core.distance.PairScorer;
import io.nearmatch.core.distance.run.PairMatcher;
import io.nearmatch.core.distance.tokens.TokenKind;
import io.nearmatch.core.distance.tokens.TokenPair;
import io.nearmatch.core.text.fold.Folding;

/** A request's checked options and its engine. {@code aligns} says that the caller asked for alignments. */
record PairPlan(Engine<DistanceJob> engine, DistanceJob job, Folding folding, TokenKind unit, boolean aligns) {
    PairAnswers open(boolean align, Work work) {
        return unit == TokenKind.CHARACTER
                ? byCharacters(folding, align, work)
                : new TokenAnswers(
                        byCharacters(Folding.NONE, align, work), new TokenPair(unit, folding, work), align, work);
    }

    private PairAnswers byCharacters(Folding folds, boolean align, Work work) {
        if (engine instanceof DistanceEngine edits && job.measure() instanceof CostModel model) {
            return new PairAnswers.ByEdits(
                    edits, model, new PairMatcher(edits, model, folds, job.bound(), align, work), job.traced());
        }
        return new PairAnswers.ByScore((PairScorer) engine, (Score) job.measure(), folds, job.bound(), work);
    }
}

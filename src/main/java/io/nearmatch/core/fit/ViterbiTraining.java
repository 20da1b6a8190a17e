package io.nearmatch.core.fit;

import io.nearmatch.core.Refusal;
import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Bound;
import io.nearmatch.core.cost.CostModel;
import io.nearmatch.core.cost.CostOverrides;
import io.nearmatch.core.cost.Metric;
import io.nearmatch.core.distance.DistanceEngine;
import io.nearmatch.core.distance.StringPair;
import io.nearmatch.core.distance.run.PairMatcher;
import io.nearmatch.core.distance.table.GuidedBand;
import io.nearmatch.core.distance.unit.UnitEngine;
import io.nearmatch.core.text.fold.Folding;
import java.util.Objects;

/**
 * Aligns each pair, prices each edit by how often the alignments use it, and does so again under those prices. Unit costs
 * leave many alignments tied, and the later rounds settle them for the edits that other pairs have too.
 */
public final class ViterbiTraining implements FitEngine {
    private static final int ROUNDS = 3;

    @Override
    public String name() {
        return "viterbi-training";
    }

    @Override
    public String description() {
        return "Aligns the pairs and prices each edit by its frequency, in three rounds.";
    }

    @Override
    public boolean supports(FitJob job) {
        return true;
    }

    @Override
    public CostOverrides fit(FitJob job, Work work) {
        CostOverrides costs = round(job, UnitEngine.ADAPTIVE, Metric.OSA.model(), work);
        for (int round = 1; round < ROUNDS; round++) {
            costs = round(job, new GuidedBand(), BASE.model(costs, Folding.NONE, work), work);
        }
        return costs;
    }

    private static CostOverrides round(FitJob job, DistanceEngine engine, CostModel model, Work work) {
        try (Work.Scope counting = work.scope()) {
            EditCounts counts = new EditCounts(counting);
            for (int index = 0; index < job.pairs().size(); index++) {
                StringPair pair = job.pairs().get(index);
                try (Work.Scope scratch = work.scope()) {
                    PairMatcher.Match match = new PairMatcher(engine, model, job.folding(), Bound.NONE, true, scratch)
                            .match(pair.text(), pair.pattern());
                    Objects.requireNonNull(Objects.requireNonNull(match).alignment())
                            .forEach(counts::add);
                } catch (Refusal refusal) {
                    throw refusal.at("pairs[" + index + "]");
                }
            }
            return new Prices(counts, job.folding(), work).overrides();
        }
    }
}

package io.nearmatch.core.lookup.scan;

import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Costs;
import io.nearmatch.core.cost.Score;
import io.nearmatch.core.list.Dictionary;
import io.nearmatch.core.lookup.LookupEngine;
import io.nearmatch.core.lookup.LookupJob;
import io.nearmatch.core.lookup.LookupTimings;
import io.nearmatch.core.lookup.Nearest;
import io.nearmatch.core.lookup.score.ScoreEngine;
import io.nearmatch.core.lookup.score.ScoreIndex;
import io.nearmatch.core.text.Extent;
import java.util.function.IntToDoubleFunction;

/** Goes through the entries in order, passing over those whose symbols alone put them out of reach. */
public final class Scan implements LookupEngine, ScoreEngine {

    @Override
    public String name() {
        return "scan";
    }

    @Override
    public String description() {
        return "Compares the pattern with each entry, under a bound that falls as near ones turn up. Serves every metric.";
    }

    @Override
    public boolean supports(LookupJob job) {
        return true;
    }

    @Override
    public double estimate(LookupJob job) {
        if (job.measure() instanceof Score) {
            return Double.POSITIVE_INFINITY;
        }
        double passing = job.shareOfLengths()
                * Math.min(1, 2 * job.edits() / (job.extent() == Extent.WHOLE ? job.meanLength() : 1));
        return job.dictionary().size() * (LookupTimings.SCAN_SIGNATURE + passing * job.nanosToExamine());
    }

    /** Where entries share their symbols, as barcodes and URLs do, nearly all of them have to be measured. */
    @Override
    public boolean mayGiveUp() {
        return true;
    }

    @Override
    public void find(Dictionary dictionary, Nearest nearest, Work work) {
        Costs costs = nearest.costs();
        long signature = Dictionary.signature(nearest.pattern());
        // A symbol that only one side has must be substituted or fall in a gap.
        long perTextSymbol =
                costs.model().isPartial() ? 0 : Math.min(costs.cheapestSubstitute(), costs.cheapestDelete());
        long perPatternSymbol = Math.min(costs.cheapestSubstitute(), costs.cheapestInsert());
        for (int index = 0; index < dictionary.size(); index++) {
            long other = dictionary.signatureOf(index);
            long floor = Math.max(
                    Long.bitCount(other & ~signature) * perTextSymbol,
                    Long.bitCount(signature & ~other) * perPatternSymbol);
            if (floor <= nearest.bound() && floor <= nearest.shortlist().wanted(index)) {
                if (nearest.giveUpIfLate()) {
                    return;
                }
                nearest.examine(index);
            }
            work.tick(3);
        }
    }

    @Override
    public Finder open(ScoreIndex index, Work work) {
        return (pattern, shortlist, scratch) -> {
            IntToDoubleFunction similarity = index.similarityTo(pattern, scratch);
            for (int entry = 0; entry < index.dictionary().size(); entry++) {
                shortlist.offer(entry, Score.distance(similarity.applyAsDouble(entry)));
            }
        };
    }
}

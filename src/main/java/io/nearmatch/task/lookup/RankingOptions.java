package io.nearmatch.task.lookup;

import io.nearmatch.core.Refusal;
import io.nearmatch.core.Work;
import io.nearmatch.core.lookup.Ranking;
import io.nearmatch.json.Amounts;
import io.nearmatch.json.schema.Doc;
import io.nearmatch.json.schema.Limited;
import io.nearmatch.json.schema.ListLimit;
import io.nearmatch.task.options.CandidateOptions;
import io.nearmatch.task.options.Fields;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The order of a lookup's matches. */
record RankingOptions(
        @Doc(
                value =
                        "The order, which also decides what limit keeps: distance (the default), similarity, or likelihood, which favours common entries and needs counts.",
                oneOf = {"distance", "similarity", "likelihood"})
        @Nullable
        String rankBy,

        @Doc("How common each of the candidates is: a whole number for each, where 0 counts as 1.")
        @Limited(ListLimit.CANDIDATES)
        @Nullable
        List<Long> counts,

        @Doc(
                "Likelihood ranks by distance + countWeight × ln(the highest count / the entry's). 0.08 by default, and from 0 to 1,000.")
        @Nullable
        BigDecimal countWeight) {

    private static final int HEAVIEST_WEIGHT = 1000;

    Ranking resolve() {
        return new Ranking(
                Fields.choice("rankBy", rankBy, Ranking.By.DISTANCE),
                countWeight == null
                        ? Ranking.USUAL_WEIGHT
                        : Amounts.within("countWeight", countWeight, 0, HEAVIEST_WEIGHT)
                                .doubleValue());
    }

    long @Nullable [] countsOf(CandidateOptions entries, Work work) {
        if (counts == null) {
            return null;
        }
        List<@Nullable String> candidates = entries.inline().candidates();
        if (candidates == null) {
            throw Refusal.invalid("counts: they go with candidates, and a corpus takes its counts from its file."
                    + " Send candidates, or leave counts out.");
        }
        long[] given = work.longs(counts.size());
        Arrays.setAll(given, counts::get);
        Fields.checkCounts(given, candidates.size());
        return given;
    }
}

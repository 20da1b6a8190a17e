package io.nearmatch.task.options;

import io.nearmatch.core.semilocal.Scoring;
import io.nearmatch.json.Amounts;
import io.nearmatch.json.schema.Doc;
import java.math.BigDecimal;

@Doc(
        value =
                "Alignment scores from −1,000 to 1,000, with up to three decimals. Match must be above mismatch and above two gaps.",
        name = "Scoring")
public record ScoringJson(
        @Doc("For two equal units.") BigDecimal match,

        @Doc("For two different units; never less than two gaps in effect.")
        BigDecimal mismatch,

        @Doc("For a unit that is paired with none.") BigDecimal gap) {

    private static final long LARGEST = 1000;

    public Scoring scoring() {
        return Scoring.of(
                Amounts.thousandths("scoring.match", match, -LARGEST, LARGEST),
                Amounts.thousandths("scoring.mismatch", mismatch, -LARGEST, LARGEST),
                Amounts.thousandths("scoring.gap", gap, -LARGEST, LARGEST));
    }
}

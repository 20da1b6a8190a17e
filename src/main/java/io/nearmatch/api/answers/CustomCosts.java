package io.nearmatch.api.answers;

import io.nearmatch.json.schema.Doc;
import io.nearmatch.json.schema.JsonName;
import io.nearmatch.json.schema.OmitNull;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The option {@code costs}, which fitting gives as its answer. */
@Doc(
        value =
                "Overrides any part of the metric. A cost has up to three decimals and is at most 1,000; only a substitution may cost 0.",
        name = "Costs")
public record CustomCosts(
        @Doc("Adding a character of the pattern.") @Nullable BigDecimal insert,

        @Doc("Dropping a character of the text.") @Nullable BigDecimal delete,

        @Doc("Any substitution that is not listed; replaces the metric's whole table.") @Nullable
        BigDecimal substitute,

        @Doc("Swapping two neighbours.") @OmitNull @Nullable BigDecimal transpose,

        @Doc("One-way prices for pairs of characters.") @Nullable
        List<SubstitutionCost> substitutions,

        @Doc("Prices for adding particular characters.") @Nullable
        List<GapCost> insertions,

        @Doc("Prices for dropping particular characters.") @Nullable
        List<GapCost> deletions) {

    @Doc("The price of one substitution.")
    public record SubstitutionCost(
            @Doc("A character of the text.") String from,

            @Doc("A character of the pattern.") String to,

            @Doc("From 0 to 1,000.") BigDecimal cost) {}

    @Doc("The price of adding or dropping one character.")
    public record GapCost(
            @Doc("One character.") @JsonName("char") String character,

            @Doc("Above 0, up to 1,000.") BigDecimal cost) {}
}

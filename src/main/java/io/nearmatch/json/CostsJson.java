package io.nearmatch.json;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import io.nearmatch.core.Refusal;
import io.nearmatch.core.Views;
import io.nearmatch.core.cost.CostOverrides;
import io.nearmatch.core.cost.Costs;
import io.nearmatch.core.cost.Thousandths;
import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

@Schema(
        name = "Costs",
        description =
                "Overrides any part of the metric. A cost has up to three decimals and is at most 1,000; only a substitution may cost 0.")
public record CostsJson(
        @Schema(description = "Adding a character of the pattern.") @Nullable
        BigDecimal insert,

        @Schema(description = "Dropping a character of the text.") @Nullable
        BigDecimal delete,

        @Schema(description = "Any substitution that is not listed; replaces the metric's whole table.") @Nullable
        BigDecimal substitute,

        @Schema(description = "Swapping two neighbours.") @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
        BigDecimal transpose,

        @Schema(description = "One-way prices for pairs of characters.") @Nullable
        List<Substitution> substitutions,

        @Schema(description = "Prices for adding particular characters.") @Nullable
        List<Gap> insertions,

        @Schema(description = "Prices for dropping particular characters.") @Nullable
        List<Gap> deletions) {

    @Schema(name = "SubstitutionCost", description = "The price of one substitution.")
    public record Substitution(
            @Schema(description = "A character of the text.")
            String from,

            @Schema(description = "A character of the pattern.")
            String to,

            @Schema(description = "From 0 to 1,000.") BigDecimal cost) {}

    @Schema(name = "GapCost", description = "The price of adding or dropping one character.")
    public record Gap(
            @Schema(description = "One character.") @JsonProperty("char")
            String character,

            @Schema(description = "Above 0, up to 1,000.") BigDecimal cost) {}

    public static CostsJson of(CostOverrides costs) {
        Function<CostOverrides.Gap, Gap> gap = entry -> new Gap(entry.character(), Thousandths.toDecimal(entry.cost()));
        return new CostsJson(
                decimal(costs.insert()),
                decimal(costs.delete()),
                decimal(costs.substitute()),
                decimal(costs.transpose()),
                Views.map(
                        costs.substitutions(),
                        pair -> new Substitution(pair.from(), pair.to(), Thousandths.toDecimal(pair.cost()))),
                Views.map(costs.insertions(), gap),
                Views.map(costs.deletions(), gap));
    }

    private static @Nullable BigDecimal decimal(@Nullable Long thousandths) {
        return thousandths == null ? null : Thousandths.toDecimal(thousandths);
    }

    public static CostOverrides overrides(@Nullable CostsJson costs) {
        if (costs == null) {
            return CostOverrides.NONE;
        }
        return new CostOverrides(
                costs.insert == null ? null : positive("costs.insert", costs.insert),
                costs.delete == null ? null : positive("costs.delete", costs.delete),
                costs.substitute == null ? null : price("costs.substitute", costs.substitute),
                costs.transpose == null ? null : positive("costs.transpose", costs.transpose),
                each(
                        "substitutions",
                        costs.substitutions,
                        (field, pair) -> new CostOverrides.Substitution(pair.from, pair.to, price(field, pair.cost))),
                each("insertions", costs.insertions, CostsJson::gap),
                each("deletions", costs.deletions, CostsJson::gap));
    }

    private static CostOverrides.Gap gap(String field, Gap gap) {
        return new CostOverrides.Gap(gap.character, positive(field, gap.cost));
    }

    private static <A, B> List<B> each(String name, @Nullable List<A> entries, BiFunction<String, A, B> convert) {
        return entries == null
                ? List.of()
                : IntStream.range(0, entries.size())
                        .mapToObj(i -> convert.apply("costs." + name + "[" + i + "].cost", entries.get(i)))
                        .toList();
    }

    private static long price(String field, BigDecimal cost) {
        return Amounts.thousandths(field, cost, 0, Costs.DEAREST / Costs.UNIT);
    }

    private static long positive(String field, BigDecimal cost) {
        if (cost.signum() <= 0) {
            throw Refusal.invalid(field + ": it must be positive; only a substitution may cost 0. Send 0.001 or more.");
        }
        return price(field, cost);
    }
}

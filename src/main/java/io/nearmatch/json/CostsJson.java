package io.nearmatch.json;

import io.nearmatch.api.answers.CustomCosts;
import io.nearmatch.api.answers.CustomCosts.GapCost;
import io.nearmatch.api.answers.CustomCosts.SubstitutionCost;
import io.nearmatch.core.Refusal;
import io.nearmatch.core.Views;
import io.nearmatch.core.cost.CostOverrides;
import io.nearmatch.core.cost.Costs;
import io.nearmatch.core.cost.Thousandths;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Costs as callers and files write them, to and from thousandths. */
public final class CostsJson {
    private CostsJson() {}

    public static CustomCosts of(CostOverrides costs) {
        Function<CostOverrides.ListedGap, GapCost> gap =
                entry -> new GapCost(entry.character(), Thousandths.toDecimal(entry.cost()));
        return new CustomCosts(
                decimal(costs.insert()),
                decimal(costs.delete()),
                decimal(costs.substitute()),
                decimal(costs.transpose()),
                Views.map(
                        costs.substitutions(),
                        pair -> new SubstitutionCost(pair.from(), pair.to(), Thousandths.toDecimal(pair.cost()))),
                Views.map(costs.insertions(), gap),
                Views.map(costs.deletions(), gap));
    }

    private static @Nullable BigDecimal decimal(@Nullable Long thousandths) {
        return thousandths == null ? null : Thousandths.toDecimal(thousandths);
    }

    public static CostOverrides overrides(@Nullable CustomCosts costs) {
        if (costs == null) {
            return CostOverrides.NONE;
        }
        return new CostOverrides(
                costs.insert() == null ? null : positive("costs.insert", costs.insert()),
                costs.delete() == null ? null : positive("costs.delete", costs.delete()),
                costs.substitute() == null ? null : price("costs.substitute", costs.substitute()),
                costs.transpose() == null ? null : positive("costs.transpose", costs.transpose()),
                each(
                        "substitutions",
                        costs.substitutions(),
                        (field, pair) ->
                                new CostOverrides.Substitution(pair.from(), pair.to(), price(field, pair.cost()))),
                each("insertions", costs.insertions(), CostsJson::gap),
                each("deletions", costs.deletions(), CostsJson::gap));
    }

    private static CostOverrides.ListedGap gap(String field, GapCost gap) {
        return new CostOverrides.ListedGap(gap.character(), positive(field, gap.cost()));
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

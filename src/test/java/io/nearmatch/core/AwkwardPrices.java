package io.nearmatch.core;

import io.nearmatch.core.cost.CostModel;
import io.nearmatch.core.cost.CostOverrides;
import io.nearmatch.core.cost.Metric;
import io.nearmatch.core.text.fold.Folding;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Prices at both ends of what a caller may send and at the edges of a lane, and alphabets small and huge. */
public final class AwkwardPrices {
    public static final String HAN =
            IntStream.range(0x4E00, 0x5E00).mapToObj(Character::toString).collect(Collectors.joining());

    private static final List<Long> PRICES = List.of(
            1L, 7L, 333L, 1000L, 1000L, 3999L, 4000L, 4001L, 7999L, 8001L, 15_999L, 40_010L, 999_999L, 1_000_000L);

    private AwkwardPrices() {}

    public static RandomCases cases(long seed) {
        return seed % 5 == 0 ? new RandomCases(seed, HAN) : new RandomCases(seed);
    }

    public static CostModel model(RandomCases cases) {
        if (cases.random.nextInt(3) == 0) {
            return cases.pick(List.of(Metric.TYPO, Metric.SHAPE, Metric.KEYBOARD))
                    .model();
        }
        CostOverrides overrides = new CostOverrides(
                priceOrNone(cases),
                priceOrNone(cases),
                priceOrNone(cases),
                priceOrNone(cases),
                Stream.generate(() -> new CostOverrides.Substitution(
                                cases.string(1),
                                cases.string(1),
                                cases.random.nextInt(3) == 0 ? 0 : cases.pick(PRICES)))
                        .limit(cases.random.nextInt(4))
                        .toList(),
                gaps(cases),
                gaps(cases));
        return cases.pick(Metric.BUILT_IN).model(overrides, Folding.NFC, Work.unlimited());
    }

    private static List<CostOverrides.ListedGap> gaps(RandomCases cases) {
        return Stream.generate(() -> new CostOverrides.ListedGap(cases.string(1), cases.pick(PRICES)))
                .limit(cases.random.nextInt(2))
                .toList();
    }

    private static Long priceOrNone(RandomCases cases) {
        return cases.random.nextBoolean() ? cases.pick(PRICES) : null;
    }
}

package io.nearmatch.core.distance.lanes;

import static org.assertj.core.api.Assertions.assertThat;

import io.nearmatch.core.AwkwardPrices;
import io.nearmatch.core.PlainDistance;
import io.nearmatch.core.RandomCases;
import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Bound;
import io.nearmatch.core.cost.CostModel;
import io.nearmatch.core.cost.CostOverrides;
import io.nearmatch.core.cost.Costs;
import io.nearmatch.core.cost.Metric;
import io.nearmatch.core.simd.weighted.WeightedKernel;
import io.nearmatch.core.text.fold.Folding;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class WeightedLanesTest {
    private static final List<WeightedKernel> TWINS = List.of(WeightedKernel.SCALAR, WeightedKernel.BEST);

    private static int[] symbols(String text) {
        return text.codePoints().toArray();
    }

    private static long distance(int[] text, int[] pattern, CostModel model) {
        return PlainDistance.of(text, pattern, model.forPattern(pattern.length));
    }

    /** The same lanes are used again, so that nothing stale can pass. */
    @Property(tries = 400)
    void bothTwinsGiveTheDistanceOrAFloor(@ForAll long seed) {
        RandomCases cases = AwkwardPrices.cases(seed);
        CostModel model = AwkwardPrices.model(cases);
        for (WeightedKernel kernel : TWINS) {
            WeightedLanes lanes = new WeightedLanes(model, kernel, Work.unlimited());
            for (int load = 0; load < 3; load++) {
                String source = cases.string(cases.random.nextInt(30));
                int[][] texts = new int[1 + cases.random.nextInt(lanes.capacity())][];
                Arrays.setAll(texts, lane -> relative(cases, source));
                lanes.clear();
                Arrays.stream(texts).forEach(lanes::add);
                for (int round = 0; round < 3; round++) {
                    compare(cases, model, lanes, texts, source);
                }
            }
        }
    }

    private static int[] relative(RandomCases cases, String source) {
        return symbols(
                cases.random.nextInt(4) == 0
                        ? cases.string(cases.random.nextInt(40))
                        : cases.mutated(source, cases.random.nextInt(6)));
    }

    private static void compare(RandomCases cases, CostModel model, WeightedLanes lanes, int[][] texts, String source) {
        boolean shared = cases.random.nextBoolean();
        int[][] patterns = new int[texts.length][];
        long[] distances = new long[texts.length];
        long[] bounds = new long[texts.length];
        LanePattern[] prepared = new LanePattern[texts.length];
        for (int lane = 0; lane < texts.length; lane++) {
            patterns[lane] = shared && lane > 0 ? patterns[0] : relative(cases, source);
            distances[lane] = distance(texts[lane], patterns[lane], model);
            long tight = Math.min(Bound.UNBOUNDED, distances[lane]);
            bounds[lane] = shared && lane > 0
                    ? bounds[0]
                    : cases.pick(List.of(Bound.UNBOUNDED, cases.bound(), tight, tight, Math.max(0, tight - 1)));
            prepared[lane] = lanes.prepare(patterns[lane], Work.unlimited());
        }
        if (shared) {
            lanes.compare(prepared[0], bounds[0]);
        } else {
            lanes.compare(prepared, bounds);
        }
        for (int lane = 0; lane < texts.length; lane++) {
            long floor = lanes.floor(lane);
            if (floor <= bounds[lane] && lanes.isExact(lane)) {
                assertThat(floor).isEqualTo(distances[lane]);
            } else if (distances[lane] <= bounds[lane]) {
                assertThat(floor).isLessThanOrEqualTo(distances[lane]);
            }
            assertThat(lanes.filledCells(lane)).isBetween(0L, (long) texts[lane].length * patterns[lane].length);
        }
    }

    @Test
    void distancesFarBeyondSixteenBitsAreExact() {
        RandomCases cases = new RandomCases(1, "aabcde ");
        int[] text = symbols(cases.string(600));
        int[] pattern = symbols(cases.string(500));
        for (CostModel model : List.of(
                Metric.TYPO.model(), Metric.SHAPE.model(), uniform(4000, 7999, 1), uniform(1_000_000, 999_000, 1000))) {
            for (WeightedKernel kernel : TWINS) {
                WeightedLanes lanes = new WeightedLanes(model, kernel, Work.unlimited());
                lanes.add(text);
                lanes.compare(lanes.prepare(pattern, Work.unlimited()), Bound.UNBOUNDED);
                assertThat(lanes.isExact(0)).isTrue();
                assertThat(lanes.floor(0)).isGreaterThan(1 << 16).isEqualTo(distance(text, pattern, model));
                assertThat(lanes.filledCells(0)).isEqualTo(600 * 500);
            }
        }
    }

    @Test
    void theLongestStringsAtTheDearestGapsDoNotOverflow() {
        int[] text = symbols("ab".repeat(WeightedLanes.LONGEST / 2) + "c");
        int[] pattern = text.clone();
        pattern[0] = 'b';
        pattern[1] = 'a';
        for (WeightedKernel kernel : TWINS) {
            WeightedLanes lanes = new WeightedLanes(uniform(4000, 1000, 1), kernel, Work.unlimited());
            lanes.add(text);
            lanes.compare(lanes.prepare(pattern, Work.unlimited()), Costs.UNIT);
            assertThat(lanes.floor(0)).isEqualTo(1);
            // The main diagonal, and one on each side for swaps.
            assertThat(lanes.filledCells(0)).isEqualTo(3L * WeightedLanes.LONGEST - 2);
        }
    }

    @Test
    void anAlphabetTooLargeToKeepEveryPriceIsExactToo() {
        RandomCases cases = new RandomCases(1, AwkwardPrices.HAN);
        String source = cases.string(3000);
        int[] text = symbols(source);
        int[] pattern = symbols(source.substring(0, 2990) + source.charAt(2991) + source.charAt(2990));
        int[] tail = Arrays.copyOfRange(text, 2989, 3000);
        long expected = distance(tail, Arrays.copyOfRange(pattern, 2989, 2992), Metric.TYPO.model());
        for (WeightedKernel kernel : TWINS) {
            WeightedLanes lanes = new WeightedLanes(Metric.TYPO.model(), kernel, Work.unlimited());
            lanes.add(text);
            lanes.compare(new LanePattern[] {lanes.prepare(pattern, Work.unlimited())}, new long[] {10 * Costs.UNIT});
            assertThat(lanes.floor(0)).isEqualTo(expected);
        }
    }

    @Test
    void aTextThatIsOverItsBoundIsGivenUpEarly() {
        WeightedLanes lanes = new WeightedLanes(Metric.TYPO.model(), Work.unlimited());
        lanes.add(symbols("abc".repeat(300)));
        lanes.compare(lanes.prepare(symbols("xyz".repeat(300)), Work.unlimited()), 20 * Costs.UNIT);
        assertThat(lanes.floor(0)).isGreaterThan(20 * Costs.UNIT);
        assertThat(lanes.filledCells(0)).isBetween(1L, 900L * 50 / 4);
    }

    private static CostModel uniform(long gap, long substitute, long swap) {
        return Metric.OSA.model(
                new CostOverrides(gap, gap, substitute, swap, List.of(), List.of(), List.of()),
                Folding.NFC,
                Work.unlimited());
    }
}

package io.nearmatch.core.partial;

import static org.assertj.core.api.Assertions.assertThat;

import io.nearmatch.core.Alignments;
import io.nearmatch.core.AwkwardPrices;
import io.nearmatch.core.PlainDistance;
import io.nearmatch.core.RandomCases;
import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Bound;
import io.nearmatch.core.cost.CostModel;
import io.nearmatch.core.cost.Costs;
import io.nearmatch.core.distance.Alignment;
import io.nearmatch.core.distance.align.Aligner;
import io.nearmatch.core.text.Extent;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class PartialComparerTest {
    @Property(tries = 1000)
    void theDistanceIsThatOfTheNearestStretchAndTheRestIsSkipped(@ForAll long seed) {
        RandomCases cases = new RandomCases(seed);
        Extent extent = cases.pick(List.of(Extent.PREFIX, Extent.PART));
        CostModel model = (cases.random.nextInt(5) == 0 ? AwkwardPrices.model(cases) : cases.model()).over(extent);
        String pattern = cases.string(cases.length() - cases.random.nextInt(2));
        int[] wanted = pattern.codePoints().toArray();
        Costs costs = model.forPattern(wanted.length);
        Work work = Work.unlimited();
        PartialComparer comparer = new PartialComparer(work);
        // The second text meets what the comparer kept from the first.
        for (int round = 0; round < 2; round++) {
            String inside = cases.random.nextInt(3) == 0
                    ? cases.string(cases.random.nextInt(wanted.length + 1))
                    : cases.mutated(pattern, cases.random.nextInt(2 + wanted.length / 2));
            String text = cases.string(cases.random.nextInt(4)) + inside + cases.string(cases.random.nextInt(9));
            int[] symbols = text.codePoints().toArray();
            long expected = PlainDistance.ofNearest(symbols, wanted, costs);
            long bound = Math.min(
                    Bound.UNBOUNDED,
                    cases.pick(List.of(expected, Math.max(0, expected - 1), cases.bound(), Costs.NEVER)));

            Alignment found = comparer.align(symbols, wanted, costs, bound, new Aligner(work));

            if (expected > bound) {
                assertThat(found).isNull();
            } else {
                assertThat(found.distance()).isEqualTo(expected);
                Alignments.assertValid(found.steps(), text, pattern, costs, expected);
            }
        }
    }
}

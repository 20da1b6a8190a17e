package io.nearmatch.core.simd.block;

import static org.assertj.core.api.Assertions.assertThat;

import io.nearmatch.core.PlainDistance;
import io.nearmatch.core.RandomCases;
import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Costs;
import io.nearmatch.core.cost.Metric;
import io.nearmatch.core.simd.block.BlockKernel.Recurrence;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class BlockKernelTest {
    /** Two of the widest strips, so that one hands its swaps to the next. */
    private static final int ROWS = 1024;

    @Property(tries = 120)
    void bothTwinsGiveThePlainTablesLastRow(@ForAll long seed) {
        RandomCases cases = new RandomCases(seed);
        int symbols = cases.pick(List.of(2, 4, 30));
        int from = cases.random.nextInt(40);
        int to = from + cases.random.nextInt(cases.pick(List.of(5, 200, 1200)));
        int[] text = cases.random.ints(to + cases.random.nextInt(3), 0, symbols).toArray();
        int[] pattern = cases.random.ints(ROWS, 0, symbols).toArray();
        Recurrence recurrence = cases.pick(List.of(Recurrence.values()));
        Costs costs = Metric.builtIn(recurrence.name().toLowerCase(Locale.ROOT))
                .model()
                .forPattern(ROWS);
        long[][] table = PlainDistance.table(Arrays.copyOfRange(text, from, to), pattern, costs);
        byte[] expected = new byte[text.length];
        Arrays.fill(expected, BlockKernel.PH);
        for (int j = from; j < to; j++) {
            long step = table[j - from + 1][ROWS] - table[j - from][ROWS];
            expected[j] = step > 0 ? BlockKernel.PH : step < 0 ? BlockKernel.MH : 0;
        }
        for (BlockKernel kernel : List.of(new ScalarBlockKernel(), BlockKernel.best())) {
            byte[] steps = new byte[text.length];
            Arrays.fill(steps, BlockKernel.PH);
            int blocks = kernel.blocks();
            for (int top = 0; top < ROWS; top += blocks * Long.SIZE) {
                long[] masks = new long[(symbols + 1) * blocks];
                for (int row = 0; row < blocks * Long.SIZE; row++) {
                    masks[pattern[top + row] * blocks + row / Long.SIZE] |= 1L << row;
                }
                kernel.run(recurrence, masks, symbols, text, steps, from, to, Work.unlimited());
            }
            for (int j = from; j < to; j++) {
                steps[j] &= ~BlockKernel.SWAPS;
            }
            assertThat(steps).as("%s in %d lanes", recurrence, blocks).isEqualTo(expected);
        }
    }
}

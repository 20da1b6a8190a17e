package io.nearmatch.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class LongListTest {
    @Property(tries = 10)
    void longRangesSortLikeShortOnes(@ForAll long seed) {
        RandomCases cases = new RandomCases(seed);
        long[] values = cases.random
                .longs(200_000, 0, cases.pick(List.of(3L, 100_000L, Long.MAX_VALUE)))
                .toArray();
        long[] expected = values.clone();
        Arrays.sort(expected, 5, 199_000);
        LongList.sort(values, 5, 199_000, Work.unlimited());
        assertThat(values).isEqualTo(expected);
    }
}

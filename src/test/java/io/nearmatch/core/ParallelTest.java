package io.nearmatch.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ParallelTest {
    @Property(tries = 200)
    void everyPartRunsOnceAndIsAccountedFor(@ForAll long seed) {
        Work work = Workers.several(seed);
        int[] visits = new int[new Random(seed).nextInt(300)];
        Parallel.ranges(visits.length, 7, work, own -> own, (own, from, to) -> {
            for (int i = from; i < to; i++) {
                visits[i]++;
                own.reserve(10);
                own.fill(3);
                own.tick(50_000);
            }
            try (Work.Scope scratch = own.scope()) {
                scratch.reserve(100_000);
            }
        });
        assertThat(IntStream.of(visits)).allMatch(count -> count == 1);
        assertThat(List.of(work.reserved(), work.filledCells(), work.steps()))
                .containsExactly(10L * visits.length, 3L * visits.length, 50_000L * visits.length);
    }

    @Test
    void partsAreSpreadOverSeveralStates() {
        assertThat(Parallel.run(200, Workers.several(1), own -> own, (own, part) -> {}))
                .hasSizeBetween(2, 4);
    }

    @Property(tries = 200)
    void theLowestInvalidPartIsReported(@ForAll long seed) {
        int first = new Random(seed).nextInt(40);
        assertThatThrownBy(() -> Parallel.map(50, Workers.several(seed), (own, part) -> {
                    own.tick(500_000);
                    if (part >= first) {
                        throw Refusal.invalid("part " + part);
                    }
                    return part;
                }))
                .hasMessage("part " + first);
    }
}

package io.nearmatch.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Time is passed in, so nothing here waits. */
class WorkerPoolTest {
    private static final long MILLIS = 1_000_000;

    private final WorkerPool pool = new WorkerPool(1, 8);
    private long now = System.nanoTime() + 1000 * MILLIS;

    private boolean runs(WorkerPool.Ticket ticket) {
        return pool.await(ticket, System.nanoTime());
    }

    private boolean stepsAsideAfter(long millis, WorkerPool.Ticket ticket) {
        now += millis * MILLIS;
        return pool.stepAside(ticket, now);
    }

    @Test
    void theQueueIsBoundedAndALeaverFreesItsPlace() {
        List<WorkerPool.Ticket> tickets = Stream.generate(pool::enter).limit(9).toList();
        assertThat(pool.enter()).isNull();
        pool.leave(tickets.get(1));
        pool.leave(tickets.get(0));
        assertThat(tickets.stream().filter(this::runs)).containsExactly(tickets.get(2));
        assertThat(List.of(pool.active(), pool.depth())).containsExactly(1, 6);
    }

    @Test
    void aShortJobGoesOnAheadOfALongOneUntilItIsLongItself() {
        WorkerPool.Ticket older = pool.enter();
        stepsAsideAfter(0, older);
        WorkerPool.Ticket newer = pool.enter();
        assertThat(stepsAsideAfter(10, older)).isTrue();
        assertThat(stepsAsideAfter(1, newer)).as("within its slice").isFalse();
        assertThat(stepsAsideAfter(50, newer)).isFalse();
        assertThat(stepsAsideAfter(400, newer)).isTrue();
        assertThat(runs(older)).isTrue();
    }

    @Test
    void shortJobsDoNotStarveALongOne() {
        WorkerPool.Ticket starving = pool.enter();
        stepsAsideAfter(0, starving);
        WorkerPool.Ticket brief = pool.enter();
        assertThat(stepsAsideAfter(10, starving)).isTrue();
        assertThat(stepsAsideAfter(10, brief)).isFalse();
        // The long job has had a second, and is owed a tenth of the time since it came.
        WorkerPool.Ticket next = pool.enter();
        assertThat(stepsAsideAfter(11_000, brief)).isTrue();
        assertThat(runs(next)).isTrue();
        assertThat(stepsAsideAfter(10, next)).isTrue();
        assertThat(runs(starving)).isTrue();
    }

    @Test
    void inACrowdNewJobsTakeTurnsWithTheOldest() {
        List<WorkerPool.Ticket> tickets = Stream.generate(pool::enter).limit(8).toList();
        List<Integer> order = new ArrayList<>();
        for (int slice = 0; slice < 20; slice++) {
            WorkerPool.Ticket running =
                    tickets.stream().filter(this::runs).findFirst().orElseThrow();
            order.add(tickets.indexOf(running));
            stepsAsideAfter(6, running);
        }
        assertThat(order).startsWith(0, 1, 0, 2, 3, 0, 4, 5, 0, 6, 7).endsWith(0, 0, 0, 0);
    }
}

package io.nearmatch.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import io.nearmatch.core.Parallel;
import io.nearmatch.core.Refusal;
import io.nearmatch.core.Work;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.ObjIntConsumer;
import org.junit.jupiter.api.Test;
import org.springframework.util.unit.DataSize;

/** The parts here tick until they are told to end, so nothing depends on the machine's speed. */
class BorrowingTest {
    private static final Duration MINUTE = Duration.ofMinutes(1);

    private final WorkerPool pool = new WorkerPool(3, 0);
    private final MemoryBudget budget = new MemoryBudget(100 << 20);
    private final VariantCache variants = new VariantCache(budget);
    private final SimpleMeterRegistry registry = new SimpleMeterRegistry();
    private final Meters meters = new Meters(registry, pool, budget);
    private final AtomicInteger inParts = new AtomicInteger();
    private volatile boolean done;

    private void run(int workersPerRequest, int timeoutMillis, ObjIntConsumer<Work> whileWaiting) {
        Settings.Limits limits = new Settings.Limits(DataSize.ofMegabytes(1), 1, 1, 1, MINUTE, MINUTE, MINUTE, null);
        Settings settings = new Settings(null, 3, workersPerRequest, 0, List.of(), List.of(), MINUTE, MINUTE, limits);
        try (Call call = new Call(
                new Call.Shared(pool, variants, null, null, settings), new Lease(budget, variants, meters), meters)) {
            call.run(
                    "any",
                    timeoutMillis,
                    () -> Parallel.run(8, call.work(), own -> own, (own, part) -> {
                        inParts.incrementAndGet();
                        try {
                            while (!done) {
                                whileWaiting.accept(own, part);
                                LockSupport.parkNanos(200_000);
                                own.tick(1_000_000);
                            }
                        } finally {
                            inParts.decrementAndGet();
                        }
                    }));
        }
    }

    private CompletableFuture<Void> start(int workersPerRequest) {
        return CompletableFuture.runAsync(
                () -> run(workersPerRequest, 60_000, (own, part) -> {}), job -> new Thread(job).start());
    }

    private void assertAllIsBack() {
        assertThat(inParts).hasValue(0);
        assertThat(budget.used()).isZero();
        await().until(() -> pool.active() == 0 && pool.lent() == 0);
    }

    @Test
    void borrowedWorkersGoToJobsThatWaitAndThePartsEndOnTheJobsOwn() {
        CompletableFuture<Void> job = start(8);
        await().until(() -> inParts.get() == 3);
        assertThat(registry.get("nearmatch.pool.borrowed").gauge().value()).isEqualTo(2);
        List<WorkerPool.Ticket> others = new ArrayList<>();
        for (int other = 0; other < 2; other++) {
            await().until(() -> !pool.isFull());
            others.add(pool.enter());
            await().until(() -> others.stream().allMatch(WorkerPool.Ticket::isRunning) && pool.depth() == 0);
        }
        await().until(() -> pool.lent() == 0);
        done = true;
        job.join();
        others.forEach(pool::leave);
        assertThat(registry.get("nearmatch.borrowed.seconds").functionCounter().count())
                .isPositive();
        assertAllIsBack();
    }

    @Test
    void aSettingCapsTheWorkersOfOneRequest() {
        CompletableFuture<Void> job = start(2);
        await().during(Duration.ofMillis(100)).until(() -> inParts.get() == 2);
        done = true;
        job.join();
        assertAllIsBack();
    }

    @Test
    void theDeadlineStopsAllParts() {
        assertThatThrownBy(() -> run(8, 100, (own, part) -> {})).hasMessageContaining("100 ms ran out");
        assertAllIsBack();
    }

    @Test
    void thePartsShareTheJobsMemoryAndOneFailureEndsTheOthers() {
        Set<Integer> charged = ConcurrentHashMap.newKeySet();
        assertThatThrownBy(() -> run(8, 60_000, (own, part) -> own.reserve(charged.add(part) ? 40 << 20 : 0)))
                .isInstanceOfSatisfying(
                        Refusal.class, refusal -> assertThat(refusal.reason()).isEqualTo(Refusal.Reason.TOO_EXPENSIVE));
        assertAllIsBack();
    }
}

package io.nearmatch.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import io.nearmatch.core.Refusal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.util.unit.DataSize;

class MemoryTest {
    private static final long MIB = 1 << 20;
    private static final Duration MINUTE = Duration.ofMinutes(1);

    private static final Settings SETTINGS = new Settings(
            null,
            null,
            1,
            1,
            List.of(),
            List.of(),
            MINUTE,
            MINUTE,
            new Settings.Limits(DataSize.ofMegabytes(1), 1, 1, 1, MINUTE, MINUTE, MINUTE, null));

    private final WorkerPool pool = new WorkerPool(1, 1);
    private final MemoryBudget budget = new MemoryBudget(100 * MIB);
    private final VariantCache variants = new VariantCache(budget);
    private final Meters meters = new Meters(new SimpleMeterRegistry(), pool, budget);
    private final List<String> built = new ArrayList<>();

    private Call call(long megabytes) {
        Call call = new Call(
                new Call.Shared(pool, variants, null, null, SETTINGS), new Lease(budget, variants, meters), meters);
        call.work().reserve(megabytes * MIB);
        return call;
    }

    private void assertRefused(long megabytes, Refusal.Reason reason) {
        assertThatThrownBy(() -> call(megabytes))
                .isInstanceOfSatisfying(
                        Refusal.class, refusal -> assertThat(refusal.reason()).isEqualTo(reason));
    }

    private Call reading(String variant) {
        Call call = call(0);
        variants.get(List.of((Object[]) variant.split("/")), String.class, call, () -> {
            call.work().reserve(15 * MIB);
            built.add(variant);
            return variant;
        });
        return call;
    }

    @Test
    void largeRequestsLeaveRoomForSmallOnes() {
        assertRefused(91, Refusal.Reason.TOO_EXPENSIVE);
        try (Call large = call(89)) {
            assertRefused(2, Refusal.Reason.OVERLOADED);
            try (Call small = call(0)) {
                small.work().reserve(MIB / 2);
                assertThat(budget.used())
                        .isGreaterThan(large.work().reserved() + small.work().reserved());
            }
        }
        assertThat(budget.used()).isZero();
    }

    @Test
    void aLargeBodyWaitsForRoom() {
        Call first = call(40);
        Call second = call(0);
        AtomicBoolean woken = new AtomicBoolean();
        Runnable wake = () -> woken.set(true);
        assertThat(second.admit(30 * MIB, wake)).isFalse();
        assertThat(woken).isFalse();
        first.close();
        assertThat(woken).isTrue();
        assertThat(second.admit(30 * MIB, wake)).isTrue();
        assertThat(budget.used()).isBetween(30 * MIB, 31 * MIB);
    }

    @Test
    void connectionsThatWaitDoNotShutOutTheLargestBodies() {
        budget.borrow(20 * MIB);
        try (Call largest = call(0)) {
            assertThat(largest.admit(45 * MIB, () -> {})).isTrue();
            assertThat(budget.used()).isEqualTo(65 * MIB);
        }
        budget.repay(20 * MIB);
        assertThat(budget.used()).isZero();
    }

    @Test
    void uploadsThatWaitLeaveRoomForSmallRequests() {
        budget.borrow(100 * MIB);
        Call upload = call(0);
        upload.work().reserve(MemoryBudget.FIRST_BUFFER);
        upload.trim();
        upload.checkMayWait();
        upload.work().reserve(1);
        assertThatThrownBy(upload::checkMayWait).hasMessageContaining("memory");
    }

    @Test
    void stalledUploadsLoseTheirShareAndKeepAFifthAtMost() {
        Call first = call(15);
        assertThat(first.admit(25 * MIB, () -> {})).isTrue();
        first.stall();
        assertThat(budget.used()).isEqualTo(15 * MIB);
        call(5).stall();
        assertThatThrownBy(call(1)::stall).hasMessageContaining("memory");
        first.close();
        call(1).stall();
    }

    @Test
    void aVariantIsBuiltOnceAndTheLeastRecentlyUsedGivesWay() {
        Stream.of("a", "b", "a", "c", "a", "b")
                .forEach(variant -> reading(variant).close());
        assertThat(built).containsExactly("a", "b", "c", "b");
        assertThat(budget.used()).isEqualTo(30 * MIB);
    }

    @Test
    void aVariantYieldsToARequestUnlessItIsBeingRead() {
        Call reader = reading("a");
        assertRefused(80, Refusal.Reason.OVERLOADED);
        reader.close();
        call(80).close();
        assertThat(budget.used()).isZero();
    }

    @Test
    void anIndexGoesWithTheVariantThatItWasBuiltFrom() {
        Stream.of("a", "a/index", "b").forEach(variant -> reading(variant).close());
        assertThat(budget.used()).isEqualTo(15 * MIB);
        reading("a/index").close();
        assertThat(built).containsExactly("a", "a/index", "b", "a/index");
    }

    @Test
    void aFailedBuildIsTriedAgain() {
        assertThatThrownBy(() -> variants.get(List.of("a"), String.class, call(0), () -> {
                    throw Refusal.invalid("no");
                }))
                .hasMessage("no");
        reading("a").close();
        assertThat(built).containsExactly("a");
    }
}

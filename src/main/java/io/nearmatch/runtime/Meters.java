package io.nearmatch.runtime;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.DistributionSummary;
import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tags;
import io.micrometer.core.instrument.Timer;
import io.nearmatch.core.Refusal;
import io.nearmatch.core.distance.CellStats;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.LongStream;

/** The Prometheus series. Every label is a name of ours or of a data file, never a caller's text. */
public final class Meters {
    private static final Duration[] BUCKETS = LongStream.of(
                    5,
                    25,
                    100,
                    250,
                    1_000,
                    2_500,
                    10_000,
                    25_000,
                    100_000,
                    250_000,
                    1_000_000,
                    2_500_000,
                    10_000_000,
                    60_000_000)
            .mapToObj(micros -> Duration.ofNanos(micros * 1000))
            .toArray(Duration[]::new);
    private static final double[] RATIO_BUCKETS = {0.1, 0.25, 0.5, 0.75, 0.9, 0.95, 0.99, 1};

    private record SeriesLabels(String task, String algorithm, String third) {}

    private record CellMeters(Counter cells, Counter skipped, DistributionSummary ratio) {}

    private final MeterRegistry registry;
    private final Timer queueWait;
    private final Counter failures;
    private final Map<SeriesLabels, Timer> timers = new ConcurrentHashMap<>();
    private final Map<SeriesLabels, CellMeters> cellMeters = new ConcurrentHashMap<>();

    public Meters(MeterRegistry registry, WorkerPool pool, MemoryBudget budget) {
        this.registry = registry;
        this.queueWait = Timer.builder("nearmatch.queue.wait")
                .description("Time that a job waited for a worker")
                .serviceLevelObjectives(BUCKETS)
                .register(registry);
        this.failures = Counter.builder("nearmatch.failures")
                .description("Requests that ended in an internal error, inside a job or outside one")
                .register(registry);
        gauge("nearmatch.pool.size", "Workers", pool::workers);
        gauge("nearmatch.pool.active", "Workers that are running a job", pool::active);
        gauge("nearmatch.pool.borrowed", "Of those, the workers that a job has borrowed", pool::lent);
        FunctionCounter.builder("nearmatch.borrowed.seconds", pool, WorkerPool::lentSeconds)
                .description("Time that jobs have had on borrowed workers")
                .register(registry);
        gauge("nearmatch.queue.depth", "Jobs waiting for a worker", pool::depth);
        gauge("nearmatch.queue.capacity", "Jobs that may wait for a worker", pool::queueSize);
        gauge("nearmatch.memory.budget.bytes", "Memory that requests may hold together", budget::total);
        gauge("nearmatch.memory.used.bytes", "Memory that requests and folded corpora hold", budget::used);
        // A rate needs the zero before the first event.
        for (Overload overload : Overload.values()) {
            rejections(overload.label);
        }
        for (Refusal.Reason reason : Refusal.Reason.values()) {
            if (isRejection(reason)) {
                rejections(reason.code());
            }
        }
    }

    private void gauge(String name, String description, Supplier<Number> value) {
        Gauge.builder(name, value).description(description).register(registry);
    }

    private Counter rejections(String reason) {
        return Counter.builder("nearmatch.rejected")
                .description("Requests that were turned away")
                .tag("reason", reason)
                .register(registry);
    }

    /** Overloads are counted by their cause instead, and a missed deadline is an outcome. */
    private static boolean isRejection(Refusal.Reason reason) {
        return reason != Refusal.Reason.OVERLOADED && reason != Refusal.Reason.DEADLINE_EXCEEDED;
    }

    public void refused(Refusal.Reason reason) {
        if (isRejection(reason)) {
            rejections(reason.code()).increment();
        }
    }

    public void failed() {
        failures.increment();
    }

    public Refusal outOfMemory() {
        return reject(Overload.MEMORY);
    }

    Refusal reject(Overload overload) {
        rejections(overload.label).increment();
        return overload.refusal();
    }

    void waited(long nanos) {
        queueWait.record(nanos, TimeUnit.NANOSECONDS);
    }

    void matched(String task, String algorithm, String outcome, long nanos) {
        timers.computeIfAbsent(
                        new SeriesLabels(task, algorithm, outcome),
                        key -> Timer.builder("nearmatch.match")
                                .description("Time that a job held a worker")
                                .tags("task", task, "algorithm", algorithm, "outcome", outcome)
                                .serviceLevelObjectives(BUCKETS)
                                .register(registry))
                .record(nanos, TimeUnit.NANOSECONDS);
    }

    public void filled(String task, String algorithm, String metric, CellStats stats) {
        CellMeters meters =
                cellMeters.computeIfAbsent(new SeriesLabels(task, algorithm, metric), this::registerCellMeters);
        meters.cells().increment((double) stats.cells());
        meters.skipped().increment((double) stats.skippedCells());
        if (stats.cells() > 0) {
            meters.ratio().record((double) stats.skippedCells() / stats.cells());
        }
    }

    private CellMeters registerCellMeters(SeriesLabels key) {
        Tags tags = Tags.of("task", key.task(), "algorithm", key.algorithm(), "metric", key.third());
        return new CellMeters(
                Counter.builder("nearmatch.cells")
                        .description("Cells of the edit tables")
                        .tags(tags)
                        .register(registry),
                Counter.builder("nearmatch.cells.skipped")
                        .description("Cells that pruning passed over")
                        .tags(tags)
                        .register(registry),
                DistributionSummary.builder("nearmatch.skipped.ratio")
                        .description("Share of a request's cells that pruning passed over")
                        .tags(tags)
                        .serviceLevelObjectives(RATIO_BUCKETS)
                        .register(registry));
    }
}

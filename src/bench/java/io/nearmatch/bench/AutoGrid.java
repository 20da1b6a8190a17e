package io.nearmatch.bench;

import io.nearmatch.core.Refusal;
import io.nearmatch.core.Router;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** How close {@code auto} comes to the best engine. It runs in this JVM, on the thread's own processor time. */
final class AutoGrid {
    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();
    private static final double CLOSE = 1.2;
    private static final double MISS = 2;
    private static final long NANOS_PER_TURN = 1_000_000;
    private static final int WARM_UP_TURNS = 2;
    private static final int TURNS = 9;

    /** A call this long is steady enough that two turns do, and is not repeated if it is hopeless. */
    private static final double LONG_CALL_NANOS = 30e6;

    /** An engine this many times behind the best takes no more turns. */
    private static final double BEHIND = 3;

    private static final double HOPELESS = 10;

    /** The best time of {@code auto}, and of each engine that serves the case. */
    private record Times(AutoCase cell, Map<String, Double> nanos) {
        double best() {
            return Collections.min(nanos.values());
        }

        double ratio() {
            return Objects.requireNonNull(nanos.get(Router.AUTO)) / best();
        }

        List<String> contenders() {
            return nanos.entrySet().stream()
                    .filter(entry -> !entry.getKey().equals(Router.AUTO))
                    .filter(entry -> entry.getValue() < Math.max(LONG_CALL_NANOS, HOPELESS * best()))
                    .map(Map.Entry::getKey)
                    .toList();
        }
    }

    private AutoGrid() {}

    static void run(Pattern chosen) throws IOException {
        // The first pass lets the compiler see every path.
        List<Times> warmUp = Stream.of(new TextCases().all(), new LookupCases().all(), JoinCases.all())
                .flatMap(List::stream)
                .filter(cell ->
                        chosen.matcher(cell.task() + ", " + cell.label()).find())
                .map(cell -> time(cell, cell.engines(), WARM_UP_TURNS))
                .toList();
        List<Times> first = warmUp.stream()
                .map(rough -> time(rough.cell(), rough.contenders(), TURNS))
                .toList();
        // A pause or a late compilation can pass for a miss, so each one is timed again, and that time stands.
        report(first.stream()
                .map(times -> times.ratio() > MISS ? time(times.cell(), times.contenders(), TURNS) : times)
                .sorted(Comparator.comparing(Times::ratio).reversed())
                .toList());
    }

    private static void report(List<Times> worstFirst) throws IOException {
        Table table = new Table("auto", List.of("Task", "Cases", "Within 20%", "Over 2×", "Worst", "Where"));
        for (List<Times> task : worstFirst.stream()
                .collect(Collectors.groupingBy(times -> times.cell().task(), TreeMap::new, Collectors.toList()))
                .values()) {
            Times worst = task.get(0);
            table.add(
                    worst.cell().task(),
                    task.size(),
                    task.stream().filter(times -> times.ratio() <= CLOSE).count(),
                    task.stream().filter(times -> times.ratio() > MISS).count(),
                    Table.times(worst.ratio()),
                    worst.cell().label());
        }
        Table misses = new Table("auto-misses", List.of("Over 2×", "Ratio", "Times"));
        for (Times times : worstFirst) {
            if (times.ratio() > MISS) {
                misses.add(
                        times.cell().task() + ", " + times.cell().label(),
                        Table.times(times.ratio()),
                        times.nanos().entrySet().stream()
                                .map(entry -> entry.getKey() + " " + Table.time(entry.getValue()))
                                .collect(Collectors.joining(", ")));
            }
        }
    }

    /** Engines take turns and keep their best. Each one's answer must be that of {@code auto}. */
    private static Times time(AutoCase cell, List<String> engines, int turns) {
        List<String> algorithms = new ArrayList<>(List.of(Router.AUTO));
        algorithms.addAll(engines);
        Times times = new Times(cell, new LinkedHashMap<>());
        Object expected = null;
        for (int turn = 0; turn < turns; turn++) {
            for (String algorithm : List.copyOf(algorithms)) {
                long start = System.nanoTime();
                long usedBefore = THREADS.getCurrentThreadCpuTime();
                Object answer;
                int runs = 0;
                try {
                    do {
                        answer = cell.job().apply(algorithm);
                        runs++;
                    } while (System.nanoTime() - start < NANOS_PER_TURN);
                } catch (Refusal refusal) {
                    if (refusal.reason() != Refusal.Reason.UNSUPPORTED_BY_ALGORITHM) {
                        throw refusal;
                    }
                    algorithms.remove(algorithm);
                    continue;
                }
                double used = (double) (THREADS.getCurrentThreadCpuTime() - usedBefore);
                double nanos = times.nanos().merge(algorithm, used / runs, Math::min);
                expected = expected == null ? answer : expected;
                Checks.requireSame(cell.label() + ", " + algorithm, answer, expected);
                boolean isLong = nanos > LONG_CALL_NANOS;
                boolean isBehind = !algorithm.equals(Router.AUTO) && nanos > BEHIND * times.best();
                if (turn == 0 ? isLong && (isBehind || turns == WARM_UP_TURNS) : isLong || isBehind) {
                    algorithms.remove(algorithm);
                }
            }
        }
        return times;
    }
}

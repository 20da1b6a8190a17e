package io.nearmatch.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import tools.jackson.databind.json.JsonMapper;

/** How much work gets done, and how soon a probe is answered, while too many clients retry at once. */
final class Crowds {
    private static final List<Integer> CALM_CLIENTS = List.of(2, 4, 16, 64);

    record Schedule(int rounds, int crowdedSeconds, int calmSeconds) {
        static final Schedule FULL = new Schedule(3, 15, 4);

        /** Enough to find wrong or lost replies. Its shares are too rough to quote. */
        static final Schedule QUICK = new Schedule(1, 8, 1);
    }

    private record Traffic(String path, Path body, Path answer) {}

    private record Turn(double rightPerSecond, long refused, long wrong, long slowestProbe) {}

    private final Service service;
    private final Schedule schedule;
    private final Table table;

    Crowds(Service service, Schedule schedule) throws IOException {
        this.schedule = schedule;
        this.service = service;
        this.table = new Table(
                "overload",
                List.of(
                        "Request",
                        "Clients",
                        "Peak a second",
                        "Under overload, by round",
                        "503s",
                        "Wrong or lost",
                        "Slowest liveness"));
    }

    /** The machine's speed drifts, so each round measures its own peak: the best of a few smaller crowds. */
    void measure(String label, String path, Map<String, ?> request, int clients)
            throws IOException, InterruptedException, ExecutionException {
        byte[] body = JsonMapper.shared().writeValueAsBytes(request);
        Traffic traffic = new Traffic(
                path,
                Files.write(Programs.OUTPUT.resolve("body.json"), body),
                Files.writeString(
                        Programs.OUTPUT.resolve("answer.json"),
                        service.send(path, body).body()));
        List<Turn> turns = new ArrayList<>();
        // The compiler is busy in the first turn, so its probes and replies count but its pace does not.
        turns.add(run(traffic, clients, schedule.crowdedSeconds()));
        List<String> shares = new ArrayList<>();
        double highestPeak = 0;
        for (int round = 0; round < schedule.rounds(); round++) {
            double peak = 0;
            for (int few : CALM_CLIENTS) {
                Turn calm = run(traffic, Math.min(few, clients * 2 / 3), schedule.calmSeconds());
                turns.add(calm);
                peak = Math.max(peak, calm.rightPerSecond());
            }
            Turn crowded = run(traffic, clients, schedule.crowdedSeconds());
            turns.add(crowded);
            shares.add(Table.percent(crowded.rightPerSecond(), peak));
            highestPeak = Math.max(highestPeak, peak);
        }
        table.add(
                label,
                clients,
                Table.digits(highestPeak),
                String.join(", ", shares),
                turns.stream().mapToLong(Turn::refused).sum(),
                turns.stream().mapToLong(Turn::wrong).sum(),
                Table.time((double)
                        turns.stream().mapToLong(Turn::slowestProbe).max().orElseThrow()));
    }

    private Turn run(Traffic traffic, int clients, int seconds)
            throws IOException, InterruptedException, ExecutionException {
        awaitIdle(service);
        FutureTask<double[]> wrk = new FutureTask<>(() -> Programs.wrk(
                "checked.lua", service.url(traffic.path()), clients, seconds, traffic.body(), traffic.answer()));
        new Thread(wrk).start();
        long slowestProbe = 0;
        while (!wrk.isDone()) {
            slowestProbe = Math.max(slowestProbe, service.livenessNanos());
            Thread.sleep(200);
        }
        double[] totals = wrk.get();
        return new Turn(totals[0] / totals[3] * 1e6, (long) totals[1], (long) totals[2], slowestProbe);
    }

    /** Requests of the turn before may still be queued. */
    static void awaitIdle(Service service) throws IOException, InterruptedException {
        for (int waits = 0;
                waits < 300 && !service.get("/actuator/prometheus").contains("nearmatch_memory_used_bytes 0.0");
                waits++) {
            Thread.sleep(200);
        }
    }
}

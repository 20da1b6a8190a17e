package io.nearmatch.deployment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.nearmatch.Api;
import io.nearmatch.core.RandomCases;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RestartIT {
    private static final RandomCases CASES = new RandomCases(1, "ACGT");

    /** Its distance is 1, however long it takes. */
    private static Map<String, ?> job(int length) {
        String text = CASES.string(length);
        return Map.of("text", text + "x", "pattern", text, "algorithm", "wagner-fischer", "timeoutMillis", 60_000);
    }

    @Test
    void sigtermFinishesRunningAndQueuedRequests() throws IOException {
        ExecutorService callers = Executors.newCachedThreadPool();
        try (Jar service = new Jar("nearmatch.workers=1", "nearmatch.drain-time=0")) {
            Map<String, ?> job = job(12_000);
            List<CompletableFuture<Api.Reply>> replies = Stream.generate(
                            () -> CompletableFuture.supplyAsync(() -> service.post("distance", job), callers))
                    .limit(8)
                    .toList();
            await().pollInterval(Duration.ofMillis(10))
                    .until(() ->
                            service.series("nearmatch_queue_depth") + service.series("nearmatch_match_seconds_count")
                                    >= 7);
            service.child.process.destroy();
            assertThat(replies).anyMatch(reply -> !reply.isDone());
            assertThat(replies)
                    .allMatch(reply -> reply.join().json().get("distance").asInt() == 1);
        } finally {
            callers.shutdown();
        }
    }

    @Test
    void aRollingRestartBehindHaproxyFailsNoCall() throws IOException {
        Api front = new Api(Child.freePort());
        AtomicBoolean stop = new AtomicBoolean();
        AtomicLong answered = new AtomicLong();
        Queue<String> failures = new ConcurrentLinkedQueue<>();
        List<Jar> replicas = new ArrayList<>();
        ExecutorService callers = Executors.newCachedThreadPool();
        try {
            replicas.add(new Jar());
            replicas.add(new Jar());
            Map<String, String> ports = Map.of(
                    "FRONT_PORT",
                    "" + front.port,
                    "FIRST_PORT",
                    "" + replicas.get(0).port,
                    "SECOND_PORT",
                    "" + replicas.get(1).port);
            try (Child haproxy = new Child(ports, List.of("haproxy", "-db", "-f", "src/it/resources/haproxy.cfg"))) {
                Child.awaitOk(front, "/v1/corpora");
                List<CompletableFuture<Void>> load = Stream.of(10, 10, 300, 2000)
                        .map(RestartIT::job)
                        .map(job ->
                                CompletableFuture.runAsync(() -> call(front, job, stop, answered, failures), callers))
                        .toList();
                for (int i = 0; i < replicas.size(); i++) {
                    replicas.get(i).close();
                    Jar fresh = new Jar(replicas.get(i).port);
                    replicas.set(i, fresh);
                    await().atMost(Duration.ofMinutes(1))
                            .until(() -> fresh.series("nearmatch_match_seconds_count") > 50);
                }
                stop.set(true);
                load.forEach(CompletableFuture::join);
                System.out.println("Rolling restart: " + answered + " calls, " + failures.size() + " failed");
                assertThat(failures).as(haproxy.output()).isEmpty();
            }
        } finally {
            stop.set(true);
            callers.shutdown();
            replicas.forEach(Jar::close);
        }
    }

    private static void call(
            Api front, Map<String, ?> job, AtomicBoolean stop, AtomicLong answered, Queue<String> failures) {
        for (int calls = 0; calls < 100_000 && !stop.get(); calls++) {
            try {
                assertThat(front.post("distance", job).json().get("distance").asInt())
                        .isEqualTo(1);
                answered.incrementAndGet();
            } catch (UncheckedIOException | AssertionError failed) {
                failures.add(failed.toString());
            }
            LockSupport.parkNanos(5_000_000);
        }
    }
}

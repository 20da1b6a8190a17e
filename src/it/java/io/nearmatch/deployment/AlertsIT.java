package io.nearmatch.deployment;

import static org.assertj.core.api.Assertions.assertThat;

import io.nearmatch.Api;
import io.nearmatch.Faults;
import io.nearmatch.TestService;
import io.nearmatch.runtime.FullPool;
import io.nearmatch.runtime.WorkerPool;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Each alert against what a service really exports. A new service is scraped before and after some trouble, and promtool
 * replays the two scrapes in a few seconds as if half an hour had passed. A series that a scrape lacks stays absent.
 */
class AlertsIT {
    private static final int CALM_MINUTES = 15;
    private static final String ENDLESS = "{'text': '" + "a".repeat(200_000) + "', 'pattern': '" + "b".repeat(200_000)
            + "', 'algorithm': 'wagner-fischer', 'timeoutMillis': %d}";

    private final TestService service = TestService.start("nearmatch.workers=1", Faults.SETTING);
    private final Map<String, Double> fresh = scrape();

    @TempDir
    Path folder;

    @AfterEach
    void stop() {
        service.close();
    }

    private Map<String, Double> scrape() {
        Map<String, Double> values = new TreeMap<>(Map.of("up{job=\"nearmatch\"}", 1.0));
        service.get("/actuator/prometheus")
                .text()
                .lines()
                .filter(line -> line.startsWith("nearmatch_") || line.startsWith("process_uptime"))
                .forEach(line -> values.put(
                        line.substring(0, line.lastIndexOf(' ')),
                        Double.valueOf(line.substring(line.lastIndexOf(' ')))));
        return values;
    }

    /** A sample a minute: the first scrape for a while, then the second, with its change made again if it goes on. */
    private static String replay(String name, Double before, double after, boolean goesOn) {
        if (name.startsWith("process_uptime")) {
            // The scraped value is the age of the JVM that runs all the tests, and not this service's.
            return "10+60x60";
        }
        String calm = before == null ? "_x" + CALM_MINUTES : before + "x" + (CALM_MINUTES - 1);
        double change = goesOn ? Math.max(0, after - (before == null ? 0 : before)) : 0;
        return calm + " " + after + "+" + change + "x30";
    }

    /** Exactly these alerts are firing at that minute. */
    private static Map<String, ?> firing(int minute, String... alerts) {
        return Map.of(
                "expr",
                "count by (alertname) (ALERTS{alertstate=\"firing\"})",
                "eval_time",
                minute + "m",
                "exp_samples",
                Stream.of(alerts)
                        .map(alert -> Map.of("labels", "{alertname=\"" + alert + "\"}", "value", 1))
                        .toList());
    }

    private void check(Map<String, Double> before, Map<String, Double> after, boolean goesOn, List<?> expected)
            throws IOException {
        List<Map<String, String>> series = new ArrayList<>();
        after.forEach((name, value) ->
                series.add(Map.of("series", name, "values", replay(name, before.get(name), value, goesOn))));
        Path test = folder.resolve("alerts.test.json");
        Api.JSON.writeValue(
                test,
                Map.of(
                        "rule_files",
                        List.of(Path.of("monitoring/alerts.yml")
                                .toAbsolutePath()
                                .toString()),
                        "tests",
                        List.of(Map.of("interval", "1m", "input_series", series, "promql_expr_test", expected))));
        assertThat(Child.run("promtool", "test", "rules", test.toString())).contains("SUCCESS");
    }

    private void assertItEndsIn(Map<String, Double> trouble, String... alerts) throws IOException {
        check(fresh, trouble, true, List.of(firing(CALM_MINUTES - 1), firing(CALM_MINUTES + 20, alerts)));
    }

    @Test
    void answersAndBadRequestsRaiseNoneButFailedScrapesDo() throws IOException {
        service.examples().forEach(service::post);
        service.post("distance", "{").assertProblem(400, "invalid-request");
        service.get("/v1/nothing").assertProblem(404, "not-found");
        assertItEndsIn(scrape());
        assertItEndsIn(Map.of("up{job=\"nearmatch\"}", 0.0), "NearmatchDown");
    }

    @Test
    void overloadIsSeenThoughNoJobHasRun() throws IOException {
        try (FullPool full = new FullPool(service.bean(WorkerPool.class))) {
            service.post("distance", "{}").assertProblem(503, "overloaded");
        }
        assertItEndsIn(scrape(), "NearmatchOverloaded");
    }

    @Test
    void missedDeadlinesAreSeenAndThenASlowQueue() throws IOException {
        service.post("distance", ENDLESS.formatted(1)).assertProblem(504, "deadline-exceeded");
        assertItEndsIn(scrape(), "NearmatchDeadlinesMissed");
        Stream.generate(() -> CompletableFuture.supplyAsync(
                        () -> service.post("distance", ENDLESS.formatted(3000)), task -> new Thread(task).start()))
                .limit(3)
                .toList()
                .forEach(CompletableFuture::join);
        assertItEndsIn(scrape(), "NearmatchDeadlinesMissed", "NearmatchQueueSlow");
    }

    @ParameterizedTest
    @ValueSource(strings = {Faults.IN_A_ROUTE, Faults.IN_A_FILTER})
    void theFirstInternalErrorIsSeenEvenBeforeTheFirstScrape(String path) throws IOException {
        service.get(path).assertProblem(500, "internal-error");
        Map<String, Double> failed = scrape();
        check(
                fresh,
                failed,
                false,
                List.of(
                        firing(CALM_MINUTES - 1),
                        firing(CALM_MINUTES + 2, "NearmatchFailing"),
                        firing(CALM_MINUTES + 10)));
        check(failed, failed, false, List.of(firing(2, "NearmatchFailing"), firing(CALM_MINUTES)));
    }
}

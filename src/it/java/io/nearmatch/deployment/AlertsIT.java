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
        return firingIn("", minute, alerts);
    }

    private static Map<String, ?> firingIn(String namespace, int minute, String... alerts) {
        String label = namespace.isEmpty() ? "" : ",namespace=\"" + namespace + "\"";
        return Map.of(
                "expr",
                "count by (alertname, namespace) (ALERTS{alertstate=\"firing\"})",
                "eval_time",
                minute + "m",
                "exp_samples",
                Stream.of(alerts)
                        .map(alert -> Map.of("labels", "{alertname=\"" + alert + "\"" + label + "}", "value", 1))
                        .toList());
    }

    private void check(Map<String, Double> before, Map<String, Double> after, boolean goesOn, List<?> expected)
            throws IOException {
        List<Map<String, String>> series = new ArrayList<>();
        after.forEach((name, value) ->
                series.add(Map.of("series", name, "values", replay(name, before.get(name), value, goesOn))));
        check(series, expected);
    }

    private void check(List<Map<String, String>> series, List<?> expected) throws IOException {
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
        assertOnlyProductionEndsIn(trouble, alerts);
    }

    /** Beside it stands a healthy namespace, busy enough to drown the trouble if the two were added up. */
    private void assertOnlyProductionEndsIn(Map<String, Double> trouble, String... alerts) throws IOException {
        List<Map<String, String>> series = new ArrayList<>();
        trouble.forEach((name, value) -> {
            series.add(series(name, "production", replay(name, fresh.get(name), value, true)));
            boolean busy = name.startsWith("nearmatch_queue_wait") || name.startsWith("nearmatch_match");
            series.add(series(
                    name.replace("deadline-exceeded", "staged"),
                    "staging",
                    busy ? "0+100000x45" : name.startsWith("up") ? "1x45" : "0x45"));
        });
        check(series, List.of(firingIn("production", CALM_MINUTES + 20, alerts)));
    }

    private static Map<String, String> series(String name, String namespace, String values) {
        String label = "{namespace=\"" + namespace + "\"";
        return Map.of(
                "series", name.contains("{") ? name.replace("{", label + ",") : name + label + "}", "values", values);
    }

    @Test
    void aNamespaceWithNoPodsIsDownThoughAnotherIsUp() throws IOException {
        String up = "up{job=\"nearmatch\"}";
        Map<String, String> staging = series(up, "staging", "1x200");
        check(
                List.of(staging, series(up, "production", "1x10 stale")),
                List.of(firing(10), firingIn("production", 15, "NearmatchDown"), firing(100)));
        Map<String, String> deployed =
                series("kube_deployment_created{deployment=\"nearmatch\"}", "production", "5x200");
        check(List.of(staging, deployed), List.of(firingIn("production", 100, "NearmatchDown")));
        check(List.of(deployed), List.of(firingIn("production", 100, "NearmatchDown")));
        check(
                List.of(
                        deployed,
                        series(up, "production", "1x200"),
                        series("up{job=\"nearmatch\",pod=\"b\"}", "production", "0x200")),
                List.of(firing(100)));
    }

    @Test
    void withoutNamespacesAMissingTargetIsDownForGood() throws IOException {
        check(
                List.of(Map.of("series", "up{job=\"nearmatch\"}", "values", "1x10 stale")),
                List.of(
                        firing(10),
                        firing(15, "NearmatchDown"),
                        firing(71, "NearmatchDown"),
                        firing(200, "NearmatchDown")));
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
        assertOnlyProductionEndsIn(failed, "NearmatchFailing");
    }
}

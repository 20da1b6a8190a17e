package io.nearmatch.deployment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.nearmatch.Api;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

class PrometheusIT {
    @Test
    void theConfigurationAndItsRulesAreValid() throws IOException {
        assertThat(Child.run("promtool", "check", "config", "monitoring/prometheus.yml"))
                .contains("5 rules found");
    }

    @Test
    void everyDashboardQueryAndEveryRulesSeriesHasData(@TempDir Path folder) throws IOException {
        Api prometheus = new Api(Child.freePort());
        try (Jar service = new Jar()) {
            Files.copy(Path.of("monitoring/alerts.yml"), folder.resolve("alerts.yml"));
            Path config = Files.writeString(
                    folder.resolve("prometheus.yml"),
                    Files.readString(Path.of("monitoring/prometheus.yml"))
                            .replace("nearmatch:8080", "127.0.0.1:" + service.port)
                            .replace("15s", "1s"));
            Set<String> queries = new TreeSet<>(Api.JSON
                    .readTree(Path.of("monitoring/grafana/dashboards/nearmatch.json"))
                    .findValuesAsString("expr"));
            assertThat(queries).hasSizeGreaterThan(10).allMatch(query -> query.contains("$namespace"));
            Pattern.compile("nearmatch_\\w+")
                    .matcher(Files.readString(folder.resolve("alerts.yml")))
                    .results()
                    .forEach(name -> queries.add(name.group()));
            queries.add("up{job=\"nearmatch\"} == 1");
            for (String task : List.of("distance", "search", "lookup")) {
                queries.add("nearmatch_cells_skipped_total{task=\"" + task + "\"}");
            }
            Map<String, JsonNode> examples = service.examples();
            try (Child server = new Child(
                    Map.of(),
                    List.of(
                            "prometheus",
                            "--config.file=" + config,
                            "--storage.tsdb.path=" + folder.resolve("data"),
                            "--web.listen-address=127.0.0.1:" + prometheus.port))) {
                Child.awaitOk(prometheus, "/-/ready");
                await().atMost(Duration.ofMinutes(1))
                        .pollInterval(Duration.ofMillis(500))
                        .untilAsserted(() -> {
                            examples.forEach(service::post);
                            service.post(
                                    "distance",
                                    "{'text': 'kitten', 'pattern': 'mitten', 'maxDistance': 1, 'algorithm': 'diagonal-skipping'}");
                            service.post(
                                    "search",
                                    "{'text': 'a kitten', 'pattern': 'mitten', 'maxDistance': 1, 'algorithm': 'sellers'}");
                            service.post("lookup", "{'corpus': 'words', 'pattern': 'rythm', 'algorithm': 'trie'}");
                            service.post("distance", "{}");
                            assertThat(queries).allMatch(query -> hasData(prometheus, query), "has data");
                        });
                assertThat(server.process.isAlive()).isTrue();
            }
        }
    }

    private static boolean hasData(Api prometheus, String query) {
        JsonNode series = prometheus
                .get("/api/v1/query?query="
                        + URLEncoder.encode(
                                query.replace("$__rate_interval", "1m").replace("$namespace", ".*"),
                                StandardCharsets.UTF_8))
                .json()
                .at("/data/result");
        return series.valueStream()
                .anyMatch(one -> !one.at("/value/1").asString().equals("NaN"));
    }
}

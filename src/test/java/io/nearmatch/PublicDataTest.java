package io.nearmatch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.nearmatch.core.RandomCases;
import io.nearmatch.core.cost.Costs;
import io.nearmatch.core.cost.Metric;
import io.nearmatch.corpus.file.TextFiles;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** Figures that need the public data, which is not part of the project. -Dpublic.data names its folder. */
class PublicDataTest {
    static final Path DATA = Path.of(System.getProperty("public.data", "../shared/data"));

    @BeforeEach
    void needsTheData() {
        Skips.unless(Files.isDirectory(DATA), "the checks on public data: " + DATA + " is not there");
    }

    private static List<String[]> ratings() throws IOException {
        return Files.readAllLines(DATA.resolve("letter-similarity.csv")).stream()
                .skip(1)
                .map(line -> line.split(","))
                .toList();
    }

    private static double[] ranks(double[] values) {
        return Arrays.stream(values)
                .map(value -> Arrays.stream(values)
                                .map(other -> other < value ? 1 : other == value ? 0.5 : 0)
                                .sum()
                        - values.length / 2.0)
                .toArray();
    }

    private static double dot(double[] a, double[] b) {
        return IntStream.range(0, a.length).mapToDouble(i -> a[i] * b[i]).sum();
    }

    @Test
    void theHumanRatingsAsANamedMetricGiveKimsFigure2(@TempDir Path folder) throws IOException {
        List<Map<String, ?>> pairs = new ArrayList<>();
        for (String[] rating : ratings()) {
            BigDecimal cost = new BigDecimal("1.87").divide(new BigDecimal(rating[2]), 3, RoundingMode.HALF_UP);
            pairs.add(Map.of("from", rating[0], "to", rating[1], "cost", cost));
            pairs.add(Map.of("from", rating[1], "to", rating[0], "cost", cost));
        }
        Files.createDirectory(folder.resolve("metrics"));
        Api.JSON.writeValue(
                folder.resolve("metrics/human.json"),
                Map.of("metric", "shape", "costs", Map.of("insert", 0.76, "delete", 0.76, "substitutions", pairs)));
        try (TestService service = TestService.start("nearmatch.data-dir=" + folder)) {
            assertThat(service.post("distance", "{'text': 'ccatese', 'pattern': 'catch', 'metric': 'human'}")
                            .json()
                            .get("distance")
                            .asDouble())
                    .isEqualTo(3.462);
        }
    }

    @Test
    void theShapeTableRanksPairsAsPeopleDo() throws IOException {
        Costs shape = Metric.SHAPE.model().forPattern(1);
        double[] human = ranks(ratings().stream()
                .mapToDouble(rating -> Double.parseDouble(rating[2]))
                .toArray());
        double[] ours = ranks(ratings().stream()
                .mapToDouble(rating -> -shape.substitute(rating[0].charAt(0), rating[1].charAt(0)))
                .toArray());
        assertThat(dot(human, ours) / Math.sqrt(dot(human, human) * dot(ours, ours)))
                .isGreaterThanOrEqualTo(0.70);
    }

    @Test
    void pruningSkipsItsShareOfRandomWordPairs() throws IOException {
        List<String> words = TextFiles.entries(TextFiles.read(DATA.resolve("words.txt.gz")));
        RandomCases cases = new RandomCases(1);
        List<?> pairs = Stream.generate(() -> Map.of("text", cases.pick(words), "pattern", cases.pick(words)))
                .limit(100_000)
                .toList();
        ToDoubleFunction<String> skipped = algorithm -> {
            JsonNode stats = TestService.usual()
                    .post("distance/batch", Map.of("pairs", pairs, "maxDistance", 2, "algorithm", algorithm))
                    .json()
                    .get("stats");
            return stats.get("skippedCells").asDouble() / stats.get("cells").asDouble();
        };
        assertThat(skipped.applyAsDouble("diagonal-skipping")).isCloseTo(0.645, within(0.005));
        assertThat(skipped.applyAsDouble("diagonal-band")).isGreaterThanOrEqualTo(0.96);
    }
}

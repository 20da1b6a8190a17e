package io.nearmatch.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.nearmatch.Api;
import io.nearmatch.TestService;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class NearmatchTest {
    private static final Nearmatch LIBRARY = Nearmatch.open(Path.of("data"));
    private static final Options DEFAULTS = Options.defaults();

    private final Api service = TestService.usual();

    private static Options options(JsonNode fields, String... inputs) {
        Options options = DEFAULTS;
        for (String name : fields.propertyNames()) {
            if (!List.of(inputs).contains(name)) {
                options = options.with(name, Api.JSON.treeToValue(fields.get(name), Object.class));
            }
        }
        return options;
    }

    private static List<String> strings(JsonNode list) {
        return list.valueStream().map(JsonNode::asString).toList();
    }

    private static PreparedTable table(JsonNode table) {
        if (table.has("csv")) {
            List<List<String>> rows = table.get("csv")
                    .asString()
                    .lines()
                    .map(line -> List.of(line.split(",")))
                    .toList();
            return PreparedTable.of(rows.get(0), rows.subList(1, rows.size()));
        }
        return PreparedTable.of(
                strings(table.get("columns")),
                table.get("rows").valueStream().map(NearmatchTest::strings).toList());
    }

    private static Record call(String route, JsonNode body) {
        String text = body.path("text").asString("");
        String pattern = body.path("pattern").asString("");
        List<String> patterns = strings(body.path("patterns"));
        List<TextPair> pairs = body.path("pairs")
                .valueStream()
                .map(pair -> Api.JSON.treeToValue(pair, TextPair.class))
                .toList();
        PreparedText prepared = PreparedText.of(text);
        PreparedList list = PreparedList.of(strings(body.path("candidates")));
        Options options = options(body, "text", "pattern", "patterns", "pairs", "candidates", "left", "right", "table");
        return switch (route) {
            case "distance" -> LIBRARY.distance(text, pattern, options);
            case "distance/batch" -> LIBRARY.distanceBatch(pairs, options);
            case "search" -> LIBRARY.search(prepared, pattern, options);
            case "search/batch" -> LIBRARY.searchBatch(prepared, patterns, options);
            case "lookup" -> LIBRARY.lookup(list, pattern, options);
            case "lookup/batch" -> LIBRARY.lookupBatch(list, patterns, options);
            case "clusters" -> LIBRARY.clusters(list, options);
            case "link" -> LIBRARY.link(table(body.get("left")), table(body.get("right")), options);
            case "dedupe" -> LIBRARY.dedupe(table(body.get("table")), options);
            case "mentions" -> LIBRARY.mentions(prepared, list, options);
            case "near-duplicates" -> LIBRARY.nearDuplicates(prepared, pattern, options);
            case "near-duplicates/batch" -> LIBRARY.nearDuplicatesBatch(prepared, patterns, options);
            case "passages" ->
                LIBRARY.passages(prepared, PreparedText.of(body.path("other").asString()), options.with("other", null));
            case "semi-local" -> LIBRARY.semiLocal(text, pattern, options);
            case "costs/fit" -> LIBRARY.fitCosts(pairs, options);
            default -> throw new AssertionError("The library has no call for " + route);
        };
    }

    /** A prepared input has its indexes, so auto may pick another engine. */
    private static JsonNode withoutAlgorithm(JsonNode answer) {
        return ((ObjectNode) answer).without("algorithm");
    }

    @Test
    void everyRouteHasACallThatGivesTheServicesAnswer() {
        service.examples()
                .forEach((route, example) -> assertThat(
                                withoutAlgorithm(Api.JSON.readTree(Nearmatch.toJson(call(route, example)))))
                        .as(route)
                        .isEqualTo(withoutAlgorithm(service.post(route, example).json())));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            search | 'maxDistance': -1
            search | 'maxDistance': '1'
            search | 'maxDistance': 3
            search | 'algorithm': 'naive', 'maxDistance': 1
            search | 'gap': {'min': 1}
            search | 'gap': {'marker': '.', 'most': 1}
            search | 'gap': []
            search | 'ignore': ['case', 1]
            search | 'ignore': [null]
            search | 'ignore': 'case'
            search | 'exactPrefix': 3000000000
            distance | 'costs': {'insertions': [{'char': 'a', 'cost': 0.0001}]}
            distance | 'alignment': 1
            distance | 'metric': 'sound'
            """)
    void aRefusalHasTheServicesCodeAndMessage(String route, String fields) {
        JsonNode body = Api.tree("{'text': 'abc', 'pattern': 'abd', " + fields + "}");
        JsonNode problem =
                Api.JSON.readTree(service.post(route, body.toString()).text());
        NearmatchException thrown = catchThrowableOfType(NearmatchException.class, () -> call(route, body));
        assertThat(List.of(thrown.code(), thrown.getMessage()))
                .containsExactly(
                        problem.get("code").asString(), problem.get("detail").asString());
    }

    @Test
    void aDistanceTakesOneLine() {
        assertThat(Nearmatch.levenshtein("kitten", "sitting")).isEqualTo(3);
    }

    @Test
    void fittedCostsAreAnOption() {
        var fitted = LIBRARY.fitCosts(Collections.nCopies(9, new TextPair("BOLT.", "B0LT")), DEFAULTS);
        Options options = DEFAULTS.metric(fitted.metric()).with("costs", fitted.costs());
        assertThat(LIBRARY.distance("O", "0", options).distance())
                .isLessThan(LIBRARY.distance("O", "X", options).distance());
    }

    @Test
    void aBadItemIsNamedOrSetAside() {
        List<TextPair> pairs = Arrays.asList(new TextPair("a", "b"), null, new TextPair("ab", ""));
        assertThatThrownBy(() -> LIBRARY.distanceBatch(pairs, DEFAULTS))
                .hasMessage("pairs[1]: it is null. Send an object.");
        assertThat(LIBRARY.distanceBatch(pairs, DEFAULTS.with("skipInvalid", true))
                        .results())
                .map(result -> String.valueOf(result.distance()))
                .containsExactly("1", "null", "2");
        assertThatThrownBy(() -> LIBRARY.list("handbook")).hasMessageContaining("'handbook' is unknown");
        assertThatThrownBy(() -> LIBRARY.distance("a", "b", DEFAULTS.maxDistance(Double.NaN)))
                .hasMessage("maxDistance: it is NaN. Send a number.");
        assertThatThrownBy(() -> PreparedText.ofDocuments(Map.of("a", "\ud83d")))
                .isInstanceOf(NearmatchException.class);
    }

    @Test
    void filesAreReadAsADataFoldersAre() {
        List<String> warnings = new ArrayList<>();
        PreparedText contigs = PreparedText.read(Path.of("data/texts/contigs.fa"), warnings::add);
        assertThat(LIBRARY.search(contigs, "ACG", DEFAULTS).matches())
                .isNotEmpty()
                .isEqualTo(
                        LIBRARY.search(LIBRARY.text("contigs"), "ACG", DEFAULTS).matches());
        PreparedList words = PreparedList.read(Path.of("data/dictionaries/words.txt"), warnings::add);
        assertThat(LIBRARY.lookup(words, "harbr", DEFAULTS))
                .isEqualTo(LIBRARY.lookup(LIBRARY.list("words"), "harbr", DEFAULTS));
        assertThat(warnings).isEmpty();
        assertThatThrownBy(() -> PreparedList.read(Path.of("absent.csv"), warnings::add))
                .isInstanceOf(NearmatchException.class)
                .hasMessageStartingWith("absent.csv: ");
    }

    @Test
    void aDeadlineOrAnInterruptEndsACall() {
        Options slow = DEFAULTS.with("algorithm", "wagner-fischer");
        String text = "ab".repeat(500_000);
        assertThatThrownBy(() -> LIBRARY.distance(text, text, slow.timeout(Duration.ofMillis(20))))
                .isInstanceOfSatisfying(
                        NearmatchException.class,
                        late -> assertThat(late.code()).isEqualTo("deadline-exceeded"));
        Thread.currentThread().interrupt();
        assertThatThrownBy(() -> LIBRARY.distance(text, text, slow)).isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
    }

    @Test
    void threadsShareWhatIsPreparedAndMayLendTheirOwnPool() throws Exception {
        List<String> entries =
                IntStream.range(0, 5000).mapToObj(number -> "Entry " + number).toList();
        List<String> patterns = IntStream.range(0, 200)
                .mapToObj(number -> "ENTRY " + number * 7)
                .toList();
        PreparedList list = PreparedList.of(entries);
        PreparedText text = PreparedText.of(String.join("\n", entries));
        ExecutorService pool = Executors.newFixedThreadPool(4);
        Nearmatch lending = LIBRARY.withExecutor(pool, 4);
        Options options = DEFAULTS.ignore("case").limit(1);
        Callable<Void> check = () -> {
            for (String metric : List.of("typo", "trigram", "jaro-winkler")) {
                assertThat(lending.lookupBatch(list, patterns, options.metric(metric))
                                .results())
                        .map(result -> result.matches().get(0).text().toUpperCase(Locale.ROOT))
                        .isEqualTo(patterns);
            }
            assertThat(lending.search(text, "ENTRY 4321", options.with("lineNumbers", true))
                            .matches()
                            .get(0)
                            .line())
                    .isEqualTo(4322);
            return null;
        };
        for (Future<Void> done : pool.invokeAll(Collections.nCopies(8, check))) {
            done.get();
        }
        pool.shutdown();
    }
}

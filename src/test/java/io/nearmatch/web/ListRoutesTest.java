package io.nearmatch.web;

import static org.assertj.core.api.Assertions.assertThat;

import io.nearmatch.Api;
import io.nearmatch.TestService;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class ListRoutesTest {
    private final Api api = TestService.usual();

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            distance       | {'text': 'MARTHA', 'pattern': 'MARHTA', 'metric': 'jaro-winkler'} | {'matched': true, 'distance': 0.0389, 'similarity': 0.9611}
            distance       | {'text': 'MARTHA', 'pattern': 'MARHTA', 'metric': 'jaro-winkler', 'maxDistance': 0.0389} | {'matched': false, 'distance': null, 'similarity': null}
            distance/batch | {'pairs': [{'text': 'b a', 'pattern': 'a  b'}, {'text': 'abc', 'pattern': 'abd'}, {'text': 'ab', 'pattern': 'ad'}], 'ignore': ['wordOrder'], 'minSimilarity': 0.6667} | {'results': [{'matched': true, 'distance': 0, 'similarity': 1.0}, {'matched': true, 'distance': 1, 'similarity': 0.6667}, {'matched': false, 'distance': null, 'similarity': null}]}
            distance/batch | {'pairs': [{'text': 'b a', 'pattern': 'a b'}], 'ignore': ['wordOrder'], 'metric': 'jaro-winkler'} | {'results': [{'matched': true, 'distance': 0, 'similarity': 1.0}]}
            lookup         | {'candidates': [null, '', 'b'], 'counts': [9, 0, 20000000000], 'pattern': '', 'rankBy': 'likelihood'} | {'matches': [{'index': 2, 'text': 'b', 'distance': 1, 'similarity': 0.0, 'count': 20000000000}, {'index': 1, 'text': '', 'distance': 0, 'similarity': 1.0, 'count': 0}]}
            lookup         | {'corpus': 'words', 'pattern': 'ANCHOR', 'ignore': ['case'], 'metric': 'trigram', 'limit': 1} | {'matches': [{'index': 3, 'text': 'anchor', 'distance': 0, 'similarity': 1.0}]}
            clusters       | {'candidates': ['', null, 'b a', '', null, 'a b'], 'ignore': ['wordOrder'], 'metric': 'trigram', 'minSimilarity': 1} | {'clusters': [{'entries': [{'index': 2, 'text': 'b a'}, {'index': 5, 'text': 'a b'}]}]}
            clusters       | {'corpus': 'words', 'maxDistance': 0} | {'clusters': []}
            clusters       | {'candidates': [], 'maxDistance': 1} | {'clusters': []}
            mentions       | {'text': 'an ox', 'candidates': [null, 'ox']} | {'matches': [{'start': 3, 'end': 5, 'distance': 0, 'text': 'ox', 'index': 1, 'entry': 'ox'}], 'truncated': false}
            """)
    void answersHaveTheManualsShape(String route, String request, String answer) {
        assertThat(((ObjectNode) api.post(route, request).json()).<JsonNode>without("algorithm"))
                .isEqualTo(Api.tree(answer));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            lookup         | {'pattern': 'a', 'candidates': ['a', null], 'counts': [1]}        | counts: there are 1 for 2
            lookup         | {'pattern': 'a', 'candidates': ['a', 'b'], 'counts': [1, -1]}     | counts[1]: it is negative
            lookup         | {'pattern': 'a', 'candidates': ['a'], 'counts': [1.5]}            | counts[0]: it is a number with
            lookup         | {'pattern': 'a', 'candidates': ['a'], 'counts': [null]}           | counts[0]: it is null
            lookup         | {'pattern': 'a', 'candidates': ['a'], 'counts': [9223372036854775808]} | counts[0]: the number is out
            lookup         | {'pattern': 'a', 'corpus': 'words', 'counts': [1]}                | counts: they go with candidates
            lookup         | {'pattern': 'a', 'candidates': [], 'rankBy': 'likelihood'}        | rankBy: likelihood needs counts
            lookup         | {'pattern': 'a', 'candidates': [], 'rankBy': 'count'}             | distance, similarity, likelihood
            lookup         | {'pattern': 'a', 'candidates': [], 'countWeight': -1}             | countWeight
            lookup         | {'pattern': 'a', 'candidates': [], 'minSimilarity': 80}           | minSimilarity: it is out of range
            lookup         | {'pattern': 'a', 'candidates': [], 'metric': 'trigram', 'costs': {}} | costs: trigram is a score
            lookup         | {'pattern': 'a', 'candidates': [], 'metric': 'trigram', 'alignment': true} | alignment: trigram
            lookup         | {'pattern': 'a', 'candidates': [], 'metric': 'jaro'}              | jaro-winkler, trigram
            lookup/batch   | {'patterns': ['a', null], 'candidates': []}                       | patterns[1]: it is null
            lookup/batch   | {'patterns': [null], 'candidates': [], 'skipInvalid': true, 'limit': 0} | limit
            search/batch   | {'patterns': ['a'], 'text': '', 'skipInvalid': true, 'algorithm': 'x'} | algorithm
            distance       | {'text': 'a', 'pattern': 'b', 'metric': 'trigram'}                | Use /v1/lookup
            distance       | {'text': 'a', 'pattern': 'b', 'metric': 'jaro-winkler', 'maxErrorRate': 0.1} | Send minSimilarity
            search         | {'text': 'a', 'pattern': 'b', 'metric': 'jaro-winkler'}           | finds no spans
            mentions       | {'text': 'a', 'candidates': [], 'metric': 'trigram'}              | finds no spans
            clusters       | {'candidates': ['a']}                                             | all are missing
            costs/fit      | {'pairs': [], 'ignore': ['wordOrder']}                            | Leave wordOrder out
            costs/fit      | {'pairs': [{'text': 'a', 'pattern': '\\ud800'}]}                  | pairs[0]: pattern
            """)
    void badInputIsRefusedByName(String route, String request, String detail) {
        api.post(route, request).assertProblem(400, "invalid-request", detail);
    }

    /** Every other item is bad, and the last is good. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            lookup/batch          | patterns | 'candidates': ['oak']     | null, 'oak', 7, 'oak', {'a': [1, 'b']}, 'oak', '\\ud800', 'oak'
            search/batch          | patterns | 'text': 'oak'             | '', 'oak', null, 'ak', ['oak'], 'oa'
            search/batch          | patterns | 'text': 'oak', 'maxErrorRate': 0.25, 'algorithm': 'rabin-karp' | 'oaks', 'oak'
            near-duplicates/batch | patterns | 'text': 'oak'             | '', 'oak', null, 'oak'
            distance/batch        | pairs    | 'metric': 'osa'           | null, %1$s, {'text': null, 'pattern': 'a'}, %1$s, ', {', %1$s, {'x': {}, 'text': 'a'}, %1$s, {'text': '\\ud800', 'pattern': ''}, %1$s
            distance/batch        | pairs    | 'metric': 'jaro-winkler'  | {'text': 'a'}, %1$s, {'text': '\\ud800', 'pattern': ''}, %1$s
            """)
    void skipInvalidAnswersTheOtherItems(String route, String field, String options, String items) {
        String request = "{'" + field + "': [" + items.formatted("{'text': 'a', 'pattern': 'b'}") + "], " + options;
        assertThat(api.post(route, request + "}").status()).isEqualTo(400);
        JsonNode results =
                api.post(route, request + ", 'skipInvalid': true}").json().get("results");
        assertThat(results).hasSameSizeAs(Api.tree(request + "}").get(field));
        for (int index = 0; index < results.size(); index++) {
            JsonNode result = results.get(index);
            boolean matched = result.has("matched")
                    ? result.get("matched").asBoolean()
                    : !result.get("matches").isEmpty();
            assertThat(matched).as("%s", result).isEqualTo(index % 2 == 1).isNotEqualTo(result.has("error"));
            if (!matched) {
                assertThat(result.at("/error/code").asString()).isIn("invalid-request", "unsupported-by-algorithm");
                assertThat(result.at("/error/detail").asString()).startsWith(field + "[" + index + "]");
            }
        }
    }

    @Test
    void scoresAndEditsHaveTheirOwnEngines() {
        api.post("lookup", "{'pattern': 'a', 'candidates': [], 'metric': 'trigram', 'algorithm': 'trie'}")
                .assertProblem(400, "unsupported-by-algorithm", "scan, inverted-index");
        api.post("distance", "{'text': 'a', 'pattern': 'a', 'algorithm': 'jaro-linear'}")
                .assertProblem(400, "unsupported-by-algorithm", "wagner-fischer");
    }

    @Test
    void theNewTasksHaveTheirSeries() {
        for (String task : List.of("clusters", "costs/fit", "link", "dedupe")) {
            api.post(task, api.examples().get(task)).json();
            assertThat(api.series("nearmatch_match_seconds_count", "task=\"" + task + "\"", "outcome=\"success\""))
                    .isPositive();
        }
    }

    @Test
    void fittedCostsLoadAsAFileWhoseNameOutranksAScore(@TempDir Path folder) throws IOException {
        ObjectNode fitted = (ObjectNode)
                api.post("costs/fit", api.examples().get("costs/fit")).json();
        Files.createDirectory(folder.resolve("metrics"));
        Files.writeString(folder.resolve("metrics/trigram.json"), fitted.toString());
        JsonNode inline = api.post("distance", fitted.put("text", "ROOF").put("pattern", "R00F"))
                .json();
        assertThat(inline.get("distance").asDouble()).isLessThan(0.5);
        try (TestService service = TestService.start("nearmatch.data-dir=" + folder)) {
            assertThat(service.post("distance", "{'text': 'ROOF', 'pattern': 'R00F', 'metric': 'trigram'}")
                            .json())
                    .isEqualTo(inline);
        }
    }

    @Test
    void aCorpusIndexIsBuiltOnceAndStaysCharged(@TempDir Path folder) throws IOException {
        Files.createDirectory(folder.resolve("dictionaries"));
        Files.writeString(folder.resolve("dictionaries/long.txt"), "a long entry of a list\n".repeat(20_000));
        try (TestService service = TestService.start("nearmatch.data-dir=" + folder)) {
            for (int time = 0; time < 3; time++) {
                service.post("lookup", "{'corpus': 'long', 'pattern': 'entry', 'metric': 'trigram'}")
                        .json();
            }
            // Two integers for each of 440,000 characters.
            assertThat(service.series("nearmatch_memory_used_bytes")).isBetween(3.5e6, 7e6);
        }
    }
}

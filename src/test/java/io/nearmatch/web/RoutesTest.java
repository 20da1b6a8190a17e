package io.nearmatch.web;

import static org.assertj.core.api.Assertions.assertThat;

import io.nearmatch.Api;
import io.nearmatch.TestService;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;

class RoutesTest {
    private final Api api = TestService.usual();

    static Stream<Arguments> answers() {
        return Stream.of(
                Arguments.of(
                        "distance",
                        "{'text': 'ccatase', 'pattern': 'catch', 'maxDistance': 4, 'algorithm': 'diagonal-skipping'}",
                        "{'algorithm': 'diagonal-skipping', 'matched': true, 'distance': 4, 'similarity': 0.4286, 'stats': {'cells': 35, 'skippedCells': 1}}"),
                Arguments.of(
                        "distance",
                        "{'text': 'abc', 'pattern': 'xyz', 'maxErrorRate': 0.5, 'metric': null}",
                        "{'algorithm': 'bit-parallel', 'matched': false, 'distance': null, 'similarity': null}"),
                Arguments.of(
                        "distance",
                        "{'text': 'Form', 'pattern': 'from', 'metric': 'osa', 'ignore': ['case'], 'alignment': true}",
                        "{'algorithm': 'bit-parallel', 'matched': true, 'distance': 1, 'similarity': 0.75, 'alignment': [{'op': 'match', 'text': 'f', 'pattern': 'f', 'cost': 0}, {'op': 'transpose', 'text': 'or', 'pattern': 'ro', 'cost': 1}, {'op': 'match', 'text': 'm', 'pattern': 'm', 'cost': 0}]}"),
                Arguments.of(
                        "distance/batch",
                        "{'pairs': [{'text': 'abc', 'pattern': 'xyz'}, {'text': '', 'pattern': ''}], 'costs': {'substitute': 0.1}, 'algorithm': 'wagner-fischer'}",
                        "{'algorithm': 'wagner-fischer', 'results': [{'matched': true, 'distance': 0.3, 'similarity': 0.9}, {'matched': true, 'distance': 0, 'similarity': 1.0}], 'stats': {'cells': 9, 'skippedCells': 0}}"),
                Arguments.of(
                        "search",
                        "{'text': '🚀 Maß', 'pattern': 's', 'ignore': ['case'], 'offsets': 'utf8', 'algorithm': 'naive'}",
                        "{'algorithm': 'naive', 'matches': [{'start': 7, 'end': 9, 'distance': 0, 'text': 'ß'}], 'truncated': false}"),
                Arguments.of(
                        "search",
                        "{'text': 'ßßß', 'pattern': 's', 'ignore': ['case'], 'limit': 3, 'algorithm': 'naive'}",
                        "{'algorithm': 'naive', 'matches': [{'start': 0, 'end': 1, 'distance': 0, 'text': 'ß'}, {'start': 1, 'end': 2, 'distance': 0, 'text': 'ß'}, {'start': 2, 'end': 3, 'distance': 0, 'text': 'ß'}], 'truncated': false}"),
                Arguments.of(
                        "search",
                        "{'text': '>r\\ntcggtt', 'pattern': 'AAYCG', 'alphabet': 'dna', 'bothStrands': true, 'alignment': true, 'algorithm': 'myers'}",
                        "{'algorithm': 'myers', 'matches': [{'start': 1, 'end': 6, 'distance': 0, 'text': 'CGGTT', 'record': 'r', 'recordIndex': 0, 'strand': '-', 'alignment': [{'op': 'match', 'text': 'CGGTT', 'pattern': 'CGRTT', 'cost': 0}]}], 'truncated': false}"),
                Arguments.of(
                        "search",
                        "{'text': '@r\\nmk-w*\\n+\\n@MKWI', 'pattern': 'KX*', 'alphabet': 'protein', 'alignment': true, 'algorithm': 'myers'}",
                        "{'algorithm': 'myers', 'matches': [{'start': 1, 'end': 4, 'distance': 0, 'text': 'KW*', 'record': 'r', 'recordIndex': 0, 'alignment': [{'op': 'match', 'text': 'KW*', 'pattern': 'KX*', 'cost': 0}]}], 'truncated': false}"),
                Arguments.of(
                        "search",
                        "{'text': 'TTGACCTA', 'pattern': ' 5′-GAI-cta-3’ ', 'alphabet': 'dna', 'algorithm': 'naive'}",
                        "{'algorithm': 'naive', 'matches': [{'start': 2, 'end': 8, 'distance': 0, 'text': 'GACCTA'}], 'truncated': false}"),
                Arguments.of(
                        "search/batch",
                        "{'corpus': 'handbook', 'patterns': ['FUEL.', 'sail'], 'ignore': ['case'], 'limit': 1, 'algorithm': 'sellers'}",
                        "{'algorithm': 'sellers', 'results': [{'matches': [{'start': 201, 'end': 206, 'distance': 0, 'text': 'Fuel.'}], 'truncated': true}, {'matches': [], 'truncated': false}]}"),
                Arguments.of(
                        "search/batch",
                        "{'text': '', 'patterns': [], 'algorithm': 'naive'}",
                        "{'algorithm': 'naive', 'results': []}"),
                Arguments.of(
                        "lookup/batch",
                        "{'corpus': 'words', 'patterns': ['ANCHOR', ''], 'ignore': ['case'], 'maxDistance': 1, 'algorithm': 'trie'}",
                        "{'algorithm': 'trie', 'results': [{'matches': [{'index': 3, 'text': 'anchor', 'distance': 0, 'similarity': 1.0}]}, {'matches': []}]}"),
                Arguments.of("lookup", "{'candidates': [], 'pattern': 'a'}", "{'algorithm': 'scan', 'matches': []}"),
                Arguments.of(
                        "near-duplicates",
                        "{'text': '', 'pattern': 'a'}",
                        "{'algorithm': 'greedy', 'matches': [], 'truncated': false}"),
                Arguments.of(
                        "near-duplicates/batch",
                        "{'text': 'x\\r\\n渡船六点出发', 'patterns': ['渡船七点出发', 'y'], 'unit': 'word', 'lineNumbers': true}",
                        "{'algorithm': 'greedy', 'results': [{'matches': [{'start': 3, 'end': 9, 'score': 0.4, 'similarity': 0.8333, 'text': '渡船六点出发', 'line': 2, 'endLine': 2}], 'truncated': false}, {'matches': [], 'truncated': false}]}"),
                Arguments.of(
                        "search/batch",
                        "{'text': '🚀 Oil, and Maß; spoil', 'patterns': ['oil … mass', 'oil'], 'gap': {'marker': '…'}, 'boundary': 'word', 'ignore': ['case', 'punctuation'], 'offsets': 'utf16', 'alignment': true, 'algorithm': 'sellers'}",
                        "{'algorithm': 'sellers', 'results': [{'matches': [{'start': 3, 'end': 15, 'distance': 0, 'text': 'Oil, and Maß', 'alignment': [{'op': 'match', 'text': 'oil', 'pattern': 'oil', 'cost': 0}, {'op': 'skip', 'text': ' and ', 'pattern': '', 'cost': 0}, {'op': 'match', 'text': 'mass', 'pattern': 'mass', 'cost': 0}]}], 'truncated': false}, {'matches': [{'start': 3, 'end': 6, 'distance': 0, 'text': 'Oil', 'alignment': [{'op': 'match', 'text': 'oil', 'pattern': 'oil', 'cost': 0}]}], 'truncated': false}]}"),
                Arguments.of(
                        "mentions",
                        "{'text': 'Mas\\nMaß', 'candidates': ['', 'mas', 'MASS'], 'ignore': ['case'], 'report': 'all', 'lineNumbers': true, 'algorithm': 'trie'}",
                        "{'algorithm': 'trie', 'matches': [{'start': 0, 'end': 3, 'distance': 0, 'text': 'Mas', 'index': 1, 'entry': 'mas', 'line': 1, 'endLine': 1}, {'start': 4, 'end': 7, 'distance': 0, 'text': 'Maß', 'index': 2, 'entry': 'MASS', 'line': 2, 'endLine': 2}], 'truncated': false}"),
                Arguments.of(
                        "mentions",
                        "{'text': 'ßß', 'candidates': ['s'], 'ignore': ['case'], 'boundary': 'any', 'limit': 2, 'algorithm': 'trie'}",
                        "{'algorithm': 'trie', 'matches': [{'start': 0, 'end': 1, 'distance': 0, 'text': 'ß', 'index': 0, 'entry': 's'}, {'start': 1, 'end': 2, 'distance': 0, 'text': 'ß', 'index': 0, 'entry': 's'}], 'truncated': false}"),
                Arguments.of(
                        "semi-local",
                        "{'text': 'abcab', 'pattern': 'ab', 'queries': [{}, {'pattern': [1, 2], 'text': [0, 1]}], 'window': 2, 'scoring': {'match': 1, 'mismatch': 0.25, 'gap': 0}}",
                        "{'algorithm': 'combing', 'scores': [2, 0.25], 'windowScores': [2, 1, 1, 2]}"));
    }

    static Stream<Arguments> tables() {
        return Stream.of(
                Arguments.of(
                        "distance",
                        "{'text': 'ß🚀', 'pattern': 'S🚀', 'ignore': ['case'], 'costs': {'delete': 0.25}, 'table': true, 'algorithm': 'diagonal'}",
                        "{'algorithm': 'diagonal', 'matched': true, 'distance': 0.25, 'similarity': 0.9167, 'stats': {'cells': 6, 'skippedCells': 0}, 'compared': {'text': 'ss🚀', 'pattern': 's🚀'}, 'table': [[0, 1, 2], [0.25, 0, 1], [0.5, 0.25, 1], [0.75, 0.5, 0.25]]}"),
                Arguments.of(
                        "distance",
                        "{'text': 'ab', 'pattern': 'ba', 'metric': 'osa', 'alignment': true, 'table': true}",
                        "{'algorithm': 'wagner-fischer', 'matched': true, 'distance': 1, 'similarity': 0.5, 'alignment': [{'op': 'transpose', 'text': 'ab', 'pattern': 'ba', 'cost': 1}], 'stats': {'cells': 4, 'skippedCells': 0}, 'compared': {'text': 'ab', 'pattern': 'ba'}, 'table': [[0, 1, 2], [1, 1, 1], [2, 1, 1]]}"),
                Arguments.of(
                        "distance",
                        "{'text': 'a', 'pattern': 'b', 'metric': 'hamming', 'table': true, 'algorithm': 'wagner-fischer'}",
                        "{'algorithm': 'wagner-fischer', 'matched': true, 'distance': 1, 'similarity': 0.0, 'stats': {'cells': 1, 'skippedCells': 0}, 'compared': {'text': 'a', 'pattern': 'b'}, 'table': [[0, 1000000000], [1000000000, 1]]}"),
                Arguments.of(
                        "distance",
                        "{'text': 'xyz', 'pattern': 'ab', 'maxDistance': 0, 'table': true, 'algorithm': 'diagonal-skipping-checked'}",
                        "{'algorithm': 'diagonal-skipping-checked', 'matched': false, 'distance': null, 'similarity': null, 'stats': {'cells': 6, 'skippedCells': 4}, 'compared': {'text': 'xyz', 'pattern': 'ab'}, 'table': [[0, 1, 2], [1, 1, 1000000000], [null, null, null], [null, null, null]]}"),
                Arguments.of(
                        "distance",
                        "{'text': 'a', 'pattern': 'ab', 'maxDistance': 0, 'table': true}",
                        "{'algorithm': 'diagonal-band', 'matched': false, 'distance': null, 'similarity': null, 'stats': {'cells': 2, 'skippedCells': 2}, 'compared': {'text': 'a', 'pattern': 'ab'}, 'table': [[null, null, null], [null, null, null]]}"),
                Arguments.of(
                        "distance",
                        "{'text': '', 'pattern': '', 'table': true}",
                        "{'algorithm': 'wagner-fischer', 'matched': true, 'distance': 0, 'similarity': 1.0, 'stats': {'cells': 0, 'skippedCells': 0}, 'compared': {'text': '', 'pattern': ''}, 'table': [[0]]}"),
                Arguments.of(
                        "distance",
                        "{'text': 'a', 'pattern': 'a', 'table': false}",
                        "{'algorithm': 'bit-parallel', 'matched': true, 'distance': 0, 'similarity': 1.0}"));
    }

    @ParameterizedTest
    @MethodSource({"answers", "tables"})
    void answersHaveTheManualsShape(String route, String request, String answer) {
        assertThat(api.post(route, request).json()).isEqualTo(Api.tree(answer));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            distance        | {'text': 'a'}                                                    | pattern: it is missing
            distance        | {'text': 'a', 'pattern': 'b', 'maxDistanse': 1}                  | maxDistanse
            distance        | {'text': 'a', 'pattern': 'b', 'text': 'c'}                       | text: the key is repeated
            distance        | {'text': 5, 'pattern': 'b'}                                      | text: it is a number
            distance        | {'text': 'a', 'pattern': 'b', 'maxDistance': '2'}                | maxDistance: it is a string
            distance        | {'text': 'a', 'pattern': 'b', 'timeoutMillis': 2.9}              | Send a whole number
            distance        | {'text': 'a', 'pattern': 'b', 'timeoutMillis': 60001}            | from 1 to 60000
            distance        | {'text': 'a', 'pattern': 'b', 'maxDistance': 1e9999999999}       | maxDistance
            distance        | {'text': 'a', 'pattern': 'b', 'maxDistance': 1, 'maxErrorRate': 0} | only one
            distance        | {'text': 'a', 'pattern': 'b', 'metric': 'x'}                     | typo, ocr
            distance        | {'text': 'a', 'pattern': 'b', 'algorithm': 'x'}                  | wagner-fischer
            distance        | {'text': 'a', 'pattern': 'b', 'ignore': ['CASE']}                | case, accents
            distance        | {'text': 'a', 'pattern': 'b', 'costs': {'insert': 0}}            | costs.insert
            distance        | {'text': 'a', 'pattern': 'b', 'costs': {'delete': 0.0001}}       | three decimals
            distance        | {'text': 'a', 'pattern': 'b', 'costs': {'deletions': [{'char': 'ab', 'cost': 1}]}} | costs.deletions[0].char
            distance        | {'text': 'a', 'pattern': '\\ud800'}                              | surrogate
            distance        | {'text': 'a', 'pattern': 'b'} {}                                 | Send one JSON object
            distance        | {'text': 'a', 'pattern': 'b'                                     | line 1
            distance        | []                                                               | body: it is a list
            distance        | ~~                                                               | body: it is empty
            distance/batch  | {'pairs': [{'text': 'a', 'pattern': 'b'}, {'text': 'a'}]}        | pairs[1].pattern
            distance/batch  | {'pairs': [{'text': 'a', 'pattern': 'b'}, {'text': '\\udc00', 'pattern': ''}]} | pairs[1]: text
            distance/batch  | {'pairs': [], 'table': true}                                     | 'table' is unknown
            search          | {'pattern': 'a'}                                                 | both are missing
            search          | {'pattern': 'a', 'corpus': 'words'}                              | contigs, handbook
            search          | {'pattern': 'owl', 'text': 'a', 'maxDistance': 3}                | everywhere
            search          | {'pattern': 'a', 'text': 'a', 'limit': 100001}                   | limit
            search          | {'pattern': 'a', 'text': 'a', 'bothStrands': true}               | alphabet
            search          | {'pattern': 'a', 'corpus': 'contigs', 'alphabet': 'protein'}     | contigs.json
            search          | {'pattern': 'a', 'corpus': 'manual', 'alphabet': 'dna'}          | folder
            search          | {'pattern': 'a', 'text': 'a', 'alphabet': 'protein', 'bothStrands': true} | only DNA
            search          | {'pattern': 'AXG', 'text': 'AXG', 'alphabet': 'dna'}             | at position 1
            search          | {'pattern': 'a', 'corpus': 'handbook', 'alphabet': 'dna'}        | at position 4
            search/batch    | {'patterns': ['a', ' '], 'text': 'a', 'ignore': ['whitespace']}  | patterns[1]: it is empty
            search          | {'pattern': 'a', 'text': 'a', 'gap': {'marker': ''}}             | gap.marker: it is empty
            search          | {'pattern': 'a', 'text': 'a', 'gap': {'marker': '*', 'min': 1001}} | above gap.max
            search          | {'pattern': '* *', 'text': 'a', 'gap': {'marker': '*'}}          | nothing but gap markers
            search          | {'pattern': 'a', 'text': 'a', 'gap': {'marker': '*', 'maxDistance': -1}} | gap.maxDistance
            search          | {'pattern': 'a', 'text': 'a', 'context': {'maxErrorRate': -1}}   | context.maxErrorRate
            search          | {'pattern': 'a', 'text': 'a', 'maxEdits': {'gaps': -1}}          | maxEdits.gaps
            search          | {'pattern': 'a', 'text': 'a', 'maxEdits': {}, 'metric': 'osa'}   | maxEdits: it counts the edits of levenshtein
            search          | {'pattern': 'a', 'text': 'a', 'maxEdits': {}, 'gap': {'marker': '*'}} | gap.maxDistance
            search          | {'pattern': 'a', 'text': 'a', 'circular': true}                  | circular: only the records of sequences
            search          | {'pattern': 'a', 'corpus': 'contigs', 'circular': true, 'anchor': 'end'} | anchor and circular
            search          | {'pattern': 'a', 'corpus': 'contigs', 'singleLine': true}        | singleLine
            search          | {'pattern': 'a', 'corpus': 'contigs', 'overhang': {'side': 'left'}} | overhang.side
            search          | {'pattern': 'a', 'corpus': 'contigs', 'overhang': {'side': 'end', 'minOverlap': 0}} | overhang.minOverlap
            search          | {'pattern': 'a', 'corpus': 'contigs', 'overhang': {'side': 'end'}, 'exactPrefix': 1} | overhang: a piece
            search          | {'pattern': 'abcd', 'text': 'a', 'exactPrefix': 3, 'exactSuffix': 2} | overlap
            search          | {'pattern': 'ab*c', 'text': 'a', 'gap': {'marker': '*'}, 'exactSuffix': 2} | past its last part
            search          | {'pattern': 'a', 'text': 'a', 'exactPrefix': -1}                 | exactPrefix
            search          | {'pattern': 'a', 'text': 'a', 'ignore': ['wordOrder']}           | no word order
            search          | {'pattern': 'a', 'corpus': 'contigs', 'boundary': 'word'}        | boundary: it has no meaning
            search          | {'pattern': 'a', 'corpus': 'contigs', 'lineNumbers': true}       | lineNumbers: it has no meaning
            search          | {'pattern': 'a', 'corpus': 'contigs', 'context': {}}             | context: it has no meaning
            search          | {'pattern': 'a', 'corpus': 'contigs', 'ignore': ['spacing']}     | ignore: it has no meaning
            mentions        | {'text': 'a'}                                                    | candidates and dictionary
            mentions        | {'text': 'a', 'dictionary': 'handbook'}                          | dictionary (a dictionary)
            mentions        | {'text': 'a', 'candidates': [], 'report': 'best'}                | disjoint, all
            mentions        | {'corpus': 'contigs', 'candidates': []}                          | DNA
            near-duplicates/batch | {'patterns': ['a', ''], 'text': 'a'}                       | patterns[1]: it has no character
            lookup          | {'pattern': 'a', 'candidates': ['a', 1]}                         | candidates[1]
            near-duplicates | {'pattern': 'acgt', 'corpus': 'contigs'}                         | DNA
            near-duplicates | {'pattern': '!', 'text': 'a', 'unit': 'word'}                    | no word
            near-duplicates | {'pattern': 'a', 'text': 'a', 'scoring': {'match': 1, 'mismatch': 0, 'gap': 0}} | minScore
            semi-local      | {'pattern': 'abc', 'text': 'abc', 'queries': [{}, {'text': [1, 4]}]} | queries[1]: text
            semi-local      | {'pattern': 'abc', 'text': 'abc', 'queries': [{'text': [1, 2], 'pattern': [0, 1]}]} | quadrant
            """)
    void badInputIsRefusedByName(String route, String request, String detail) {
        api.post(route, request).assertProblem(400, "invalid-request", detail);
    }

    @Test
    void autoPrunesOnlyWherePruningPays() {
        String request = "{'text': 'kitten', 'pattern': 'sitting', 'metric': 'typo'";
        assertThat(api.post("distance", request + "}").json().get("algorithm").asString())
                .isEqualTo("wagner-fischer");
        assertThat(api.post("distance", request + ", 'maxDistance': 2}")
                        .json()
                        .get("algorithm")
                        .asString())
                .isEqualTo("diagonal-band");
    }

    @Test
    void anEngineThatCannotServeNamesThoseThatCan() {
        api.post("search", "{'text': 'a', 'pattern': 'abc', 'maxDistance': 1, 'algorithm': 'naive'}")
                .assertProblem(400, "unsupported-by-algorithm", "sellers, myers");
        api.post("near-duplicates", "{'text': 'a', 'pattern': 'a', 'minLength': 1, 'algorithm': 'luciv'}")
                .assertProblem(400, "unsupported-by-algorithm", "greedy, smawk");
    }

    @Test
    void aTableNeedsAnEngineThatShowsOne() {
        String request = "{'text': 'a', 'pattern': 'b', 'table': true, ";
        for (String engine : List.of("bit-parallel", "guided-band", "jaro-linear")) {
            api.post("distance", request + "'algorithm': '" + engine + "'}")
                    .assertProblem(400, "unsupported-by-algorithm", engine, "wagner-fischer", "diagonal-band");
        }
        api.post("distance", request + "'metric': 'jaro-winkler'}")
                .assertProblem(400, "unsupported-by-algorithm", "table: jaro-winkler", "Leave table out");
    }

    @Test
    void aTablesLimitCountsComparedCharacters() {
        JsonNode table = api.post(
                        "distance", Map.of("text", "🚀".repeat(64), "pattern", "e\u0301".repeat(64), "table", true))
                .json()
                .get("table");
        assertThat(table).hasSize(65).allMatch(row -> row.size() == 65);
        assertThat(table.at("/64/64").asInt()).isEqualTo(64);
        api.post("distance", Map.of("text", "a".repeat(65), "pattern", "", "table", true))
                .assertProblem(400, "invalid-request", "text: it has 65", "up to 64", "leave table out");
        api.post("distance", Map.of("text", "", "pattern", "ß".repeat(33), "ignore", List.of("case"), "table", true))
                .assertProblem(400, "invalid-request", "pattern: it has 66");
    }

    @Test
    void theCatalogListsEnginesAndCorpora() {
        assertThat(api.get("/v1/algorithms")
                        .json()
                        .get("algorithms")
                        .valueStream()
                        .map(engine -> engine.get("task").asString() + " "
                                + engine.get("name").asString()))
                .contains(
                        "distance diagonal-skipping-checked",
                        "search kangaroo-indexed",
                        "lookup trie",
                        "mentions trie",
                        "near-duplicates semi-local",
                        "semi-local steady-ant");
        assertThat(api.get("/v1/corpora").json().get("corpora"))
                .contains(
                        Api.tree("{'name': 'contigs', 'kind': 'text', 'size': 240, 'alphabet': 'dna'}"),
                        Api.tree("{'name': 'words', 'kind': 'dictionary', 'size': 26, 'alphabet': 'text'}"));
    }

    @Test
    void longStringsAreReadLikeShortOnes() {
        String text = "é \"quoted\" \\ 🚀 東\n".repeat(3000);
        assertThat(api.post("distance", Map.of("text", text + "x", "pattern", "y" + text))
                        .json()
                        .get("distance")
                        .asInt())
                .isEqualTo(2);
        JsonNode match = api.post(
                        "search",
                        Map.of(
                                "text",
                                "a".repeat(20_000) + text + "needle",
                                "pattern",
                                "東\nneedle",
                                "offsets",
                                "utf16"))
                .json()
                .at("/matches/0");
        assertThat(match.get("end").asInt()).isEqualTo(20_000 + text.length() + 6);
    }
}

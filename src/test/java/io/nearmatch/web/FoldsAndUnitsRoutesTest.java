package io.nearmatch.web;

import static org.assertj.core.api.Assertions.assertThat;

import io.nearmatch.Api;
import io.nearmatch.TestService;
import io.nearmatch.core.PlainDistance;
import io.nearmatch.core.RandomCases;
import io.nearmatch.core.cost.Costs;
import io.nearmatch.core.cost.Metric;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** The options replace, script, syllables, unit and summary, as a caller meets them. */
class FoldsAndUnitsRoutesTest {
    private static final List<String> WORDS = List.of(
            "a", "b", "ab,", "eighties", "eighties!", "eighties?", "\0", "a\0", "ça", "š", "дом", "東", "カ", "😀");
    private static final List<String> GRAPHEMES =
            List.of("a", "b", " ", "\r\n", "é", "q\u0301", "👩‍👩‍👧", "👩", "🇩🇪", "🇪🇸", "한", "क्षि");

    private final Api api = TestService.usual();

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            search          | {'text': 'the tirne is', 'pattern': 'tim', 'replace': [{'from': 'rn', 'to': 'm'}]} | /matches/0/text | 'tirn'
            search          | {'text': 'a 사람', 'pattern': '사라', 'ignore': ['syllables']} | /matches/0/text | '사람'
            mentions        | {'text': 'at Main Street.', 'candidates': ['main st'], 'ignore': ['case'], 'replace': [{'from': 'street', 'to': 'st'}]} | /matches/0/text | 'Main Street'
            near-duplicates | {'text': 'so, um, we go', 'pattern': 'so, we go', 'replace': [{'from': 'um, ', 'to': ''}]} | /matches/0/text | 'so, um, we go'
            lookup          | {'corpus': 'words', 'pattern': 'анкор', 'ignore': ['script'], 'replace': [{'from': 'ch', 'to': 'k'}], 'maxDistance': 0} | /matches/0/text | 'anchor'
            clusters        | {'candidates': ['Иван', 'x', 'Ivan'], 'ignore': ['script'], 'maxDistance': 0} | /clusters/0/entries/1/index | 2
            distance/batch  | {'pairs': [{'text': 'ab', 'pattern': 'c'}], 'replace': [{'from': 'ab', 'to': 'c'}]} | /results/0/distance | 0
            distance        | {'text': 'в', 'pattern': 'w', 'ignore': ['script'], 'costs': {'substitutions': [{'from': 'в', 'to': 'w', 'cost': 0.2}]}} | /distance | 0.2
            distance        | {'text': 'a  bc', 'pattern': 'd', 'unit': 'word', 'table': true} | /compared/text | 'a bc'
            distance/batch  | {'pairs': [], 'summary': true} | /summary/errorRate | null
            distance/batch  | {'pairs': [{'text': 'to be or not', 'pattern': 'be to or'}, {'text': 'a b c d', 'pattern': ''}, {'text': '\\ud83d', 'pattern': ''}, null, {'text': 'not', 'pattern': ''}], 'unit': 'word', 'metric': 'osa', 'maxDistance': 2, 'summary': true, 'skipInvalid': true} | /summary | {'distance': 3, 'textLength': 5, 'errorRate': 0.6, 'substitutions': 0, 'insertions': 0, 'deletions': 2, 'transpositions': 1, 'edits': [{'op': 'delete', 'text': 'not', 'pattern': '', 'count': 2}, {'op': 'transpose', 'text': 'to be', 'pattern': 'be to', 'count': 1}]}
            distance/batch  | {'pairs': [{'text': 'a', 'pattern': '\\ud83d'}, null, {'text': 'a b', 'pattern': 'a'}], 'unit': 'word', 'skipInvalid': true} | /results/2/distance | 1
            """)
    void answers(String route, String request, String pointer, String expected) {
        assertThat(api.post(route, request).json().at(pointer)).isEqualTo(Api.tree(expected));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            search         | {'text': 'a', 'pattern': 'b', 'ignore': ['script']}              | Leave script out
            mentions       | {'text': 'a', 'candidates': [], 'ignore': ['script']}            | Leave script out
            search         | {'text': 'A', 'pattern': 'A', 'alphabet': 'dna', 'replace': [{'from': 'A', 'to': 'C'}]} | replace
            lookup/batch   | {'patterns': [], 'candidates': [], 'skipInvalid': true, 'replace': [{'from': '', 'to': 'a'}]} | replace[0].from: it is empty
            distance       | {'text': 'a', 'pattern': 'b', 'replace': [{'from': 'a', 'to': '\\ud83d'}]} | replace[0].to
            distance       | {'text': 'a', 'pattern': 'b', 'ignore': ['script'], 'costs': {'deletions': [{'char': '東', 'cost': 1}]}} | costs.deletions[0].char
            distance       | {'text': 'a', 'pattern': 'b', 'ignore': ['syllables'], 'costs': {'deletions': [{'char': '한', 'cost': 1}]}} | costs.deletions[0].char
            distance       | {'text': 'a', 'pattern': 'b', 'unit': 'line'}                    | character, grapheme, word
            distance       | {'text': 'a', 'pattern': 'b', 'unit': 'word', 'metric': 'typo'}  | leave unit out
            distance       | {'text': 'a', 'pattern': 'b', 'unit': 'grapheme', 'costs': {'insert': 2}} | without costs
            distance/batch | {'pairs': [{'text': 'a', 'pattern': '\\ud83d'}], 'unit': 'word'} | pairs[0]: pattern
            distance/batch | {'pairs': [], 'summary': true, 'metric': 'jaro-winkler'}         | summary: jaro-winkler
            """)
    void refusals(String route, String request, String detail) {
        api.post(route, request).assertProblem(400, "invalid-request", detail);
    }

    private Api.Reply replacing(int rules, String to) {
        List<Map<String, String>> replace = Collections.nCopies(rules, Map.of("from", "a", "to", to));
        return api.post("distance", Map.of("text", "a", "pattern", "", "replace", replace));
    }

    @Test
    void rulesAreLimitedInNumberAndLength() {
        assertThat(replacing(1000, "😀".repeat(100)).json().get("distance").asInt())
                .isEqualTo(100);
        replacing(1001, "b").assertProblem(400, "invalid-request", "replace: ", "1000");
        replacing(1, "b".repeat(101)).assertProblem(400, "invalid-request", "replace[0].to: ", "100");
    }

    private static List<String> some(RandomCases cases, List<String> tokens) {
        return Stream.generate(() -> cases.pick(tokens))
                .limit(cases.random.nextInt(cases.pick(List.of(4, 12, 90))))
                .toList();
    }

    @Property(tries = 60)
    void tokensAreComparedAsTheTextbookComparesSymbols(@ForAll long seed) {
        RandomCases cases = new RandomCases(seed);
        boolean words = cases.random.nextInt(4) > 0;
        List<String> tokens = (words ? WORDS : GRAPHEMES).subList(0, cases.pick(List.of(5, 9, words ? 14 : 12)));
        Metric metric = cases.pick(List.of(Metric.LEVENSHTEIN, Metric.OSA, Metric.INDEL));
        List<List<String>> strings =
                Stream.generate(() -> some(cases, tokens)).limit(20).toList();
        List<String> sent = strings.stream()
                .map(string -> String.join(words ? cases.pick(List.of(" ", "\t\n", "\u00a0")) : "", string))
                .toList();
        Map<String, Object> request =
                new HashMap<>(Map.of("unit", words ? "word" : "grapheme", "metric", metric.name()));
        request.put(
                "pairs",
                IntStream.range(0, 10)
                        .mapToObj(pair -> Map.of("text", sent.get(2 * pair), "pattern", sent.get(2 * pair + 1)))
                        .toList());
        JsonNode plain = api.post("distance/batch", request).json();
        request.put("summary", true);
        JsonNode summed = api.post("distance/batch", request).json();
        request.put("alignment", true);
        JsonNode aligned = api.post("distance/batch", request).json();
        assertThat(summed.get("results")).isEqualTo(plain.get("results"));
        assertThat(summed.get("summary")).isEqualTo(aligned.get("summary"));
        long total = 0;
        int textLength = 0;
        for (int pair = 0; pair < 10; pair++) {
            int[] text =
                    strings.get(2 * pair).stream().mapToInt(tokens::indexOf).toArray();
            int[] pattern =
                    strings.get(2 * pair + 1).stream().mapToInt(tokens::indexOf).toArray();
            long distance = PlainDistance.of(text, pattern, metric.model().forPattern(pattern.length)) / Costs.UNIT;
            assertThat(plain.get("results").get(pair).get("distance").asLong()).isEqualTo(distance);
            JsonNode steps = aligned.get("results").get(pair).get("alignment");
            String joint = words ? " " : "";
            assertThat(joined(steps, "text", joint)).isEqualTo(String.join(joint, strings.get(2 * pair)));
            assertThat(joined(steps, "pattern", joint)).isEqualTo(String.join(joint, strings.get(2 * pair + 1)));
            total += distance;
            textLength += text.length;
        }
        assertThat(summed.at("/summary/distance").asLong()).isEqualTo(total);
        assertThat(summed.at("/summary/textLength").asInt()).isEqualTo(textLength);
    }

    private static String joined(JsonNode steps, String side, String joint) {
        return steps.findValuesAsString(side).stream()
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(joint));
    }

    @Test
    void aVocabularyOfAnySizeKeepsItsWordsApart() {
        List<String> text =
                IntStream.range(0, 40_000).mapToObj(word -> "w" + word).toList();
        List<String> pattern = new ArrayList<>(text);
        List.of(5, 800, 39_000).forEach(at -> Collections.swap(pattern, at, at + 1));
        Map<String, String> pair = Map.of("text", String.join(" ", text), "pattern", String.join(" ", pattern));
        JsonNode answer = api.post(
                        "distance/batch",
                        Map.of("pairs", List.of(pair), "unit", "word", "metric", "osa", "summary", true))
                .json();
        assertThat(answer.at("/summary/edits").findValuesAsString("text"))
                .containsExactly("w39000 w39001", "w5 w6", "w800 w801");
    }

    @Test
    void aSummaryOfManyPairsListsTheCommonestEditsAndSumsTheCells() {
        List<Map<String, String>> pairs = IntStream.range(0, 20_000)
                .mapToObj(pair -> Map.of("text", "a b", "pattern", "a " + (pair % 2 == 0 ? "c" : pair)))
                .toList();
        JsonNode answer = api.post(
                        "distance/batch",
                        Map.of("pairs", pairs, "unit", "word", "summary", true, "algorithm", "wagner-fischer"))
                .json();
        assertThat(answer.at("/summary/edits").size()).isEqualTo(100);
        assertThat(answer.at("/summary/edits/0"))
                .isEqualTo(Api.tree("{'op': 'substitute', 'text': 'b', 'pattern': 'c', 'count': 10000}"));
        assertThat(answer.at("/summary/substitutions").asInt()).isEqualTo(20_000);
        assertThat(answer.at("/stats/cells").asInt()).isEqualTo(4 * 20_000);
    }
}

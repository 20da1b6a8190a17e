package io.nearmatch.web;

import static org.assertj.core.api.Assertions.assertThat;

import io.nearmatch.Api;
import io.nearmatch.TestService;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PassagesRouteTest {
    private final Api api = TestService.usual();

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            {'text': ''}                            | []
            {'text': 'a b a b', 'other': '', 'minWords': 2} | []
            {'text': '', 'otherCorpus': 'manual'}   | []
            {'text': 'A b a B', 'minWords': 2}      | []
            {'text': 'A b a B', 'minWords': 2, 'ignore': ['case']} | [{'start': 0, 'end': 3, 'text': 'A b', 'other': {'start': 4, 'end': 7, 'text': 'a B'}, 'words': 2, 'similarity': 1.0}]
            {'text': '渡船早上六点出发', 'other': '。渡船早上七点出发', 'minWords': 4, 'offsets': 'utf8'} | [{'start': 0, 'end': 24, 'text': '渡船早上六点出发', 'other': {'start': 3, 'end': 27, 'text': '渡船早上七点出发'}, 'words': 7, 'similarity': 0.875}]
            {'text': 'на Мойке ул', 'other': 'на Мойке улица', 'minWords': 3, 'replace': [{'from': 'улица', 'to': 'ул'}]} | [{'start': 0, 'end': 11, 'text': 'на Мойке ул', 'other': {'start': 0, 'end': 14, 'text': 'на Мойке улица'}, 'words': 3, 'similarity': 1.0}]
            {'text': 'a life jacket', 'otherCorpus': 'manual', 'minWords': 3, 'lineNumbers': true} | [{'start': 0, 'end': 13, 'text': 'a life jacket', 'line': 1, 'endLine': 1, 'other': {'start': 15, 'end': 28, 'text': 'a life jacket', 'line': 3, 'endLine': 3, 'record': 'safety.md', 'recordIndex': 0}, 'words': 3, 'similarity': 1.0}]
            """)
    void answersHaveTheManualsShape(String request, String matches) {
        assertThat(api.post("passages", request).json())
                .isEqualTo(Api.tree("{'algorithm': 'adaptive-seeds', 'matches': " + matches + ", 'truncated': false}"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            {'other': 'a'}                                         | text and corpus
            {'text': 'a', 'corpus': 'manual'}                      | text and corpus
            {'text': 'a', 'other': 'a', 'otherCorpus': 'manual'}   | other and otherCorpus
            {'text': 'a', 'other': 1}                              | other:
            {'text': 'a', 'otherCorpus': 'nowhere'}                | otherCorpus (a text)
            {'corpus': 'contigs'}                                  | DNA
            {'text': 'a', 'otherCorpus': 'contigs'}                | DNA
            {'text': 'ACGT', 'alphabet': 'dna'}                    | alphabet
            {'text': 'a', 'minWords': 1}                           | minWords:
            {'text': 'a', 'similarity': 50}                        | similarity:
            {'text': 'a', 'similarity': -0.1}                      | similarity:
            {'text': 'a', 'limit': 0}                              | limit:
            {'text': 'a', 'ignore': ['wordOrder']}                 | no word order
            {'text': 'a', 'algorithm': 'greedy'}                   | adaptive-seeds
            """)
    void badInputIsRefusedByName(String request, String detail) {
        api.post("passages", request).assertProblem(400, "invalid-request", detail);
    }

    @Test
    void eachEngineHasItsSeries() {
        String[] labels = {"task=\"passages\"", "algorithm=\"diagonal-scan\""};
        double before = api.series("nearmatch_match_seconds_count", labels);
        api.post("passages", "{'corpus': 'manual', 'algorithm': 'diagonal-scan'}")
                .json();
        assertThat(api.series("nearmatch_match_seconds_count", labels)).isEqualTo(before + 1);
    }

    @Test
    void anAnswerTooLargeForMemorySaysWhatToRaise() {
        StringBuilder text = new StringBuilder();
        for (int phrase = 0; phrase < 1000; phrase++) {
            for (int copy = 0; copy < 8; copy++) {
                text.append("a%d b%<d %s ".formatted(phrase, "x" + phrase + "y" + copy));
            }
        }
        try (TestService small = TestService.start("nearmatch.limits.memory=8MB")) {
            Map<String, ?> request = Map.of("text", text, "minWords", 2, "similarity", 1, "limit", 100_000);
            small.post("passages", request).assertProblem(422, "too-expensive", "Raise minWords");
            assertThat(small.post("passages", Map.of("text", text, "minWords", 3, "similarity", 1))
                            .json()
                            .get("matches"))
                    .isEmpty();
        }
    }
}

package io.nearmatch.web;

import static org.assertj.core.api.Assertions.assertThat;

import io.nearmatch.Api;
import io.nearmatch.TestService;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The option match and the score words, as a caller meets them. */
class PartsAndWordsRoutesTest {
    private final Api api = TestService.usual();

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            distance       | {'text': 'restaurant', 'pattern': 'resto', 'match': 'prefix'} | /similarity | 0.8
            distance       | {'text': 'abc', 'pattern': '', 'match': 'part'} | /similarity | 1.0
            distance       | {'text': 'ab', 'pattern': 'abc', 'match': 'part', 'metric': 'hamming'} | /matched | false
            distance       | {'text': 'to be or not', 'pattern': 'be or', 'match': 'part', 'unit': 'word', 'alignment': true} | /alignment | [{'op': 'skip', 'text': 'to', 'pattern': '', 'cost': 0}, {'op': 'match', 'text': 'be or', 'pattern': 'be or', 'cost': 0}, {'op': 'skip', 'text': 'not', 'pattern': '', 'cost': 0}]
            distance/batch | {'pairs': [{'text': 'xxabxx', 'pattern': 'ab'}, {'text': 'xxabxx', 'pattern': 'ba'}], 'match': 'part', 'minSimilarity': 0.5} | /results/1/distance | 1
            distance/batch | {'pairs': [{'text': 'abxd!', 'pattern': 'abcd'}], 'match': 'prefix', 'summary': true} | /summary/edits | [{'op': 'substitute', 'text': 'x', 'pattern': 'c', 'count': 1}]
            lookup         | {'candidates': ['carpet', 'cart', 'scar'], 'pattern': 'car', 'match': 'prefix'} | /matches/0/text | 'cart'
            lookup         | {'candidates': ['carpet', 'cart'], 'counts': [9, 1], 'pattern': 'car', 'match': 'prefix', 'rankBy': 'likelihood'} | /matches/0/text | 'carpet'
            lookup         | {'corpus': 'words', 'pattern': 'ANCH', 'ignore': ['case'], 'match': 'prefix', 'alignment': true} | /matches/0/alignment/1 | {'op': 'skip', 'text': 'or', 'pattern': '', 'cost': 0}
            lookup/batch   | {'corpus': 'words', 'patterns': ['nchor'], 'match': 'part', 'metric': 'typo'} | /results/0/matches/0/text | 'anchor'
            distance       | {'text': 'york, new', 'pattern': 'new york', 'metric': 'words'} | /similarity | 1.0
            distance/batch | {'pairs': [{'text': 'oak mill', 'pattern': 'mill'}], 'metric': 'words'} | /results/0/similarity | 0.9571
            lookup         | {'corpus': 'words', 'pattern': 'zzz ancor', 'metric': 'words'} | /matches/0/text | 'anchor'
            clusters       | {'candidates': ['--', 'oak mill ltd', '--', 'mill'], 'metric': 'words', 'minSimilarity': 0.9} | /clusters | [{'entries': [{'index': 1, 'text': 'oak mill ltd'}, {'index': 3, 'text': 'mill'}]}]
            """)
    void answers(String route, String request, String pointer, String expected) {
        assertThat(api.post(route, request).json().at(pointer)).isEqualTo(Api.tree(expected));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            distance | {'text': 'a', 'pattern': 'b', 'match': 'suffix'} | invalid-request | whole, prefix, part
            distance | {'text': 'a', 'pattern': 'b', 'match': 'part', 'metric': 'words'} | invalid-request | Leave match out
            lookup   | {'candidates': [], 'pattern': 'b', 'match': 'prefix', 'metric': 'trigram'} | invalid-request | Leave match out
            distance | {'text': 'a', 'pattern': 'b', 'metric': 'words', 'alignment': true} | invalid-request | Leave alignment out
            search   | {'text': 'a', 'pattern': 'b', 'metric': 'words'} | invalid-request | finds no spans
            distance | {'text': 'a', 'pattern': 'b', 'match': 'part', 'table': true} | unsupported-by-algorithm | Leave table or match out
            distance | {'text': 'a', 'pattern': 'b', 'match': 'part', 'algorithm': 'bit-parallel'} | unsupported-by-algorithm | semi-global
            lookup   | {'candidates': [], 'pattern': 'b', 'match': 'part', 'algorithm': 'trie'} | unsupported-by-algorithm | vector-scan
            """)
    void refusals(String route, String request, String code, String detail) {
        api.post(route, request).assertProblem(400, code, detail);
    }
}

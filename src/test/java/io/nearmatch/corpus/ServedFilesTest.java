package io.nearmatch.corpus;

import static io.nearmatch.corpus.Folders.write;
import static org.assertj.core.api.Assertions.assertThat;

import io.nearmatch.Api;
import io.nearmatch.TestService;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** What the files of a data folder add to the answers. */
class ServedFilesTest {
    private static TestService service;

    @BeforeAll
    static void start(@TempDir Path root) throws IOException {
        write(root, "dictionaries/words.csv", "id;word;count\nw1;Thew;2\nw2;;7\nw3;The;5.000.000\n");
        write(root, "texts/docs/a.md", "First line\r\nof Thew");
        write(root, "texts/docs/b/c.rst", "The end");
        write(root, "texts/peptides.faa", ">p one\nMKV\n>p two\nGGMAV*\n");
        write(
                root,
                "texts/reads.fastq.xz",
                Folders.packed("xz", "@r\nAACGG\n+\nCCGTT\n".getBytes(StandardCharsets.UTF_8)));
        write(
                root,
                "dictionaries/zones.jsonl",
                "{\"name\": \"Anna\", \"city\": \"Ulm\"}\n{\"name\": \"Jan\", \"city\": \" Ulm\"}");
        write(root, "dictionaries/zones.json", "{\"columns\": [1, 2]}");
        write(root, "dictionaries/zz.txt", "Anna");
        write(root, "stray.txt", "");
        service = TestService.start("nearmatch.data-dir=" + root);
    }

    @AfterAll
    static void stop() {
        service.close();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        lookup   | {'corpus': 'words', 'pattern': 'Thex', 'limit': 1} | {'matches': [{'index': 0, 'text': 'Thew', 'distance': 1, 'similarity': 0.75, 'count': 2, 'id': 'w1'}]}
        lookup   | {'corpus': 'words', 'pattern': 'thex', 'limit': 1, 'ignore': ['case'], 'rankBy': 'likelihood'} | {'matches': [{'index': 2, 'text': 'The', 'distance': 1, 'similarity': 0.75, 'count': 5000000, 'id': 'w3'}]}
        lookup   | {'corpus': 'words', 'pattern': 'The', 'limit': 1, 'metric': 'trigram'} | {'matches': [{'index': 2, 'text': 'The', 'distance': 0, 'similarity': 1.0, 'count': 5000000, 'id': 'w3'}]}
        clusters | {'corpus': 'words', 'maxDistance': 4} | {'clusters': [{'entries': [{'index': 0, 'text': 'Thew', 'id': 'w1'}, {'index': 2, 'text': 'The', 'id': 'w3'}]}]}
        mentions | {'corpus': 'docs', 'dictionary': 'words', 'lineNumbers': true} | {'matches': [{'start': 14, 'end': 18, 'distance': 0, 'text': 'Thew', 'index': 0, 'entry': 'Thew', 'id': 'w1', 'line': 2, 'endLine': 2, 'record': 'a.md', 'recordIndex': 0}, {'start': 0, 'end': 3, 'distance': 0, 'text': 'The', 'index': 2, 'entry': 'The', 'id': 'w3', 'line': 1, 'endLine': 1, 'record': 'b/c.rst', 'recordIndex': 1}], 'truncated': false}
        lookup   | {'corpus': 'zones', 'pattern': 'Anna', 'limit': 1, 'columns': ['Name'], 'cells': true} | {'matches': [{'index': 0, 'text': 'Anna', 'distance': 0, 'similarity': 1.0, 'cells': {'name': 'Anna', 'city': 'Ulm'}}]}
        lookup   | {'corpus': 'zones', 'pattern': 'Jan Ulm', 'limit': 1, 'metric': 'trigram'} | {'matches': [{'index': 1, 'text': 'Jan Ulm', 'distance': 0, 'similarity': 1.0}]}
        lookup   | {'corpus': 'zones', 'pattern': 'Ulm Jan', 'limit': 1, 'metric': 'trigram', 'columns': ['city', 'name']} | {'matches': [{'index': 1, 'text': 'Ulm Jan', 'distance': 0, 'similarity': 1.0}]}
        lookup/batch | {'corpus': 'words', 'patterns': ['W2'], 'limit': 1, 'columns': ['id'], 'ignore': ['case'], 'cells': true} | {'results': [{'matches': [{'index': 1, 'text': 'w2', 'distance': 0, 'similarity': 1.0, 'count': 7, 'id': 'w2', 'cells': {'id': 'w2', 'word': '', 'count': '7'}}]}]}
        clusters | {'corpus': 'zones', 'maxDistance': 0, 'columns': ['city'], 'cells': true} | {'clusters': [{'entries': [{'index': 0, 'text': 'Ulm', 'cells': {'name': 'Anna', 'city': 'Ulm'}}, {'index': 1, 'text': 'Ulm', 'cells': {'name': 'Jan', 'city': 'Ulm'}}]}]}
        mentions | {'text': 'Hi Jan', 'dictionary': 'zones', 'columns': ['name'], 'cells': true} | {'matches': [{'start': 3, 'end': 6, 'distance': 0, 'text': 'Jan', 'index': 1, 'entry': 'Jan', 'cells': {'name': 'Jan', 'city': 'Ulm'}}], 'truncated': false}
        search   | {'corpus': 'docs', 'pattern': 'Thew The', 'ignore': ['spacing']} | {'matches': [], 'truncated': false}
        search   | {'corpus': 'peptides', 'pattern': 'mxv'} | {'matches': [{'start': 0, 'end': 3, 'distance': 0, 'text': 'MKV', 'record': 'p', 'recordIndex': 0}, {'start': 2, 'end': 5, 'distance': 0, 'text': 'MAV', 'record': 'p', 'recordIndex': 1}], 'truncated': false}
        search   | {'corpus': 'reads', 'pattern': 'CCGT', 'bothStrands': true} | {'matches': [{'start': 1, 'end': 5, 'distance': 0, 'text': 'ACGG', 'record': 'r', 'recordIndex': 0, 'strand': '-'}], 'truncated': false}
        """)
    void answers(String route, String request, String expected) {
        JsonNode answer = service.post(route, request.replace('\'', '"').getBytes(StandardCharsets.UTF_8))
                .json();
        assertThat((JsonNode) ((ObjectNode) answer).without("algorithm"))
                .isEqualTo(Api.JSON.readTree(expected.replace('\'', '"')));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        'corpus': 'zones', 'columns': ['town']         | columns: 'town' is unknown. Use one of: name, city.
        'corpus': 'zones', 'columns': []               | columns: it is empty
        'corpus': 'zones', 'columns': ['name', 'NAME'] | repeats a column
        'corpus': 'zz', 'columns': ['name']            | columns: 'zz' has no columns
        'candidates': ['a'], 'cells': true             | cells: candidates have no columns
        'corpus': 'docs', 'cells': true                | corpus (a dictionary): 'docs' is unknown
        """)
    void columnsNeedATableThatHasThem(String fields, String detail) {
        byte[] request = ("{'pattern': 'a', " + fields + "}").replace('\'', '"').getBytes(StandardCharsets.UTF_8);
        service.post("lookup", request).assertProblem(400, "invalid-request", detail);
    }

    @Test
    void theListingHasAlphabetsColumnsAndWarnings() {
        JsonNode listing = service.get("/v1/corpora").json();
        assertThat(listing.findValuesAsString("alphabet"))
                .containsExactly("text", "protein", "dna", "text", "text", "text");
        assertThat(listing.findValues("columns")).hasToString("[[\"id\",\"word\",\"count\"], [\"name\",\"city\"]]");
        assertThat(listing.get("warnings")).singleElement().asString().contains("Skipping stray.txt");
    }
}

package io.nearmatch.web;

import static org.assertj.core.api.Assertions.assertThat;

import io.nearmatch.Api;
import io.nearmatch.TestService;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class TableRoutesTest {
    private static final String ONE = "{'columns': ['a'], 'rows': [['x']]}";

    private final Api api = TestService.usual();

    private Api.Reply post(String route, String body) {
        return api.post(route, Api.json(body.replace("ONE", ONE)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            link   | {'left': ONE, 'right': {'columns': ['a', 'b'], 'rows': [[1, 2], [3]]}} | right.rows[1]: it has 1 cell for 2 columns, and none for 'b'
            link   | {'left': {'columns': ['a'], 'rows': [[1, 2]]}, 'right': ONE}      | left.rows[0]: it has 2 cells
            link   | {'left': {'columns': ['a'], 'rows': [[['x']]]}, 'right': ONE}     | left.rows[0][0]: it is a list
            link   | {'left': ONE, 'right': {'columns': ['b'], 'rows': []}}            | left has 'a', and right has 'b'
            link   | {'left': ONE, 'right': ONE, 'on': [{'column': 'a', 'right': 'c'}]} | on[0].right: right has no column 'c'
            link   | {'left': ONE, 'right': ONE, 'relation': 'any'}                    | one-to-one, many-to-one
            dedupe | {'table': {'columns': ['a', 'b', 'a'], 'rows': []}}               | table.columns[2]: 'a' is also
            dedupe | {'table': {'columns': ['a'], 'rows': [null]}}                     | table.rows[0]: it is null
            dedupe | {'table': {'columns': ['a'], 'rows': [['x'], [{}]]}}              | table.rows[1][0]: it is an object
            dedupe | {'table': {'columns': ['a'], 'rows': [['x'], ['\\ud800']]}}       | table, row 1, column 'a'
            dedupe | {'table': {'rows': []}}                                           | table.columns: it is missing
            dedupe | {'table': {'csv': 'a', 'corpus': 'words'}}                        | table: send exactly one
            dedupe | {'table': {'csv': 'a,b\\nx,y\\nx,y,z'}}                           | table.csv: row 3
            dedupe | {'table': {'corpus': 'none'}}                                     | table.corpus
            dedupe | {'table': ONE, 'on': []}                                          | on: it is empty
            dedupe | {'table': ONE, 'on': [{'column': 'a'}, {'column': 'A'}]}          | on[1].column: 'A' is already in on[0]
            dedupe | {'table': ONE, 'minConfidence': 1.5}                              | minConfidence
            """)
    void badInputIsNamed(String route, String body, String detail) {
        post(route, body).assertProblem(400, "invalid-request", detail);
    }

    @Test
    void limitsAreStated() {
        api.post(
                        "dedupe",
                        Map.of("table", Map.of("columns", List.of("a"), "rows", List.of(List.of("x".repeat(100_001))))))
                .assertProblem(413, "too-large", "table, row 0, column 'a'", "100000");
        for (int most : List.of(100, 2000)) {
            List<String> columns = IntStream.rangeClosed(0, most)
                    .mapToObj(column -> "c" + column)
                    .toList();
            api.post("dedupe", Map.of("table", Map.of("columns", columns, "rows", List.of())))
                    .assertProblem(413, "too-large", " " + most);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            {'columns': ['a'], 'rows': []}
            {'columns': [], 'rows': []}
            {'columns': ['a'], 'rows': [[null], ['?']]}
            {'csv': ''}
            """)
    void emptyTablesAreValid(String empty) {
        assertThat(post("dedupe", "{'table': " + empty + "}").json().get("clusters"))
                .isEmpty();
        assertThat(post("link", "{'left': ONE, 'right': " + empty + "}").json().get("links"))
                .isEmpty();
        assertThat(post("link", "{'right': ONE, 'left': " + empty + "}").json().get("links"))
                .isEmpty();
    }

    @Test
    void aLinkHasItsIdsAndItsSimilaritiesUnderTheLeftNames() {
        JsonNode answer = post("link", """
                {'left': {'columns': ['Id', 'firm', 'zip', 'town'], 'rows': [[7, 'CAFÉ High Street!', 2210.0, null]]},
                 'right': {'csv': 'id,name,ZIP,town\\nb,cafe high st,2210,Ely'},
                 'on': [{'column': 'firm', 'right': 'name'}, {'column': 'zip', 'exact': true}, {'column': 'town'}],
                 'replace': [{'from': 'street', 'to': 'st'}]}""").json();
        assertThat(answer.has("warnings")).isFalse();
        assertThat(answer.at("/links/0/leftId").asString()
                        + answer.at("/links/0/rightId").asString())
                .isEqualTo("7b");
        assertThat(answer.at("/links/0/similarities")).isEqualTo(Api.tree("{'firm': 1.0, 'zip': 1.0, 'town': null}"));
    }

    @Test
    void outdoneRowsEarnAWarning() {
        String tables =
                "'left': {'csv': 'name\\nOak Mill\\nOAK MILL\\nElm Farm\\nElm Farm.'}, 'right': {'csv': 'name\\nOak Mill\\nElm Farm'}";
        assertThat(post("link", "{" + tables + "}").json().at("/warnings/0").asString())
                .contains("many-to-one");
        JsonNode shared =
                post("link", "{" + tables + ", 'relation': 'many-to-one'}").json();
        assertThat(shared.get("links")).hasSize(4);
        assertThat(shared.has("warnings")).isFalse();
    }
}

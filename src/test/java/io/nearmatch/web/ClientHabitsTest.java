package io.nearmatch.web;

import static org.assertj.core.api.Assertions.assertThat;

import io.nearmatch.Api;
import io.nearmatch.TestService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** What clients send that follow the description, or their language's habits. */
class ClientHabitsTest {
    private static final String LOOKUP =
            "{'pattern': 'é', 'candidates': ['é', 'b', 'c'], 'counts': [%s, 1, 1], 'limit': %s, 'algorithm': 'trie'}";

    private final Api api = TestService.usual();

    @ParameterizedTest
    @CsvSource({"9000000000.0,2.0", "9e9,2E0", "0.9e+10,20e-1", "9000000000.000,2.00000000000000000000"})
    void aWholeNumberMayBeWrittenAsAFloat(String count, String limit) {
        assertThat(api.post("lookup", LOOKUP.formatted(count, limit)).json())
                .isEqualTo(
                        api.post("lookup", LOOKUP.formatted("9000000000", "2")).json());
    }

    @ParameterizedTest
    @CsvSource({
        "1,2.5,limit: it is a number with a fraction",
        "1,2.00000000000000000001,limit: it is a number with a fraction",
        "1,3e9,limit: the number is out of range",
        "1,3000000000,limit: the number is out of range",
        "1,1e999999999,limit: the number's exponent",
        "1e19,2,counts[0]: the number is out of range"
    })
    void othersAreNeverRounded(String count, String limit, String detail) {
        api.post("lookup", LOOKUP.formatted(count, limit)).assertProblem(400, "invalid-request", detail);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "application/problem+json",
                "application/problem+json, application/json",
                "application/problem+json, application/json;q=0.5",
                "application/problem+json, */*",
                "application/vnd.other+json",
                "application/json;charset=ISO-8859-1",
                "application/yaml, */*;q=0.1",
                "text/html, application/xml;q=0.9, */*;q=0.8"
            })
    void aGoodAnswerIsAlwaysPlainJson(String accepted) {
        String body = LOOKUP.formatted(1, 1);
        Api.Reply reply = api.post("lookup", body, "Accept", accepted);
        assertThat(reply.header("Content-Type")).isIn("application/json", "application/json;charset=UTF-8");
        assertThat(reply.json()).isEqualTo(api.post("lookup", body).json());
        assertThat(api.send(api.request("/v1/corpora").header("Accept", accepted))
                        .header("Content-Type"))
                .startsWith("application/json");
    }

    @Test
    void everyOptionalFieldTakesNullAndItsSchemaSaysSo() {
        JsonNode description = api.get("/v3/api-docs").json();
        api.examples().forEach((route, example) -> {
            JsonNode body = description.get("paths").get("/v1/" + route).at("/post/requestBody");
            JsonNode schema = description.at(body.findValue("$ref").asString().substring(1));
            ObjectNode withNulls = (ObjectNode) example.deepCopy();
            schema.get("properties").forEachEntry((name, field) -> {
                boolean required = schema.path("required")
                        .valueStream()
                        .anyMatch(one -> one.asString().equals(name));
                assertThat(takesNull(field)).as(route + " " + name).isEqualTo(!required);
                if (!withNulls.has(name)) {
                    withNulls.putNull(name);
                }
            });
            assertThat(api.post(route, withNulls).status()).as(route).isEqualTo(200);
        });
    }

    private static boolean takesNull(JsonNode schema) {
        return schema.path("anyOf").valueStream().anyMatch(ClientHabitsTest::takesNull)
                || schema.path("type").toString().contains("null")
                        && !schema.has("$ref")
                        && (!schema.has("enum")
                                || schema.get("enum").valueStream().anyMatch(JsonNode::isNull));
    }
}

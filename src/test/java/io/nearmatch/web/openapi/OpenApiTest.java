package io.nearmatch.web.openapi;

import static org.assertj.core.api.Assertions.assertThat;

import io.nearmatch.Api;
import io.nearmatch.TestService;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class OpenApiTest {
    private static final Path COMMITTED = Path.of("openapi/nearmatch.yaml");

    private final Api api = TestService.usual();
    private final JsonNode description = api.get("/v3/api-docs").json();

    @Test
    void theCommittedDescriptionIsWhatTheCodeGenerates() throws IOException {
        // The served description finds the API from its own address, which a file does not have.
        String generated = api.get("/v3/api-docs.yaml").text().replace("- url: ..\n", "- url: /\n");
        if (Boolean.getBoolean("openapi.update")) {
            Files.writeString(COMMITTED, generated);
        }
        assertThat(Files.readString(COMMITTED))
                .as("run mvn test -Dtest=OpenApiTest -Dopenapi.update")
                .isEqualToNormalizingNewlines(generated);
    }

    @Test
    void everyFieldIsDescribed() {
        JsonNode schemas = description.at("/components/schemas");
        assertThat(schemas.size()).isGreaterThan(20);
        schemas.forEachEntry((name, schema) -> schema.get("properties")
                .forEachEntry((field, property) -> assertThat(property.has("description")
                                || !property.findValues("$ref").isEmpty() && !property.has("items"))
                        .as(name + "." + field)
                        .isTrue()));
    }

    @Test
    void aTablesCellsMayBeNullButNotItsRows() {
        JsonNode row = description.at("/components/schemas/DistanceResponse/properties/table/items");
        assertThat(row.get("type").asString()).isEqualTo("array");
        assertThat(row.at("/items/type")).map(JsonNode::asString).containsExactlyInAnyOrder("number", "null");
    }

    @Test
    void everyFieldOfAProblemIsRequired() {
        JsonNode problem = description.at("/components/schemas/Problem");
        assertThat(problem.get("required"))
                .map(JsonNode::asString)
                .containsExactlyInAnyOrderElementsOf(problem.get("properties").propertyNames());
    }

    @Test
    void everyJobsAnswerHasTheTimesThatAreDescribed() {
        api.examples().forEach((route, example) -> {
            assertThat(description
                            .get("paths")
                            .get("/v1/" + route)
                            .at("/post/responses/200/headers")
                            .propertyNames())
                    .containsOnly("Server-Timing");
            assertThat(api.post(route, example).header("Server-Timing"))
                    .matches("match;dur=\\d+\\.\\d{3}, queue;dur=\\d+\\.\\d{3}");
        });
    }

    @Test
    void everyExampleFindsSomething() {
        api.examples()
                .forEach((route, example) -> assertThat(
                                api.post(route, example).json().toString())
                        .as(route)
                        .containsPattern("\"(distance|score|scores|index|words|cost|confidence)\":\\[?\\d"));
    }
}

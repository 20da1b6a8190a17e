package io.nearmatch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Sends each request that the manual shows, and compares the answer that it prints. */
class DocsTest {
    private static final Pattern EXAMPLE = Pattern.compile(
            "curl [^\\n]*8080/v1/(\\S+)[^']*'[^']*'[^']*-d '([^']*)'\\s*```\\s*```json\\s(.*?)```", Pattern.DOTALL);

    static Stream<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Path.of("docs"))) {
            return Stream.concat(
                    Stream.of(Path.of("README.md")),
                    docs.filter(page -> page.toString().endsWith(".md")))
                    .toList()
                    .stream();
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void examplesGiveTheAnswersShown(Path page) throws IOException {
        String text = Files.readString(page);
        Matcher example = EXAMPLE.matcher(text);
        int checked = 0;
        for (; example.find(); checked++) {
            JsonNode answer = TestService.usual()
                    .post(example.group(1), example.group(2).getBytes(StandardCharsets.UTF_8))
                    .json();
            ObjectNode shown = (ObjectNode) Api.JSON.readTree(example.group(3));
            // Which engine auto picks depends on the processor's vectors.
            assertThat(TestService.usual().get("/v1/algorithms").json().findValuesAsString("name"))
                    .contains(shown.get("algorithm").asString());
            assertThat(answer).isEqualTo(shown.set("algorithm", answer.get("algorithm")));
        }
        assertThat(checked)
                .as("every request is followed by its answer")
                .isEqualTo(Pattern.compile(" -d '").matcher(text).results().count());
    }

    @ParameterizedTest
    @MethodSource("pages")
    void linksLeadSomewhere(Path page) throws IOException {
        assertThat(Pattern.compile("]\\((?!http|#)([^)#]+)")
                        .matcher(Files.readString(page))
                        .results()
                        .map(link -> page.toAbsolutePath().resolveSibling(link.group(1))))
                .allMatch(Files::exists);
    }
}

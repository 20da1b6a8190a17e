package io.nearmatch.corpus;

import static org.assertj.core.api.Assertions.assertThat;

import io.nearmatch.Api;
import io.nearmatch.TestService;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** A data folder with what version 1.0.0 answered on it. That version skipped the files that would now clash or fail. */
class ReleasedFolderTest {
    private static final Path FOLDER = Path.of("src/test/released");

    @Test
    void namesAndAnswersStayTheSame() throws IOException {
        JsonNode released = Api.JSON.readTree(Files.readString(FOLDER.resolve("answers.json")));
        try (TestService service = TestService.start("nearmatch.data-dir=" + FOLDER.resolve("data"))) {
            JsonNode listing = service.get("/v1/corpora").json();
            assertThat(listing.get("corpora")).isEqualTo(released.get("corpora"));
            assertThat(listing.get("warnings").toString())
                    .contains(
                            "Skipping texts/notes.md: texts/notes.txt has the same name",
                            "Skipping texts/names: dictionaries/names.txt has the same name",
                            "Skipping texts/notes.json",
                            "Skipping texts/reads.fq: the FASTQ is cut short");
            assertThat(released.get("calls")).isNotEmpty().allSatisfy(call -> {
                byte[] request = call.get("request").toString().getBytes(StandardCharsets.UTF_8);
                JsonNode matches = service.post(call.get("route").asString(), request)
                        .json()
                        .get("matches");
                matches.forEach(match -> ((ObjectNode) match).remove("recordIndex"));
                assertThat(matches).isNotEmpty().isEqualTo(call.get("matches"));
            });
        }
    }

    /** The list is what the second release loaded. It skipped the .jsonl, .log and .xlsx files. */
    @Test
    void theSecondReleasesFolderOpensWhole() throws IOException {
        DataFolder folder = DataFolder.load(FOLDER.resolve("second/data"));
        assertThat(folder.corpora().entrySet())
                .map(corpus -> corpus.getKey() + ": " + Folders.spell(corpus.getValue()))
                .containsExactlyElementsOf(Files.readAllLines(FOLDER.resolve("second/corpora.txt")));
        assertThat(String.join("\n", folder.warnings()))
                .contains(
                        "Skipping texts/logs: dictionaries/logs.csv has",
                        "Skipping texts/notes.log",
                        "Skipping dictionaries/people.jsonl",
                        "Skipping dictionaries/broken.xlsx");
    }
}

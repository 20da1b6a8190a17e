package io.nearmatch.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.nearmatch.Api;
import io.nearmatch.TestService;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The packaged jar as a process, from a folder outside the checkout and through a link to its script. */
class CommandsIT {
    private record Ran(int status, String out, String err) {
        List<JsonNode> lines(String... added) {
            assertThat(status).as(err).isZero();
            return out.lines()
                    .<JsonNode>map(line -> ((ObjectNode) Api.JSON.readTree(line)).without(List.of(added)))
                    .toList();
        }
    }

    @TempDir
    private Path folder;

    @BeforeEach
    void link() throws IOException {
        Files.createDirectory(folder.resolve("scripts"));
        for (String name : List.of("scripts/nearmatch", "data", "examples")) {
            Files.createSymbolicLink(folder.resolve(name), Path.of(name).toAbsolutePath());
        }
    }

    private Process start(String command) throws IOException {
        ProcessBuilder shell = new ProcessBuilder("bash", "-o", "pipefail", "-c", command)
                .directory(folder.toFile())
                .redirectError(folder.resolve("err").toFile());
        shell.environment().putAll(Map.of("JAVA_HOME", System.getProperty("java.home"), "LC_ALL", "C"));
        shell.environment().remove("JAVA_TOOL_OPTIONS");
        return shell.start();
    }

    private Ran run(String command) throws IOException, InterruptedException {
        Process process = start(command);
        process.getOutputStream().close();
        String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Ran(process.waitFor(), out, Files.readString(folder.resolve("err")));
    }

    private static List<JsonNode> served(String route, String request, String list) {
        List<JsonNode> items = TestService.usual()
                .post(route, request)
                .json()
                .at(list)
                .valueStream()
                .toList();
        assertThat(items).isNotEmpty();
        return items;
    }

    private static String csv(String name) throws IOException {
        return "{'csv': '" + Files.readString(Path.of("examples/files", name)).replace("\n", "\\n") + "'}";
    }

    @Test
    void theManualsExamplesPrintWhatIsShown() throws IOException, InterruptedException {
        List<MatchResult> examples = Pattern.compile("```sh\n([^`]*)```\\s*```text\n([^`]*)```")
                .matcher(Files.readString(Path.of("docs/commands.md")) + Files.readString(Path.of("README.md")))
                .results()
                .toList();
        assertThat(examples.stream().map(example -> example.group(1)).collect(Collectors.joining()))
                .contains(
                        "nearmatch grep",
                        "nearmatch locate",
                        "nearmatch lookup",
                        "nearmatch link",
                        "nearmatch dedupe",
                        "nearmatch compare",
                        "nearmatch passages");
        for (MatchResult example : examples) {
            Ran ran = run(example.group(1));
            assertThat((ran.out() + ran.err()).strip())
                    .as(example.group(1))
                    .isEqualTo(example.group(2).strip());
            assertThat(ran.status()).isZero();
        }
    }

    @Test
    void theStreamingCommandsGiveTheServicesAnswers() throws IOException, InterruptedException {
        assertThat(run("scripts/nearmatch grep -i -k 2 --format jsonl harbuor data/texts/handbook.txt")
                        .lines("record", "pattern"))
                .isEqualTo(served(
                        "search",
                        "{'corpus': 'handbook', 'pattern': 'harbuor', 'maxDistance': 2, 'ignore': ['case'], 'singleLine': true, 'lineNumbers': true}",
                        "/matches"));
        assertThat(
                        run("gzip < data/texts/contigs.fa | scripts/nearmatch locate -k 1 --format jsonl GTGYCAGCMGCCGCGGTAA -")
                                .lines("file", "pattern"))
                .isEqualTo(served(
                        "search",
                        "{'corpus': 'contigs', 'pattern': 'GTGYCAGCMGCCGCGGTAA', 'maxDistance': 1, 'bothStrands': true}",
                        "/matches"));
        assertThat(
                        run("echo recieve | scripts/nearmatch lookup data/dictionaries/words.txt --options data/metrics/ocr.json --limit 3 --alignment --format jsonl")
                                .lines("query", "queryIndex"))
                .isEqualTo(served(
                        "lookup",
                        "{'corpus': 'words', 'pattern': 'recieve', 'metric': 'ocr', 'limit': 3, 'alignment': true}",
                        "/matches"));
        assertThat(
                        run("scripts/nearmatch compare <(echo 'a b c'; echo d) <(echo 'a x'; echo 'd e') --unit word --format json")
                                .lines())
                .containsExactly(TestService.usual()
                        .post(
                                "distance/batch",
                                "{'pairs': [{'text': 'a b c', 'pattern': 'a x'}, {'text': 'd', 'pattern': 'd e'}], 'unit': 'word', 'summary': true}")
                        .json()
                        .get("summary"));
    }

    @Test
    void theOtherCommandsGiveTheServicesAnswers() throws IOException, InterruptedException {
        assertThat(run("scripts/nearmatch link examples/files/{suppliers,invoices}.csv --format jsonl")
                        .lines("leftCells", "rightCells"))
                .isEqualTo(served(
                        "link",
                        "{'left': " + csv("suppliers.csv") + ", 'right': " + csv("invoices.csv") + "}",
                        "/links"));
        assertThat(run("scripts/nearmatch dedupe examples/files/shops.csv --format jsonl")
                        .lines("cells"))
                .isEqualTo(served("dedupe", "{'table': " + csv("shops.csv") + "}", "/clusters"));
        assertThat(run("scripts/nearmatch passages data/texts/manual --min-words 8 --format jsonl")
                        .lines())
                .isEqualTo(served("passages", "{'corpus': 'manual', 'minWords': 8, 'lineNumbers': true}", "/matches"));
    }

    @Test
    void accentsSurviveTheCLocale() throws IOException, InterruptedException {
        assertThat(run("name=$(printf 'caf\\303\\251'); echo $name > $name; scripts/nearmatch grep -H $name $name"))
                .isEqualTo(new Ran(0, "café:café\n", ""));
    }

    @Test
    void aClosedPipeEndsItQuietly() throws IOException, InterruptedException {
        assertThat(run("scripts/nearmatch grep abc <(yes abc 2>/dev/null) | head -n 1"))
                .isEqualTo(new Ran(0, "abc\n", ""));
    }

    @Test
    void aFullDiskAndAFullHeapAreOneLineEach() throws IOException, InterruptedException {
        assumeTrue(Files.exists(Path.of("/dev/full")));
        Ran full = run("echo abc | scripts/nearmatch grep abc > /dev/full");
        assertThat(full.err())
                .startsWith("nearmatch: standard output: it cannot be written")
                .hasLineCount(1);
        Ran starved = run("JAVA_OPTS=-Xmx24m scripts/nearmatch dedupe <(seq 30000000 2>/dev/null)");
        assertThat(starved.err()).contains("JAVA_OPTS=-Xmx").hasLineCount(1);
        assertThat(List.of(full.status(), starved.status())).containsOnly(2);
    }

    /** Either job's matches would take several times the heap. */
    @Test
    void matchesEverywhereFitASmallHeap() throws IOException, InterruptedException {
        assertThat(
                        run("(echo '>one'; seq 200000 | sed 's/.*/GATCGATC/') | JAVA_OPTS=-Xmx64m scripts/nearmatch locate GATC | wc -l")
                                .out()
                                .strip())
                .isEqualTo("800000");
        assertThat(run("JAVA_OPTS=-Xmx64m scripts/nearmatch grep -c -f <(seq 0 99) <(seq 100000 199999)"))
                .isEqualTo(new Ran(0, "100000\n", ""));
    }

    @Test
    void theClassArchiveWorksUnderTheFlightRecorder() throws IOException, InterruptedException {
        assertThat(run("echo abc | JAVA_OPTS=-XX:StartFlightRecording scripts/nearmatch grep -k 1 abd")
                        .out())
                .endsWith("abc\n");
    }

    @Test
    void aSignalLeavesNoFileBehind() throws IOException, InterruptedException {
        Path results = Files.createDirectory(folder.resolve("results"));
        Process waiting = start("exec scripts/nearmatch grep abc --output results/out.txt");
        await().atMost(Duration.ofMinutes(1)).until(() -> results.toFile().list().length == 1);
        assertThat(results.resolve("out.txt")).doesNotExist();
        waiting.toHandle().destroy();
        waiting.waitFor();
        assertThat(results).isEmptyDirectory();
    }
}

package io.nearmatch.corpus;

import static io.nearmatch.corpus.Folders.write;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What depends on how the JVM was started, in a JVM of its own. */
class StartUpTest {
    @TempDir
    private Path root;

    static final class Loader {
        public static void main(String[] args) {
            DataFolder.load(Path.of(args[0]))
                    .corpora()
                    .forEach((name, corpus) -> System.out.println(
                            "corpus " + URLEncoder.encode(name, StandardCharsets.UTF_8) + " " + corpus.size()));
        }
    }

    private String load(String heap) throws IOException {
        return load(heap, "-XX:-ExitOnOutOfMemoryError");
    }

    private String load(String heap, String option) throws IOException {
        ProcessBuilder java = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                heap,
                option,
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Loader.class.getName(),
                root.toString());
        java.environment().put("LC_ALL", "C");
        return new String(
                java.redirectErrorStream(true).start().getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }

    @Test
    void aNameNeedsNoLocale() throws IOException {
        // A URI gives a file its name's bytes, whatever the locale of this JVM.
        URI folder = Files.createDirectories(root.resolve("dictionaries")).toUri();
        Files.writeString(Path.of(URI.create(folder + "w%C3%B6rter.csv")), "eins\nzwei");
        Files.writeString(Path.of(URI.create(folder + "w%C3%B6rter.json")), "{\"header\": false}");
        assertThat(load("-Xmx128m")).contains("corpus w%C3%B6rter 2");
    }

    @Test
    void aFileThatIsTooLargeSaysWhatHeapWillDo() throws IOException {
        write(
                root,
                "texts/large.txt.gz",
                Folders.packed("gz", "word ".repeat(5_000_000).getBytes(StandardCharsets.UTF_8)));
        String refusal = load("-Xmx48m");
        assertThat(refusal).contains("large.txt.gz", "does not fit").doesNotContain("OutOfMemoryError");
        Matcher advice = Pattern.compile("-Xmx\\d+m").matcher(refusal);
        assertThat(advice.find()).isTrue();
        assertThat(load(advice.group())).contains("corpus large 25000000");
    }

    @Test
    void oneThatTheFirstReleaseSkippedStopsNoFolderThatItServed() throws IOException {
        write(root, "texts/large.md", "word ".repeat(5_000_000));
        assertThat(load("-Xmx48m")).contains("Cannot load", "large.md", "-Xmx");
        write(root, "texts/small.txt", "word");
        assertThat(load("-Xmx48m")).contains("Skipping texts/large.md: it does not fit", "-Xmx", "corpus small 4");
    }

    @Test
    void aWorkbookThatInflatesEnormouslyIsSkippedWithoutFillingTheHeap() throws IOException {
        String header = WorkbookTest.row("name");
        write(
                root,
                "dictionaries/long.xlsx",
                WorkbookTest.workbook("", header + WorkbookTest.row("x".repeat(17 << 20))));
        write(
                root,
                "dictionaries/cell.xlsx",
                WorkbookTest.workbook("", header + WorkbookTest.row("x".repeat(15 << 20))));
        write(
                root,
                "dictionaries/shared.xlsx",
                WorkbookTest.workbook(
                        "", header + WorkbookTest.row("<c t='s'><v>1</v></c>").repeat(9000)));
        write(
                root,
                "dictionaries/wide.xlsx",
                WorkbookTest.workbook(
                        "",
                        header + WorkbookTest.row("<c r='XFD2'><v>1</v></c>").repeat(9000)));
        write(root, "dictionaries/small.csv", "name\nJo");
        assertThat(load("-Xmx64m", "-XX:+ExitOnOutOfMemoryError"))
                .contains(
                        "long.xlsx: it would inflate to 17 MiB",
                        "cell.xlsx: its sheet does not fit",
                        "shared.xlsx: its sheet does not fit",
                        "wide.xlsx: its sheet does not fit",
                        "corpus small 1");
    }
}

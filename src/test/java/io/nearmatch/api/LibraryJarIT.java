package io.nearmatch.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The packaged library, with nothing else on the class path. */
class LibraryJarIT {
    private static final Path JAR = Path.of("target/nearmatch-core.jar").toAbsolutePath();

    @TempDir
    private Path folder;

    private String run(String program, String... flags) throws IOException, InterruptedException {
        Path source = Files.writeString(folder.resolve("Example.java"), program);
        Path errors = folder.resolve("errors.txt");
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Dfile.encoding=UTF-8",
                "-Dstdout.encoding=UTF-8"));
        command.addAll(List.of(flags));
        command.addAll(List.of("-cp", JAR.toString(), source.toString()));
        Process java =
                new ProcessBuilder(command).redirectError(errors.toFile()).start();
        String printed = new String(java.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(java.waitFor()).as(Files.readString(errors)).isZero();
        return printed;
    }

    @Test
    void theManualsProgramPrintsWhatIsShown() throws IOException, InterruptedException {
        Matcher blocks = Pattern.compile("(?s)```java\n(.*?)```.*?```text\n(.*?)```")
                .matcher(Files.readString(Path.of("docs/library.md")));
        assertThat(blocks.find()).isTrue();
        assertThat(run(blocks.group(1))).isEqualToNormalizingNewlines(blocks.group(2));
    }

    @Test
    void theMovedLibrariesFindTheirData() throws IOException, InterruptedException {
        String program = """
                import io.nearmatch.api.*;

                public class Example {
                    public static void main(String[] args) {
                        Nearmatch nearmatch = Nearmatch.open(java.nio.file.Path.of("data"));
                        Options folded = Options.defaults().metric("ocr").ignore("case", "accents", "typography");
                        System.out.print(nearmatch.distance("Stra\\u00dfe \\ufb01n\\u00e9", "STRASSE fine", folded).distance());
                    }
                }
                """;
        assertThat(run(program, "--add-modules=jdk.incubator.vector")).isEqualTo("0");
    }

    @Test
    void itHoldsNothingThatCouldClashWithACallersLibraries() throws IOException {
        try (ZipFile jar = new ZipFile(JAR.toFile())) {
            assertThat(jar.stream()
                            .filter(entry -> !entry.isDirectory())
                            .map(ZipEntry::getName)
                            .filter(name -> !name.matches(
                                    "io/nearmatch/(api|internal)/.*|META-INF/([^/]*|licenses/.*)|LICENSE")))
                    .isEmpty();
        }
    }
}

package io.nearmatch.api;

import static org.assertj.core.api.Assertions.assertThat;

import io.airlift.compress.zstd.ZstdOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The packaged library, with nothing else on the class path. */
class LibraryJarIT {
    private static final Path JAR = Path.of("target/nearmatch-core.jar").toAbsolutePath();

    @TempDir
    private Path folder;

    private String run(String program, String classPath, String... flags) throws IOException, InterruptedException {
        Path source = Files.writeString(folder.resolve("Example.java"), program);
        Path errors = folder.resolve("errors.txt");
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Dfile.encoding=UTF-8",
                "-Dstdout.encoding=UTF-8"));
        command.addAll(List.of(flags));
        command.addAll(List.of("-cp", classPath, source.toString(), folder.toString()));
        Process java =
                new ProcessBuilder(command).redirectError(errors.toFile()).start();
        String printed = new String(java.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(java.waitFor()).as(Files.readString(errors)).isZero();
        assertThat(Files.readAllLines(errors))
                .allMatch(line -> line.matches("(?i)Picked up .*|warning: using incubat.*|1 warning"));
        return printed;
    }

    @Test
    void theManualsProgramPrintsWhatIsShown() throws IOException, InterruptedException {
        Matcher blocks = Pattern.compile("(?s)```java\n(.*?)```.*?```text\n(.*?)```")
                .matcher(Files.readString(Path.of("docs/library.md")));
        assertThat(blocks.find()).isTrue();
        assertThat(run(blocks.group(1), JAR.toString())).isEqualToNormalizingNewlines(blocks.group(2));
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
        assertThat(run(program, JAR.toString(), "--add-modules=jdk.incubator.vector"))
                .isEqualTo("0");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void itReadsUntidyFilesAloneOrAfterACallersOwnLibraries(boolean withOthers)
            throws IOException, InterruptedException {
        try (OutputStream out = Files.newOutputStream(folder.resolve("book.xlsx"));
                Workbook book = new Workbook(out, "test", null)) {
            Worksheet sheet = book.newWorksheet("Sheet");
            List<String> formats = List.of("d mmm yyyy", "#,##0.00", "000-0000", "# ?/?");
            for (int column = 0; column < formats.size(); column++) {
                sheet.value(
                        0, column, List.of("day", "sum", "postcode", "share").get(column));
                sheet.style(1, column).format(formats.get(column)).set();
            }
            sheet.value(1, 0, LocalDate.of(2024, 3, 14));
            sheet.value(1, 1, 1234.5);
            sheet.value(1, 2, 600_042);
            sheet.value(1, 3, 1.5);
        }
        Files.writeString(
                folder.resolve("names.txt"),
                "Иван Петров\nОльга Смирнова\nЮрий Кузнецов\nМария Соколова\n",
                Charset.forName("windows-1251"));
        try (OutputStream out = new ZstdOutputStream(Files.newOutputStream(folder.resolve("log.txt.zst")))) {
            out.write("the ligthhouse at dawn".getBytes(StandardCharsets.UTF_8));
        }
        String program = """
                import io.nearmatch.api.*;
                import java.nio.file.Path;

                public class Example {
                    public static void main(String[] args) {
                        Nearmatch nearmatch = Nearmatch.create();
                        System.out.println(PreparedTable.read(Path.of(args[0], "book.xlsx"), warning -> {}).row(0));
                        PreparedList names = PreparedList.read(Path.of(args[0], "names.txt"), warning -> {});
                        var name = nearmatch.lookup(names, "Ivan Petrov", Options.defaults().ignore("script")).matches().get(0);
                        System.out.println(name.text() + " " + name.distance());
                        PreparedText log = PreparedText.read(Path.of(args[0], "log.txt.zst"), warning -> {});
                        var found = nearmatch.search(log, "lighthouse", Options.defaults().maxDistance(2));
                        System.out.println(Nearmatch.toJson(found).contains("ligthhouse"));
                    }
                }
                """;
        String others = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(jar -> withOthers && jar.matches(".*(icu4j|jackson|log4j|slf4j|logback|poi|tika)[^/]*\\.jar"))
                .map(jar -> jar + File.pathSeparator)
                .collect(Collectors.joining());
        assertThat(others.contains("icu4j") && others.contains("jackson")).isEqualTo(withOthers);
        assertThat(run(program, others + JAR).lines())
                .containsExactly("[14 Mar 2024, 1,234.50, 060-0042, 1 1/2]", "Иван Петров 0", "true");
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

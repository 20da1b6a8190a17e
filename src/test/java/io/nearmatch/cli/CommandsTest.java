package io.nearmatch.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.nearmatch.Api;
import io.nearmatch.cli.io.Terminal;
import io.nearmatch.corpus.InputFile;
import io.nearmatch.corpus.file.Sidecar;
import io.nearmatch.corpus.table.Table;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** The commands on untidy files. */
class CommandsTest extends InProcess {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -k 1 colour                   | 0 | a color/colours, colour/
            -k1 -in colour                | 0 | 1:a color/3:COLOUR\\r/4:colours, colour/
            -k 1 -w -o colour             | 0 | color/colours/colour/
            -c -k 1 colour                | 0 | 2/
            -v -n -k 1 -i colour          | 0 | 2:/5:col/6:our/
            -l -k 1 colour                | 0 | (standard input)/
            -H -e our -e col -o -n        | 0 | 1:col/4:col/4:our/4:col/4:our/5:col/6:our/
            --color -h -c flavour         | 1 | 0/
            --color=always -k 1 a\\scolour | 0 | <a color>/colours<, colour>/
            -k 1 --gap-marker .. col..our | 0 | a color/colours, colour/
            -k 1 -o --max-edits-gaps 0 color | 0 | color/colou/colou/
            -F --single-line -q colour    | 0 | ''
            -c -e -v                      | 1 | 0/
            --replace or=our -w colour    | 0 | a color/colours, colour/
            """)
    void grepPrintsWhatGrepWould(String flags, int status, String printed) {
        String[] arguments = Stream.of(("grep " + flags).split(" +"))
                .map(word -> word.replace("\\s", " "))
                .toArray(String[]::new);
        Ran ran = run("a color\n\nCOLOUR\r\ncolours, colour\ncol\nour", arguments);
        String out = ran.out().replace("\033[01;31m\033[K", "<").replace("\033[m\033[K", ">");
        assertThat(flags.contains("-H") ? out.replace("(standard input):", "") : out)
                .isEqualTo(printed.replace("/", "\n").replace("\\r", "\r"));
        assertThat(ran.status()).as(ran.err()).isEqualTo(status);
    }

    @Test
    void grepKeepsOrderNumbersAndOffsetsAcrossChunks() throws IOException {
        String text = IntStream.range(0, 120_000)
                .mapToObj(line -> line % 1000 == 999 ? "é🚀 a nedle here\n" : "nothing to see on line " + line + "\r\n")
                .collect(Collectors.joining());
        String log = file("app.log.gz", Api.gzip(text.getBytes(StandardCharsets.UTF_8)));
        List<JsonNode> matches = run("", "grep", "-k", "1", "needle", log, "--format", "jsonl", "--threads", "3")
                .out()
                .lines()
                .map(Api.JSON::readTree)
                .toList();
        assertThat(matches)
                .map(match -> match.get("line").asInt())
                .isEqualTo(IntStream.rangeClosed(1, 120)
                        .mapToObj(match -> 1000 * match)
                        .toList());
        String tidied = text.replace("\r\n", "\n");
        assertThat(tidied.offsetByCodePoints(0, matches.get(119).get("start").asInt()))
                .isEqualTo(tidied.lastIndexOf("nedle"));
    }

    @Test
    void grepSkipsBinariesWhateverTheyStartWith() throws IOException {
        String filler = "a line of plain text\n".repeat(100);
        file("all/a.pdf", ("%PDF-1.4\n%âãÏÓ\nneedle\n" + filler + "\0\1").getBytes(StandardCharsets.ISO_8859_1));
        file("all/b.png", ("\u0089PNG\r\n\u001a\n\0\0needle\n" + filler).getBytes(StandardCharsets.ISO_8859_1));
        file("all/c.dat", "needle\0\1\2");
        file("all/d.txt", "a needle\n".getBytes(StandardCharsets.UTF_16LE));
        Ran ran = run("", "grep", "-r", "needle", folder + "/all");
        assertThat(ran.out()).isEqualTo("all/d.txt:a needle\n");
        assertThat(ran.err()).contains("d.txt").hasLineCount(1);
    }

    @ParameterizedTest
    @CsvSource({"0", "20000"})
    void aStrayByteHidesNoLaterAccent(int linesBetween) throws IOException {
        byte[] log = ("start ? here\n" + "filler\n".repeat(linesBetween) + "un café noir\n")
                .getBytes(StandardCharsets.UTF_8);
        log[6] = (byte) 0xFF;
        assertThat(run("", "grep", "café", file("app.log", log)).out()).isEqualTo("un café noir\n");
    }

    @ParameterizedTest
    @CsvSource({"1", "20000"})
    void aCarriageReturnEndsALineOnlyWhereNoLineFeedDoes(int lines) {
        assertThat(run("filler\r".repeat(lines) + "needle\r", "grep", "-n", "needle")
                        .out())
                .isEqualTo(lines + 1 + ":needle\n");
        assertThat(run("first\n" + "10%\r".repeat(lines) + "\nneedle\n", "grep", "-n", "needle")
                        .out())
                .isEqualTo("3:needle\n");
    }

    @Test
    void grepSaysWhatIsOddAboutItsPatternFile() throws IOException {
        Ran padded = run("oak\nelm tree\n", "grep", "-f", file("p.txt", "ash\n\noak \nelm \n"));
        assertThat(padded.out()).isEqualTo("elm tree\n");
        assertThat(padded.err()).contains("p.txt, line 3: white space").hasLineCount(1);
        assertThat(run("oak\n", "grep", "-f", file("none.txt", "\n")))
                .isEqualTo(new Ran(1, "", "nearmatch: warning: none.txt: it holds no pattern.\n"));
    }

    @Test
    void eachOfTwoTablesHasFlagsOfItsOwn() throws IOException {
        String book = folder.resolve("book.xlsx").toString();
        try (OutputStream out = Files.newOutputStream(Path.of(book));
                Workbook sheets = new Workbook(out, "test", null)) {
            for (String name : List.of("Willow Bakery", "Wilow Bakery")) {
                Worksheet sheet = sheets.newWorksheet(name);
                sheet.value(0, 0, "name");
                sheet.value(1, 0, name);
            }
        }
        Ran linked = run("", "link", book, book, "--header", "--right-sheet", "2", "--min-confidence", "0");
        assertThat(linked.out()).contains("Willow Bakery,Wilow Bakery,");
        assertThat(linked.err()).contains("pass --left-sheet 'Wilow Bakery'");
        assertThat(run(
                                "",
                                "lookup",
                                book,
                                book,
                                "--header",
                                "--query-sheet",
                                "2",
                                "--query-header",
                                "--query-columns",
                                "1")
                        .out())
                .endsWith("name\nWilow Bakery\tWillow Bakery\t1\t0.9231\tWillow Bakery\n");
        assertThat(run("", "lookup", book, book, "--no-query-header").out()).contains("\nname\t");
    }

    @Test
    void grepGoesThroughAFolderOfAnyTextAndPastItsFaults() throws IOException {
        file("src/a.java", "int lenght;\n");
        file("src/deep/b", "length\n".getBytes(StandardCharsets.UTF_16));
        file("src/c.bin", "length\0\0\0\2 and more of it, in no encoding\n");
        file("src/d.log", "ÿ stray\nlength\n".getBytes(StandardCharsets.ISO_8859_1));
        Ran ran = run("", "grep", "-rn", "--metric", "osa", "-k", "1", "length", folder + "/absent", folder + "/src");
        assertThat(ran.out()).isEqualTo("src/a.java:1:int lenght;\nsrc/d.log:2:length\nsrc/deep/b:1:length\n");
        assertThat(ran.err())
                .startsWith("nearmatch: absent: there is no such file.")
                .doesNotContain("c.bin");
        assertThat(ran.status()).isEqualTo(2);
        assertThat(run("", "grep", "-rl", "--include", "*.log", "length", folder.toString())
                        .out())
                .isEqualTo("src/d.log\n");
    }

    @ParameterizedTest
    @CsvSource({"grep -k 1 anchor", "lookup data/dictionaries/words.txt"})
    void aLineIsAnsweredBeforeTheNextArrives(String command) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        CompletableFuture<Integer> status;
        try (PipedOutputStream typing = new PipedOutputStream()) {
            Terminal terminal = new Terminal(new PipedInputStream(typing), out, System.err, false, false);
            status = CompletableFuture.supplyAsync(
                    () -> Main.run(List.of(command.split(" ")), terminal), job -> new Thread(job).start());
            typing.write("the ankhor\n".getBytes(StandardCharsets.UTF_8));
            typing.flush();
            await().until(() -> shown(out).contains("ankhor"));
        }
        assertThat(status.join()).isZero();
    }

    @Test
    void lookupKeepsEveryQuerysRowAndTheListsCells() throws IOException {
        String list = file("towns.csv", "code;name\n007;Zürich\n010;Basel\n".getBytes(StandardCharsets.ISO_8859_1));
        String queries = file("asked.csv", "id,town,note\n1,Zurich,x\n2,,y\n3,Oslo,z\n");
        assertThat(run("", "lookup", list, queries, "--columns", "name", "--query-columns", "town", "-k", "1")
                        .out())
                .isEqualTo("""
                query\tmatch\tdistance\tsimilarity\tcode\tname
                Zurich\tZürich\t1\t0.8333\t007\tZürich
                \t\t\t\t\t
                Oslo\t\t\t\t\t
                """);
    }

    @Test
    void queriesInJsonLinesMayComeFromAPipeAndGainKeysLate() throws IOException {
        String list = file("mills.txt", "oak mill\noak\n");
        assertThat(run("{\"id\": 1}\n{\"name\": \"oek\"}\n", "lookup", list, "--query-columns", "name")
                        .out())
                .endsWith("\n\t\t\t\noek\toak\t1\t0.6667\n");
        assertThat(run("", "lookup", list, "--query-columns", "name"))
                .isEqualTo(new Ran(
                        0,
                        "query\tmatch\tdistance\tsimilarity\n",
                        "nearmatch: warning: (standard input): it holds no query.\n"));
        String early = ("{\"name\": \"oak\"}" + " ".repeat(10_000) + "\n").repeat(500);
        String queries = file("asked.jsonl", early + "{\"id\": 7, \"kind\": \"mill\", \"name\": \"oak\"}\n");
        assertThat(run("", "lookup", list, queries).out()).hasLineCount(502).endsWith("\noak mill\toak mill\t0\t1\n");
        assertThat(run("", "lookup", list, queries, "--query-columns", "name,Kind")
                        .out())
                .hasLineCount(502)
                .endsWith("\noak mill\toak mill\t0\t1\n");
        assertThat(run("", "lookup", list, queries, "--query-columns", "kin").err())
                .isEqualTo("nearmatch: --query-columns: 'kin' is unknown. Use one of: name, id, kind.\n");
        assertThat(run("", "lookup", list, file("cut.jsonl", early + "{\"name\": "))
                        .err())
                .startsWith("nearmatch: cut.jsonl: line 501 is not valid JSON");
    }

    @Test
    void lookupAndCompareTakePrefixesPartsAndWords() throws IOException {
        String list = file("mills.txt", "old oak mill\nmillet\n");
        assertThat(run("mill\n", "lookup", list, "--match", "prefix").out()).contains("mill\tmillet\t0\t1");
        assertThat(run("mill oak\n", "lookup", list, "--metric", "words").out()).contains("old oak mill\t0.03\t0.97");
        String heard = file("heard.txt", "oak\nmilk\n");
        assertThat(run("", "compare", list, heard, "--match", "part", "--format", "tsv")
                        .out())
                .contains("oak\t0\t1", "milk\t1\t0.75");
    }

    @ParameterizedTest
    @CsvSource({"out.csv, false", "out.csv, true", "out.tsv, false", "out.csv.gz, false", "out.xlsx, false"})
    void cellsComeThroughAndNoneRunsAsAFormula(String name, boolean raw) throws IOException {
        List<String> cells = List.of("007", "=1+1", "@SUM(A1)", "-2+3", "-5", "Zoë; \"Z\", and\nmore", "_x0041_");
        String table = "name,value\n"
                + cells.stream()
                        .map(cell -> "row " + cell.hashCode() + ",\"" + cell.replace("\"", "\"\"") + "\"\n")
                        .collect(Collectors.joining());
        Path output = folder.resolve(name);
        Ran ran = run(
                table,
                Stream.of("dedupe", "-", "--header", "--output", output.toString(), raw ? "--raw" : "--threads=1")
                        .toArray(String[]::new));
        assertThat(ran.err()).startsWith("Found ").hasLineCount(1);
        try (InputFile written = InputFile.of(output, Sidecar.NONE, warning -> {})) {
            Table read = written.table();
            assertThat(read.columns()).containsExactly("name", "value", "cluster", "confidence");
            boolean guarded = !raw && !name.endsWith("xlsx");
            assertThat(IntStream.range(0, read.size()).mapToObj(row -> read.cell(row, 1)))
                    .isEqualTo(cells.stream()
                            .map(cell -> guarded && cell.matches("=.*|@.*|-2.*") ? "'" + cell : cell)
                            .toList());
        }
    }

    @Test
    void aFileAppearsOnlyWhenItIsWholeAndNeverOverAnInput() throws IOException {
        String said = file("said.txt", "a\nb\n");
        String earlier = file("out.csv", "earlier");
        assertThat(run("a\n", "compare", said, "-", "--output", earlier))
                .isEqualTo(
                        new Ran(
                                2,
                                "",
                                "nearmatch: (standard input): it ends after line 1, but said.txt goes on. Give both the same lines, with an empty one where there is nothing.\n"));
        assertThat(run("", "grep", "a", said, folder + "/absent", "--output", earlier)
                        .err())
                .contains("out.csv: it was not written");
        Path link = Files.createSymbolicLink(folder.resolve("link.txt"), Path.of(said));
        assertThat(run("", "grep", "a", said, "--output", link.toString()).err())
                .contains("among the inputs");
        assertThat(Files.readString(Path.of(earlier)) + Files.readString(Path.of(said)))
                .isEqualTo("earliera\nb\n");
        try (Stream<Path> files = Files.list(folder)) {
            assertThat(files).hasSize(3);
        }
    }

    @Test
    void textInTheReportStaysText() throws IOException {
        String passage =
                "<script>alert(1)</script> & the ferry leaves the north quay at dawn <b>every</b> day of the week";
        String page = run(
                        "",
                        "passages",
                        file("<i>a.txt", passage),
                        file("b.txt", passage.replace("north", "south")),
                        "--format",
                        "html")
                .out();
        assertThat(page)
                .contains("&lt;/script&gt; &amp; the ferry leaves the</mark> north <mark>quay", "&lt;i&gt;a.txt:1")
                .doesNotContain("<script", "<b>", "<i>");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            gerp a                                  | 'gerp' is no command. Did you mean grep?
            grep --max-distnce 1 a                  | '--max-distnce' is no flag. Did you mean --max-distance?
            grep                                    | there is no pattern.
            grep -k one abc                         | --max-distance: 'one' is no number.
            grep -k 3 abc                           | the pattern 'abc': inserting all of it costs 3, so the bound would match everywhere. Lower --max-distance
            grep --ignore caps abc                  | --ignore: 'caps' is unknown.
            grep --gap-min 1 abc                    | --gap-marker: it is missing.
            grep --costs {"insert":} abc            | --costs: the JSON is not valid at line 1
            grep --report best abc                  | --report: a stream has no best match
            grep --format html abc                  | --format: this command does not write 'html'.
            grep --threads 0 abc                    | --threads: it is out of range.
            grep abc data                           | data: it is a folder. Add -r
            grep abc --output absent/out.txt        | absent/out.txt: its folder is not there.
            locate GATXACA data/texts/contigs.fa    | the pattern 'GATXACA':
            locate GATTACA data/metrics/ocr.json    | data/metrics/ocr.json:
            lookup - -                              | standard input can be read only once.
            link examples/files/shops.csv           | a file is missing. Run: nearmatch link [FLAGS] LEFT RIGHT
            dedupe data                             | data: it is a folder.
            grep abc --output out.xls               | out.xls: no command writes that kind of file.
            locate --circular --anchor end GATTACA  | --anchor and --circular: each says
            dedupe examples/files/shops.csv --on no | --on[0].column: table has no column 'no'.
            """)
    void aFaultIsOneLineWithTheWayOut(String command, String start) {
        Ran ran = run("", command.split(" +"));
        assertThat(ran.err()).startsWith("nearmatch: " + start).hasLineCount(1);
        assertThat(ran.status()).isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource({"grep", "locate", "lookup", "link", "dedupe", "compare", "passages"})
    void helpLeadsWithExamplesAndCompletionKnowsTheFlags(String command) {
        assertThat(run("", command, "--help").out())
                .startsWith("Examples:\n  nearmatch " + command)
                .contains("--algorithm", "--output");
        assertThat(run("", "--help").out()).contains("nearmatch " + command);
        assertThat(run("", "completion").out()).contains("_picocli_nearmatch_" + command, "--max-distance");
    }
}

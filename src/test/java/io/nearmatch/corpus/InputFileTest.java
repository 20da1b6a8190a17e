package io.nearmatch.corpus;

import static io.nearmatch.corpus.Folders.packed;
import static io.nearmatch.corpus.Folders.spell;
import static io.nearmatch.corpus.Folders.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.nearmatch.core.Refusal;
import io.nearmatch.core.Work;
import io.nearmatch.corpus.file.Sidecar;
import io.nearmatch.corpus.file.StreamedText;
import io.nearmatch.corpus.table.Table;
import io.nearmatch.corpus.table.TableRows;
import io.nearmatch.corpus.table.Tables;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files, streams and strings outside a data folder. */
class InputFileTest {
    private final List<String> warnings = new ArrayList<>();

    private InputFile piped(InputStream in) {
        return InputFile.of(in, "-", Sidecar.NONE, warnings::add);
    }

    private InputFile piped(String text) {
        return piped(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)));
    }

    @Test
    void aTableKeepsItsCellsAsTheFileHasThem() {
        Table table = Tables.ofCsv(
                "\uFEFFid; name ;;name;\r\n007; Jo ;\"a\r\nb\";NULL;\r\n8;=\"01\";;NULL\r\n", Work.unlimited());
        assertThat(table.columns()).containsExactly("id", "name", "3", "name_2");
        assertThat(table.header()).containsExactly("id", " name ", "", "name");
        assertThat(table.row(0)).containsExactly("007", " Jo ", "a\nb", "NULL");
        assertThat(List.of(table.value(0, 1), table.value(1, 1), table.value(0, 3)))
                .containsExactly("Jo", "01", "");
        assertThat(table.indexOf("NAME")).isEqualTo(1);
        assertThatThrownBy(() -> table.column("on", "city")).hasMessageContainingAll("on: 'city'", "id, name, 3");
    }

    @Test
    void aCsvStringIsChargedAndItsFaultsNameTheRow() {
        Work work = Work.unlimited();
        assertThat(Tables.ofCsv("name,city\n" + "Anna,Frankfurt\n".repeat(2000), work)
                        .size())
                .isEqualTo(2000);
        assertThat(work.reserved()).isBetween(2000L * 13, 2000L * 60);
        assertThat(Tables.ofCsv("", work).columns()).isEmpty();
        assertThatThrownBy(() -> Tables.ofCsv("name,city\na,b\n\nc,d,e", work))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("row 4 has more cells");
        assertThatThrownBy(() -> Tables.ofCsv("name,city\na,b\n\"c,d", work)).hasMessageContaining("in row 3");
        assertThatThrownBy(() -> Table.of(List.of("a"), List.of(List.of(), List.of("b", "c")), work))
                .hasMessageContaining("rows[1]");
        assertThat(Table.of(List.of("a", "b"), List.of(Arrays.asList((String) null)), work)
                        .row(0))
                .containsExactly("", "");
    }

    @Test
    void settingsComeAsAValueAndOneWarningGoesToTheCaller(@TempDir Path root) throws IOException {
        Path file =
                write(root, "a.csv.xz", packed("xz", "Staff\n\nname,city\nJo,Rom".getBytes(StandardCharsets.UTF_8)));
        try (InputFile input = InputFile.of(file, Sidecar.NONE, warnings::add).advising(fields -> "pass " + fields)) {
            assertThat(spell(input.dictionary())).isEqualTo("Jo Rom");
        }
        assertThat(warnings).singleElement().asString().startsWith(file + ": ").endsWith("pass {columns=[name]}.");
        try (InputFile input = InputFile.of(file, Sidecar.of(Map.of("columns", List.of("city"))), warnings::add)) {
            assertThat(input.entries().entries()).containsExactly("Rom");
        }
        assertThat(InputFile.sidecarOf(file)).isEqualTo(root.resolve("a.json"));
    }

    @Test
    void aPipeMayHoldAnyKindOfFile() throws IOException {
        byte[] fasta = packed("gz", ">a\nACGT".getBytes(StandardCharsets.UTF_8));
        assertThat(spell(InputFile.of(new ByteArrayInputStream(fasta), "a.fa", Sidecar.NONE, warnings::add)
                        .textCorpus()))
                .isEqualTo("dna a:ACGT");
        assertThat(piped("{\"a\": 1}\n{\"b\": \"x\"}").table().row(1)).containsExactly("", "x");
        assertThat(piped("B\n\nb ").entries().entries()).containsExactly("B", "b");
        TableRows rows = TableRows.of(piped("name,n\n# a,\nname,\nb,2").table());
        assertThat(Arrays.asList(rows.columns(), rows.next(), rows.next(), rows.next()))
                .containsExactly(List.of("name", "n"), List.of("name", ""), List.of("b", "2"), null);
    }

    @Test
    void rowsAndLinesArriveBeforeTheStreamEnds() throws IOException {
        InputStream unfinished = new InputStream() {
            @Override
            public int read() {
                throw new AssertionError("It read too far");
            }
        };
        for (String table : List.of(
                "name;city\n" + "Anna;\"Ulm\"\n".repeat(200_000),
                "{\"name\": \"Anna\", \"city\": \"Ulm\"}\n".repeat(200_000))) {
            InputStream start = new ByteArrayInputStream(table.getBytes(StandardCharsets.UTF_8));
            TableRows rows = piped(new SequenceInputStream(start, unfinished)).rows();
            assertThat(rows.columns()).containsExactly("name", "city");
            for (int row = 0; row < 170_000; row++) {
                assertThat(List.of("Anna", "Ulm").equals(rows.next())).isTrue();
            }
        }
        byte[] line = "é\n".getBytes(StandardCharsets.UTF_8);
        assertThat(new BufferedReader(piped(new SequenceInputStream(new ByteArrayInputStream(line), unfinished))
                                .reader())
                        .readLine())
                .isEqualTo("é");
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,0",
        "UTF-8,65535",
        "UTF-8,65534",
        "UTF-16,9",
        "UTF-16LE,9",
        "windows-1251,0",
        "windows-1251,70000"
    })
    void aStreamIsDecodedWhereverItsFirstOtherLetterStands(String charset, int plain) throws IOException {
        String text = "x".repeat(plain) + "Иван Петров, Ольга Смирнова, Юрий Кузнецов, Мария Соколова\r\n".repeat(2000);
        StringWriter read = new StringWriter();
        piped(new ByteArrayInputStream(text.getBytes(Charset.forName(charset))))
                .reader()
                .transferTo(read);
        assertThat(read.toString().equals(text)).isTrue();
        StreamedText pieces = piped(new ByteArrayInputStream(text.getBytes(Charset.forName(charset))))
                .reader();
        StringBuilder joined = new StringBuilder();
        for (String piece = pieces.next(); piece != null; piece = pieces.next()) {
            joined.append(piece);
        }
        assertThat(text.contentEquals(joined)).isTrue();
    }

    @Test
    void aStrayByteInAStreamIsReplacedWithAWarning() throws IOException {
        byte[] log = "żółw żółw żółw ? end".getBytes(StandardCharsets.UTF_8);
        log[log.length - 5] = (byte) 0xFF;
        StringWriter read = new StringWriter();
        try (InputFile input = piped(new ByteArrayInputStream(log))) {
            input.reader().transferTo(read);
        }
        assertThat(read).hasToString("żółw żółw żółw \uFFFD end");
        assertThat(warnings).singleElement().asString().contains("not valid UTF-8");
    }
}

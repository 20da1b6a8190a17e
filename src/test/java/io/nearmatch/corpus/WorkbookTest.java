package io.nearmatch.corpus;

import static io.nearmatch.corpus.Folders.spell;
import static io.nearmatch.corpus.Folders.write;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Workbooks are written as XML here, since a library would not write what other programs do. */
class WorkbookTest {
    private static final String HEADER = row("name");

    @TempDir
    private Path root;

    static String row(String... cells) {
        StringBuilder row = new StringBuilder("<row>");
        for (String cell : cells) {
            row.append(cell.startsWith("<") ? cell : "<c t='inlineStr'><is><t>" + cell + "</t></is></c>");
        }
        return row + "</row>";
    }

    /** Style 1 has this format: a built-in one's number, or a code. With an empty one there are no styles. */
    static byte[] workbook(String format, String... sheets) throws IOException {
        String type = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
        Map<String, String> parts = new LinkedHashMap<>();
        parts.put(
                "[Content_Types].xml",
                "<Types><Override PartName='/xl/sharedStrings.xml' ContentType='" + type + "sharedStrings+xml'/>"
                        + (format.isEmpty()
                                ? ""
                                : "<Override PartName='/xl/styles.xml' ContentType='" + type + "styles+xml'/>")
                        + "</Types>");
        boolean builtIn = format.matches("[1-9]\\d?");
        parts.put(
                "xl/styles.xml",
                "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='" + format + "'/></numFmts><cellXfs>"
                        + "<xf numFmtId='0'/><xf numFmtId='" + (builtIn ? format : "164")
                        + "'/></cellXfs></styleSheet>");
        parts.put(
                "xl/sharedStrings.xml",
                "<sst><si><r><t>山</t></r><r><t>田</t></r><rPh><t>ヤマダ</t></rPh></si><si><t>" + "x".repeat(30_000)
                        + "</t></si></sst>");
        StringBuilder listed = new StringBuilder();
        StringBuilder links = new StringBuilder();
        for (int sheet = 1; sheet <= sheets.length; sheet++) {
            listed.append("<sheet name='Sheet %d' sheetId='%<d' r:id='r%<d'/>".formatted(sheet));
            links.append("<Relationship Id='r%d' Target='sheet%<d.xml'/>".formatted(sheet));
            parts.put(
                    "xl/sheet" + sheet + ".xml",
                    "<worksheet><sheetData>" + sheets[sheet - 1] + "</sheetData></worksheet>");
        }
        parts.put(
                "xl/workbook.xml",
                "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'><sheets>"
                        + listed + "</sheets></workbook>");
        parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    private String loaded(byte[] workbook) throws IOException {
        write(root, "dictionaries/a.xlsx", workbook);
        DataFolder folder = DataFolder.load(root);
        return spell(folder.corpora().get("a")) + " " + folder.warnings();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        General                     | 4006381333931       | 4006381333931
        General                     | 0.30000000000000004 | 0.3
        General                     | 1.2E+3              | 1200
        00000                       | 501                 | 00501
        000-0000                    | 1000001             | 100-0001
        \\(000\\)\\ 000\\-0000    | 2125550123          | (212) 555-0123
        0000 0000                   | 123456              | 0012 3456
        44                          | 1234.5              | $   1,234.50
        0.00E+00                    | 12345               | 1.23E+04
        0 "kg"                      | 12                  | 12 kg
        yyyy"年"m"月"d"日"          | 45356               | 2024年3月5日
        4                           | 1234.565            | 1,234.57
        10                          | 0.256               | 25.60%
        12                          | 1.5                 | 1 1/2
        #,##0.00\\ "€"              | 5                   | 5.00 €
        0.0;[Red](0.0);"none"       | -2                  | (2.0)
        0.0;[Red](0.0);"none"       | 0                   | none
        14                          | 45356               | 2024-03-05
        31                          | 45356               | 2024-03-05
        dd\\.mm\\.yyyy              | 45356               | 05.03.2024
        [$-409]d\\-mmm\\-yy;@       | 45356               | 5-Mar-24
        yyyy-mm-dd h:mm:ss          | 45382.104166666664  | 2024-03-31 2:30:00
        46                          | 1.5                 | 36:00:00
        """)
    void numbersAndDatesReadAsTheyAreShown(String format, String value, String shown) throws IOException {
        assertThat(loaded(workbook(format, HEADER + row("<c s='1'><v>" + value + "</v></c>"))))
                .isEqualTo(shown + " []");
    }

    @Test
    void everyKindOfCellIsRead() throws IOException {
        String rows = HEADER
                + row("<c t='s'><v>0</v></c>")
                + row("<c t='b'><v>1</v></c>")
                + row("a_x000D_\nb")
                + row("<c t='str'><f>A2</f><v>made</v></c>")
                + row("<c><f>1+1</f><v>2</v></c>")
                + row("<c t='e'><v>#N/A</v></c>");
        assertThat(loaded(workbook("", rows)))
                .startsWith("山田 / TRUE / a\nb / made / 2 / null [")
                .contains("'#N/A'");
        assertThat(loaded(workbook("", row("id", "name") + row("1", "<c><f>A2</f></c>"))))
                .contains("B2 has no saved result");
    }

    @Test
    void aSheetIsATableLikeAnyOther() throws IOException {
        String rows = row("Staff, 2024")
                + row()
                + row("id", "name")
                + row("7", "Jo", "aside")
                + row("8", "Al")
                + row("Source: HR");
        write(root, "dictionaries/a.json", "{\"columns\": [\"name\"]}");
        assertThat(loaded(workbook("", rows))).startsWith("Jo@7 / Al@8 [");
    }

    @Test
    void nameJsonChoosesAnotherSheet() throws IOException {
        byte[] workbook = workbook("", HEADER + row("Jo"), "", HEADER + row("Al"));
        assertThat(loaded(workbook)).startsWith("Jo [").contains("{\"sheet\": \"Sheet 3\"}");
        for (String sheet : new String[] {"\"sheet 3\"", "3"}) {
            write(root, "dictionaries/a.json", "{\"sheet\": " + sheet + "}");
            assertThat(loaded(workbook)).isEqualTo("Al []");
        }
        write(root, "dictionaries/a.json", "{\"sheet\": \"Staff\"}");
        assertThat(loaded(workbook)).startsWith("nothing").contains("'Staff' is unknown. Use one of: Sheet 1, Sheet 2");
    }

    @Test
    void aDamagedWorkbookLoadsWholeOrNotAtAll() throws IOException {
        byte[] whole = workbook("", HEADER + row("Jo") + row("Al"));
        for (int at = 0; at < whole.length; at += 23) {
            assertThat(loaded(Arrays.copyOf(whole, at))).startsWith("nothing [Skipping");
            byte[] flipped = whole.clone();
            flipped[at] ^= 4;
            assertThat(loaded(flipped)).matches("(?s)Jo / Al \\[]|nothing \\[Skipping.*");
        }
        assertThat(loaded(workbook("", HEADER + "<row><c"))).startsWith("nothing [Skipping");
    }
}

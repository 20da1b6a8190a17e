package io.nearmatch.corpus;

import static io.nearmatch.corpus.Folders.spell;
import static io.nearmatch.corpus.Folders.write;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the tables, ¶ ends a line and → is a tab. */
class FileKindsTest {
    @TempDir
    private Path root;

    private void assertLoads(String expected, String warning) {
        DataFolder folder = DataFolder.load(root);
        assertThat(spell(folder.corpora().get("a"))).as("%s", folder.warnings()).isEqualTo(expected);
        if (warning == null) {
            assertThat(folder.warnings()).isEmpty();
        } else {
            assertThat(String.join("\n", folder.warnings())).contains(warning);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " ! ", quoteCharacter = '^', nullValues = "-", textBlock = """
        csv ! ID,Name,Count¶7,"Lee, ""Jo""\","1,234"¶¶,,¶8, Ann ,¶9,,2  ! - ! Lee, "Jo"#1234@7 / Ann#0@8 / null#2@9 ! -
        csv ! name;city;Frequency¶Lee, Jo;Rom;1.234.567¶Ann;;12 000,00 ! - ! Lee, Jo Rom#1234567 / Ann#12000 ! {"columns": ["name"]}
        csv ! sep=|¶name|id¶a,b|="007"                 ! - ! a,b@007             ! -
        csv ! Staff, 2024¶¶id,name¶1,Jo¶2,Al ! - ! Jo@1 / Al@2 ! {"header": 1}
        csv ! Staff list;;¶;;¶id;name;¶1;Jo;           ! - ! Jo@1                ! title
        csv ! Staff list¶name¶Jo¶Al                    ! {"header": 2} ! Jo / Al ! -
        csv ! Staff list¶name¶Jo¶Al                    ! - ! Jo / Al             ! title
        csv ! the¶of¶name¶city                         ! - ! of / name / city    ! {"header": false}
        csv ! Details,Values¶word,frequency¶of,5       ! - ! of#5                ! title
        csv ! ```csv¶word,count¶,-¶of,１２¶```¶         ! - ! of#12               ! -
        csv ! word,count¶a,NA¶b,#DIV/0!¶c,2            ! - ! a#0 / b#0 / c#2     ! 'NA' in row 2 is read as 0
        csv ! b,3¶a,¶c,2                               ! - ! b#3 / a#0 / c#2     ! -
        csv ! word,count¶a,4¶b,3¶Total,7               ! - ! a#4 / b#3           ! row 4 adds up
        csv ! word,count¶a,4¶b,3¶total,2               ! - ! a#4 / b#3 / total#2 ! -
        csv ! a,b¶c,d ! {"columns": [2.0,], /* as sent */ "header": false} ! b / d ! -
        csv ! Staff list¶¶name¶Jo¶Al                   ! - ! Jo / Al             ! title
        csv ! name¶Lee, Jo¶Wu, Al¶"Li, Bo"             ! - ! Lee, Jo / Wu, Al / Li, Bo ! -
        csv ! ,name¶0,Jo¶1,Al                          ! - ! Jo / Al             ! {"id": 1}
        csv ! word,count¶a,1¶word,count¶b,2.5E+3       ! - ! a#1 / b#2500        ! -
        csv ! count,9¶of,1'200                         ! - ! count#9 / of#1200   ! -
        csv ! Jo¶Al                                    ! - ! Al                  ! {"header": false}
        csv ! Jo¶Al                                    ! {"header": false} ! Jo / Al ! -
        csv ! word,n¶the,5                             ! - ! the 5               ! {"count": "n"}
        csv ! k,a,b,n¶x,Jo,Lee,5 ! {"columns": ["B", 2], "id": "k", "count": 4} ! Lee Jo#5@x ! -
        csv ! name,count¶Jo,many                       ! {"count": false} ! Jo many ! joined
        csv ! name,count¶Jo,0.125                      ! - ! nothing             ! row 2, '0.125', is no whole number
        csv ! word,count¶the,1,234                     ! - ! nothing             ! row 2 has more cells
        csv ! name,id¶Jo,1¶"Al                         ! - ! nothing             ! cut short
        csv ! name¶Jo                                  ! {"columns": ["x"]} ! nothing ! there is no column 'x'
        csv ! name¶Jo                                  ! {"colums": []} ! Jo     ! 'colums' is unknown
        tsv ! "→9¶a, b→5¶"→4                           ! - ! "#9 / a, b#5 / "#4  ! -
        tsv ! id→name→note¶1→→"x ""y""\"               ! - ! x "y"@1             ! -
        tsv ! the 9¶new york 12                        ! - ! the#9 / new york#12 ! {"count": false}
        txt ! the 9¶of 12                              ! {"count": true} ! the#9 / of#12 ! -
        txt ! id→name¶4→Jo                             ! {"header": true} ! Jo@4 ! -
        txt ! Route 66¶Area 51                         ! - ! Route 66 / Area 51  ! -
        dic ! 4¶→a note¶cat/SM¶and\\/or¶New York/M po:noun¶go→is:verb ! - ! cat / and/or / New York / go ! only its stems
        """)
    void dictionaries(String ending, String lines, String sidecar, String expected, String warning) throws IOException {
        save("dictionaries/a.", ending, lines, sidecar);
        assertLoads(expected, warning);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " ! ", quoteCharacter = '`', nullValues = "-", textBlock = """
        fq  ! @r 1¶ACGU¶+¶@III        ! - ! dna r:ACGU ! -
        fq  ! @r¶ACGT¶+¶II            ! - ! nothing ! cut short
        fas ! >a¶1 ac-~x¶;note¶>a¶T    ! - ! dna a:ACN a:T ! -
        faa ! >p¶MKV                  ! - ! protein p:MKV ! -
        fa  ! >p¶MEEPQ*               ! - ! protein p:MEEPQ* ! read as protein
        fa  ! >p¶MKVRAD               ! - ! dna p:MKVRAD ! {"alphabet": "protein"} in a.json
        fa  ! >p¶MKVRAD               ! {"alphabet": "protein"} ! protein p:MKVRAD ! -
        ffn ! >g¶ACGTACGTACGTE        ! - ! nothing ! 'E' at position 16
        txt ! >g¶ACGT                 ! - ! >g¶ACGT ! alphabet
        txt ! >g¶ACGT                 ! {"alphabet": "dna"} ! dna g:ACGT ! -
        md  ! > A quote¶Hello there   ! - ! > A quote¶Hello there ! -
        """)
    void texts(String ending, String lines, String sidecar, String expected, String warning) throws IOException {
        save("texts/a.", ending, lines, sidecar);
        assertLoads(expected.replace('¶', '\n'), warning);
    }

    private void save(String stem, String ending, String lines, String sidecar) throws IOException {
        write(root, stem + ending, lines.replace("¶", "\r\n").replace('→', '\t'));
        if (sidecar != null) {
            write(root, stem + "json", sidecar);
        }
    }

    private static String numbered(String format, String joint, int step) {
        return IntStream.range(0, 20)
                .mapToObj(i -> format.formatted(i, 23_135_851_162L + (long) step * (i / 2)))
                .collect(Collectors.joining(joint));
    }

    @Test
    void twentyFallingNumbersAreCounts() throws IOException {
        write(root, "dictionaries/a.txt", numbered("w %d\t%d", "\n", -1));
        assertLoads(numbered("w %d#%d", " / ", -1), "{\"count\": false} in a.json");
        Path sidecar = write(root, "dictionaries/a.json", "{\"count\": false}");
        assertLoads(numbered("w %d\t%d", " / ", -1), null);
        Files.delete(sidecar);
        for (int step : new int[] {0, 1}) {
            write(root, "dictionaries/a.txt", numbered("w%d %d", "\n", step));
            assertLoads(numbered("w%d %d", " / ", step), ".tsv");
        }
    }

    @Test
    void aLongFrequencyListMayHaveWordsAddedAtItsEnd() throws IOException {
        String falling = IntStream.range(0, 1000)
                .mapToObj(i -> "w" + i + " " + (2000 - i) + "\n")
                .collect(Collectors.joining());
        write(root, "dictionaries/a.txt", falling + "can't 1500\nwon't 1500");
        assertThat(spell(DataFolder.load(root).corpora().get("a"))).endsWith("w999#1001 / can't#1500 / won't#1500");
        write(root, "dictionaries/a.txt", falling + "can't 1500\nwon't 1501");
        assertThat(spell(DataFolder.load(root).corpora().get("a"))).endsWith("w999 1001 / can't 1500 / won't 1501");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        windows-1250 | Lech Wałęsa, Bożena Dąbrowska, Michał Kołodziej
        ISO-8859-2   | Lech Wałęsa, Bożena Dąbrowska, Michał Kołodziej, Jaśko
        windows-31j  | 佐藤 太郎, 鈴木 花子, 高橋 一郎, 田中 美咲
        windows-1251 | Вечером мы пошли на берег реки, и долго смотрели на то, как последние лодки подходят к пристани.
        KOI8-R       | Вечером мы пошли на берег реки, и долго смотрели на то, как последние лодки подходят к пристани.
        windows-31j  | 渡邊 翔太, 齋藤 陽菜, 髙橋 颯, 伊藤 凜, 加藤 蓮, 吉田 葵, 佐々木 悠真, 山﨑 莉子
        windows-1251 | Иван Петров, Ольга Смирнова, Юрий Кузнецов, Мария Соколова
        KOI8-R       | Иван Петров, Ольга Смирнова, Юрий Кузнецов, Мария Соколова
        windows-1253 | Άννα Παπαδοπούλου, Γιώργος Νικολάου, Τάσος Οικονόμου, Ελένη Δημητρίου
        GB18030      | 王伟, 李娜, 张敏, 刘洋, 陈静, 杨军, 赵丽, 黄强
        x-windows-949 | 김민준, 이서연, 박지훈, 최수빈, 정하늘, 강도현
        windows-1252 | See §§ 4 and 5 (§§ 7, ¶¶ 2), at 5 °C ±½, or ¼½¾ of it¹ in words²
        windows-1252 | José, Hélène, Søren, Mònica, Þórður, Ægir, Nuñez, Björn, Conceição, François
        windows-1252 | “It’s Zoë’s,” said Müller’s niece, “and they’re 5 m³/h at £3” ¿Qué? Søren’s père’s œuvre’s
        """)
    void aCodePageIsRecognisedWhereThatIsSafe(String charset, String text) throws IOException {
        write(root, "texts/a.txt", text.getBytes(Charset.forName(charset)));
        assertLoads(text, "guessing " + charset);
    }

    @Test
    void aDoubtfulOneIsReadAsWesternUntilItIsDeclared() throws IOException {
        write(root, "dictionaries/a", "Wałęsa".getBytes(Charset.forName("windows-1250")));
        assertLoads("Wa³êsa", "write {\"encoding\": \"windows-1250\"} in a.json");
        write(root, "dictionaries/a.json", "{\"encoding\": \"windows-1250\"}");
        assertLoads("Wałęsa", null);
    }

    @Test
    void hunspellsEncodingIsInItsAffixFile() throws IOException {
        write(root, "dictionaries/a.dic", "1\nřeč/Z".getBytes(Charset.forName("ISO-8859-2")));
        write(root, "dictionaries/a.aff", "# Czech\nSET ISO8859-2\n");
        assertLoads("řeč", "unmunch a.dic a.aff");
    }

    @Test
    void aFoldersEncodingLeavesItsUtf8FilesAlone() throws IOException {
        write(root, "texts/a/new.md", "Wałęsa ");
        write(root, "texts/a/old.md", "Wałęsa".getBytes(Charset.forName("windows-1250")));
        write(root, "texts/a.json", "{\"encoding\": \"windows-1250\"}");
        assertLoads("Wałęsa Wałęsa", null);
    }

    @ParameterizedTest
    @CsvSource({"UTF-16", "UTF-16LE", "UTF-32BE", "windows-1252"})
    void sequencesAreDecodedLikeAnyText(String charset) throws IOException {
        write(root, "texts/a.fna", ">gène\nACGT\n".getBytes(Charset.forName(charset)));
        assertThat(spell(DataFolder.load(root).corpora().get("a"))).isEqualTo("dna gène:ACGT");
    }

    @Test
    void aFolderHoldsItsDocumentsAndWarnsOfTheRest() throws IOException {
        write(root, "texts/a/z.md", "last");
        write(root, "texts/a/b/README", "first ");
        write(root, "texts/a/b/c.rst.xz", Folders.packed("xz", "second ".getBytes(StandardCharsets.UTF_8)));
        write(root, "texts/a/b/logo.png", "");
        write(root, "texts/a/.git/HEAD", "hidden");
        write(root, "texts/a/tool", "\0\0\0\0\0\0");
        Files.createSymbolicLink(root.resolve("texts/a/b/up"), Path.of(".."));
        write(root, "texts/pictures/logo.png", "");
        write(root, "stray.txt", "");
        DataFolder folder = DataFolder.load(root);
        assertThat(folder.corpora()).containsOnlyKeys("a");
        assertThat(spell(folder.corpora().get("a"))).isEqualTo("first second last");
        assertThat(folder.warnings())
                .satisfiesExactly(
                        warning -> assertThat(warning).startsWith("Skipping stray.txt: it lies directly"),
                        warning -> assertThat(warning).startsWith("Skipping texts/a/b/logo.png: it ends in .png"),
                        warning -> assertThat(warning).startsWith("Skipping texts/a/b/up: it is a link"),
                        warning -> assertThat(warning).startsWith("Skipping texts/a/tool: it holds NUL"),
                        warning -> assertThat(warning).startsWith("Skipping texts/pictures/logo.png"),
                        warning -> assertThat(warning).startsWith("Skipping texts/pictures: it holds no document"));
    }
}

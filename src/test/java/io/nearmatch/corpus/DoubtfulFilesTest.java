package io.nearmatch.corpus;

import static io.nearmatch.corpus.Folders.spell;
import static io.nearmatch.corpus.Folders.write;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files that are easily misread. In the tables, ¶ ends a line, → is a tab and · is a space. */
class DoubtfulFilesTest {
    private static final Pattern ADVICE = Pattern.compile("write (\\{.*?}) in a\\.json");

    @TempDir
    private Path root;

    private DataFolder load(String file, String lines) throws IOException {
        write(root, file, lines.replace('¶', '\n').replace('→', '\t').replace('·', ' '));
        return DataFolder.load(root);
    }

    private static String spelled(DataFolder folder) {
        return spell(folder.corpora().get("a")).replace('\n', '¶').replace('\t', '→');
    }

    private DataFolder advised(DataFolder folder) throws IOException {
        assertThat(folder.warnings()).hasSize(1);
        Matcher advice = ADVICE.matcher(folder.warnings().get(0));
        assertThat(advice.find()).as(folder.warnings().get(0)).isTrue();
        write(root, "dictionaries/a.json", advice.group(1));
        write(root, "texts/a.json", advice.group(1));
        return DataFolder.load(root);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " ! ", quoteCharacter = '^', textBlock = """
        csv ! name,city¶Anna,Frankfurt¶Jan,Ulm                  ! Anna Frankfurt / Jan Ulm ! Anna / Jan
        csv ! en,de¶house,Haus¶name,Name¶cat,Katze              ! house Haus / name Name / cat Katze ! house / name / cat
        csv ! en,de¶name,Name¶cat,Katze                         ! name Name / cat Katze ! name / cat
        csv ! English,Synonym¶home,house¶name,title¶cat,feline  ! home house / name title / cat feline ! home / name / cat
        csv ! vorname,anzahl,position¶Mia,9,1¶Lea,7,2¶Ida,7,1   ! Mia 9 1 / Lea 7 2 / Ida 7 1 ! Mia#9 / Lea#7 / Ida#7
        csv ! rank,year,name,k¶1,2020,Mia,9¶2,2020,Lea,70       ! 1 2020 Mia 9 / 2 2020 Lea 70 ! Mia#9 / Lea#70
        csv ! word,frequency¶the,7.731¶of,7.402                 ! the#7731 / of#7402 ! the / of
        csv ! word;frequency¶the;7,731¶of;7,402                 ! the#7731 / of#7402 ! the / of
        csv ! name¶Jo¶NA¶NULL¶Al                                ! Jo / NA / NULL / Al ! Jo / null / null / Al
        csv ! id,name¶1,NULL¶2,Jo¶3,NULL                        ! null@1 / Jo@2 / null@3 ! NULL@1 / Jo@2 / NULL@3
        csv ! name¶Jo¶Al¶Source: Census, 2020                   ! Jo / Al ! Jo / Al / Source: Census, 2020
        csv ! name¶Jo¶# left, for now¶Al                        ! Jo / Al ! Jo / # left, for now / Al
        csv ! id,name¶1,Jo¶# 2,Bo¶3,Al                          ! Jo@1 / Bo@# 2 / Al@3 ! Jo@1 / Al@3
        csv ! Emily,F,25957¶Hannah,F,23080                      ! Hannah F 23080 ! Emily F 25957 / Hannah F 23080
        txt ! Emily,F,25957¶Hannah,F,23080                      ! Emily,F,25957 / Hannah,F,23080 ! Emily#25957 / Hannah#23080
        txt ! Emily,25957¶Hannah,23080                          ! Emily,25957 / Hannah,23080 ! Emily#25957 / Hannah#23080
        txt ! name→city¶Jo→Rom¶Al→Ulm                           ! name→city / Jo→Rom / Al→Ulm ! Jo / Al
        txt ! Jo;Rom¶Al;Ulm                                     ! Jo;Rom / Al;Ulm ! Jo / Al
        txt ! ·····12 the¶······3¶······7 new york               ! the#12 / new york#7 ! 12 the / 3 / 7 new york
        txt ! 12 the¶3 of¶7 cat                                 ! 12 the / 3 of / 7 cat ! the#12 / of#3 / cat#7
        txt ! the 5¶of 12¶new york 7                            ! the 5 / of 12 / new york 7 ! the#5 / of#12 / new york#7
        txt ! the 12¶of 5                                       ! the 12 / of 5 ! the#12 / of#5
        txt ! word count¶a 5¶b 9¶c 7                            ! word count / a 5 / b 9 / c 7 ! a#5 / b#9 / c#7
        txt ! # fruit¶fig¶Source: me                            ! # fruit / fig / Source: me ! fig
        """)
    void theOneWarningHasTheSettingsThatGiveTheOtherReading(String ending, String lines, String read, String other)
            throws IOException {
        DataFolder folder = load("dictionaries/a." + ending, lines);
        assertThat(spelled(folder)).isEqualTo(read);
        assertThat(spelled(advised(folder))).isEqualTo(other);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " ! ", quoteCharacter = '^', textBlock = """
        csv   ! vorname¶Anna¶Jan                            ! Anna / Jan
        csv   ! fruit¶Fig¶Plum                              ! Fig / Plum
        csv   ! code¶DE¶NA¶FR¶NA                            ! DE / NA / FR / NA
        csv   ! word,count¶null,5¶nan,3¶#,2¶#tag,1          ! null#5 / nan#3 / ##2 / #tag#1
        csv   ! word;count¶a;1.234.567¶b;7.731              ! a#1234567 / b#7731
        csv   ! ID,id¶7,Jo                                  ! Jo@7
        csv   ! name,note¶Jo,¶Al,                           ! Jo / Al
        csv   ! id, name¶1, "Lee, Jo"                       ! Lee, Jo@1
        txt   ! Lee, Jo¶Wu, Al¶Li, Bo                       ! Lee, Jo / Wu, Al / Li, Bo
        txt   ! 12 Main St¶3 Elm Rd¶7 Oak Ave               ! 12 Main St / 3 Elm Rd / 7 Oak Ave
        dic   ! #LID 1033¶AC/DC¶km/h¶TCP/IP                 ! AC/DC / km/h / TCP/IP
        dic   ! OOoUserDict1¶lang: <none>¶type: positive¶---¶AC/DC ! AC/DC
        jsonl ! {"id": 1.50, "name": "Jo"}¶¶{"count": 3, "name": null}¶{"name": true} ! Jo#0@1.50 / null#3@ / true#0@
        """)
    void anOrdinaryFileDrawsNoWarning(String ending, String lines, String read) throws IOException {
        DataFolder folder = load("dictionaries/a." + ending, lines);
        assertThat(spelled(folder)).isEqualTo(read);
        assertThat(folder.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " ! ", quoteCharacter = '^', textBlock = """
        csv   ! # made by "x", today¶#v2¶id,name¶1,Jo¶2,Al¶¶Notes: none¶see above ! Jo@1 / Al@2 ! left out as a comment
        csv   ! Report,Q1¶Name,ID¶Jo,x¶Al,y        ! Jo@x / Al@y ! left out as a title
        csv   ! Mein Wort¶ice cream¶name¶cat       ! ice cream / name / cat ! -
        csv   ! name,id¶Jo,1¶Al,2¶¶Printed today   ! Jo@1 / Al@2 / Printed today@ ! stands apart
        dic   ! cat/SM¶dog/S                       ! cat / dog ! unmunch
        jsonl ! {"a": "x"}¶{"a": [1]}              ! nothing ! in line 2, 'a' holds a list
        jsonl ! {"a": "x"}¶{"a": "y                ! nothing ! line 2 is not valid JSON, or is cut short
        jsonl ! [{"a": "x"}]                       ! nothing ! line 1 is no object
        jsonl ! {"a": "\\ud83d"}                   ! nothing ! half of a surrogate pair
        txt   ! {\\rtf1\\ansi{\\fonttbl{\\f0 Arial;}{\\f1\\fcharset204 B;}}{\\*\\generator x}\\f0 Zo\\'eb\\par¶{\\b\\f1 \\'df}\\u8364?\\{\\¶Al} ! Zoë / Я€{ / Al ! it is RTF
        """)
    void otherFilesDrawOne(String ending, String lines, String read, String warning) throws IOException {
        DataFolder folder = load("dictionaries/a." + ending, lines);
        assertThat(spelled(folder)).isEqualTo(read);
        assertThat(folder.warnings()).hasSize(warning.equals("-") ? 0 : 1).allMatch(told -> told.contains(warning));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " ! ", textBlock = """
        LOCUS       X1   6 bp DNA¶VERSION     X1.2¶FEATURES¶ORIGIN¶  1 acg tta¶//¶LOCUS       Y  2 bp¶ORIGIN¶ 1 gg¶// ! dna X1.2:ACGTTA Y:GG
        LOCUS       P1   3 aa¶ORIGIN¶  1 mkv¶//                                   ! protein P1:MKV
        ID   E1; SV 1; linear; 4 BP.¶XX¶SQ   Sequence 4 BP;¶  acgt  4¶//          ! dna E1:ACGT
        """)
    void aFlatFileOfSequencesIsProseUntilItIsDeclared(String lines, String declared) throws IOException {
        DataFolder folder = load("texts/a.txt", lines);
        assertThat(spelled(folder)).isEqualTo(lines);
        assertThat(spelled(advised(folder))).isEqualTo(declared);
    }

    @Test
    void includeAddsFilesToAFolder() throws IOException {
        for (String file : new String[] {"a.log", "b.py", "src/c.py", "src/d.js", "e.js", "src/deep/f.js"}) {
            write(root, "texts/a/" + file, file + " ");
        }
        DataFolder folder = DataFolder.load(root);
        assertThat(spelled(folder)).isEqualTo("a.log ");
        assertThat(folder.warnings().get(0)).contains("b.py", "{\"include\": [\"*.py\"]} in a.json");
        assertThat(spelled(load("texts/a.json", "{\"include\": [\"*.py\", \"src/**/*.js\"]}")))
                .isEqualTo("a.log b.py src/c.py src/d.js src/deep/f.js ");
        assertThat(load("texts/a.json", "{\"include\": [\"[\"]}").warnings())
                .last()
                .asString()
                .contains("'[' is no pattern");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        ISO-2022-JP   | 佐藤 太郎, 鈴木 花子
        ISO-2022-KR   | 김민준, 이서연
        x-windows-949 | 大韓民國 憲法은 國民의 權利와 義務를 정한다. 똠방각하의 햏자는 뷁이라고 썼다.
        EUC-KR        | 서울특별시 종로구, 부산광역시 해운대구, 대구광역시 수성구
        ISO-8859-5    | Иван Петров, Ольга Смирнова, Юрий Кузнецов, Мария Соколова
        x-MacCyrillic | Иван Петров, Ольга Смирнова, Юрий Кузнецов, Мария Соколова
        KOI8-U        | Ігор Ковальчук, Євгенія Білоус, Юрій Ґудзь, Марія Їжакевич
        ISO-8859-6    | محمد عبد الله, فاطمة الزهراء, خالد بن الوليد, عائشة إبراهيم
        windows-1250  | Győző erdőszéli műhelyében őrzött fűszerek, gyűrűk és hűtőszekrények előtt üldögél a tűző napon.
        IBM852        | Lech Wałęsa, Bożena Dąbrowska, Michał Kołodziej
        """)
    void anEncodingIsRecognised(String charset, String text) throws IOException {
        write(root, "texts/a.txt", text.getBytes(Charset.forName(charset)));
        assertThat(spelled(DataFolder.load(root))).isEqualTo(text);
    }

    @Test
    void aDoubtShowsWordsUnderEachLikelyEncoding() throws IOException {
        write(root, "texts/a.txt", "Lech Wałęsa".getBytes(Charset.forName("windows-1250")));
        assertThat(DataFolder.load(root).warnings())
                .singleElement()
                .asString()
                .contains("'Wałęsa' in windows-1250", "'Wa³êsa' in windows-1252");
        assertThat(load("texts/a.txt", "\u001b[1mbold\u001b(B\u001b[m").warnings())
                .isEmpty();
    }
}

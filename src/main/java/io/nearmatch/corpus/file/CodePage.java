package io.nearmatch.corpus.file;

import com.ibm.icu.text.UnicodeSet;
import com.ibm.icu.util.LocaleData;
import com.ibm.icu.util.ULocale;
import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.Stream;

/** The legacy encodings that can be recognised. Of two for the same languages, the commoner stands first. */
enum CodePage {
    WESTERN("windows-1252", "ISO-8859-1 windows-1252", "fr de es it pt nl sv da fi is ca et sq"),
    MAC_ROMAN("x-MacRoman", "", "fr de es it pt nl sv da"),
    DOS_WESTERN("IBM850", "", "fr de es it pt nl sv da"),
    CENTRAL("windows-1250", "ISO-8859-2 windows-1250", "pl cs sk hu hr sl ro"),
    LATIN_2("ISO-8859-2", "ISO-8859-2 windows-1250", "pl cs sk hu hr sl ro"),
    TURKISH("windows-1254", "ISO-8859-9 windows-1254", "tr"),
    BALTIC("windows-1257", "", "lt lv"),
    CYRILLIC("windows-1251", "windows-1251", "ru uk bg be sr mk"),
    KOI8("KOI8-R", "KOI8-R", "ru"),
    DOS_CYRILLIC("IBM866", "", "ru"),
    GREEK("windows-1253", "ISO-8859-7 windows-1253", "el"),
    ISO_GREEK("ISO-8859-7", "ISO-8859-7 windows-1253", "el"),
    HEBREW("windows-1255", "ISO-8859-8 ISO-8859-8-I windows-1255", "he"),
    ARABIC("windows-1256", "windows-1256", "ar fa"),
    THAI("x-windows-874", "", "th"),
    JAPANESE("windows-31j", "Shift_JIS", "ja"),
    UNIX_JAPANESE("EUC-JP", "EUC-JP", "ja"),
    CHINESE("GB18030", "GB18030", "zh"),
    BIG5("x-windows-950", "Big5", "zh_Hant"),
    KOREAN("x-windows-949", "EUC-KR", "ko");

    private final String charsetName;
    private final String detectedAs;
    private final String languages;

    CodePage(String charsetName, String detectedAs, String languages) {
        this.charsetName = charsetName;
        this.detectedAs = detectedAs;
        this.languages = languages;
    }

    /** A trimmed Java runtime lacks some. */
    boolean isSupported() {
        return Charset.isSupported(charsetName);
    }

    Charset charset() {
        return Charset.forName(charsetName);
    }

    /** ICU's detector tells the script and the language, but hardly the siblings apart. */
    boolean isDetectedAs(String name) {
        return List.of(detectedAs.split(" ")).contains(name);
    }

    boolean isSiblingOf(CodePage other) {
        return !detectedAs.isEmpty() && detectedAs.equals(other.detectedAs);
    }

    /** For each of its languages, the letters in everyday use. */
    Stream<UnicodeSet> alphabets() {
        return Stream.of(languages.split(" ")).map(language -> {
            UnicodeSet letters = LocaleData.getExemplarSet(new ULocale(language), UnicodeSet.CASE_INSENSITIVE)
                    .cloneAsThawed();
            return switch (language) {
                // These pages have a cedilla for its comma.
                case "ro" -> letters.addAll("şŞţŢ");
                // Names go beyond the everyday kanji, to the rest of the standard's first level.
                case "ja" -> letters.addAll(rows("EUC-JP", 0xB0, 0xCF));
                // Windows added every other syllable, on the bytes that Japanese uses.
                case "ko" -> rows("EUC-KR", 0xB0, 0xC8);
                default -> letters;
            };
        });
    }

    /** The characters with these first bytes. */
    private static UnicodeSet rows(String standard, int first, int last) {
        ByteArrayOutputStream pairs = new ByteArrayOutputStream();
        for (int row = first; row <= last; row++) {
            for (int cell = 0xA1; cell <= 0xFE; cell++) {
                pairs.write(row);
                pairs.write(cell);
            }
        }
        return new UnicodeSet().addAll(pairs.toString(Charset.forName(standard)));
    }
}

package io.nearmatch.corpus.file;

import com.ibm.icu.text.UnicodeSet;
import com.ibm.icu.util.LocaleData;
import com.ibm.icu.util.ULocale;
import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.util.stream.Stream;

/** The legacy encodings that can be recognised. Of two for the same languages, the commoner stands first. */
enum CodePage {
    WESTERN("windows-1252", "fr de es it pt nl sv da fi is ca et sq"),
    MAC_ROMAN("x-MacRoman", WESTERN),
    DOS_WESTERN("IBM850", WESTERN),
    CENTRAL("windows-1250", "pl cs sk hu hr sl ro"),
    LATIN_2("ISO-8859-2", CENTRAL),
    DOS_CENTRAL("IBM852", CENTRAL),
    TURKISH("windows-1254", "tr"),
    BALTIC("windows-1257", "lt lv"),
    ISO_BALTIC("ISO-8859-13", BALTIC),
    CYRILLIC("windows-1251", "ru uk bg be sr mk"),
    KOI8("KOI8-R", CYRILLIC),
    KOI8_UKRAINIAN("KOI8-U", CYRILLIC),
    DOS_CYRILLIC("IBM866", CYRILLIC),
    ISO_CYRILLIC("ISO-8859-5", CYRILLIC),
    MAC_CYRILLIC("x-MacCyrillic", CYRILLIC),
    OLD_DOS_CYRILLIC("IBM855", CYRILLIC),
    GREEK("windows-1253", "el"),
    ISO_GREEK("ISO-8859-7", GREEK),
    HEBREW("windows-1255", "he"),
    ARABIC("windows-1256", "ar fa"),
    ISO_ARABIC("ISO-8859-6", ARABIC),
    THAI("x-windows-874", "th"),
    JAPANESE("windows-31j", "ja"),
    UNIX_JAPANESE("EUC-JP", "ja"),
    CHINESE("GB18030", "zh"),
    BIG5("x-windows-950", "zh_Hant"),
    KOREAN("x-windows-949", "ko");

    private final String charsetName;
    private final String languages;
    private final CodePage commonest;

    CodePage(String charsetName, String languages) {
        this.charsetName = charsetName;
        this.languages = languages;
        this.commonest = this;
    }

    CodePage(String charsetName, CodePage commonest) {
        this.charsetName = charsetName;
        this.languages = commonest.languages;
        this.commonest = commonest;
    }

    /** A trimmed Java runtime lacks some. */
    boolean isSupported() {
        return Charset.isSupported(charsetName);
    }

    Charset charset() {
        return Charset.forName(charsetName);
    }

    /** Of the pages with the same letters, one byte each. */
    CodePage commonest() {
        return commonest;
    }

    boolean isRare() {
        return this == DOS_CENTRAL || this == MAC_CYRILLIC || this == OLD_DOS_CYRILLIC;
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

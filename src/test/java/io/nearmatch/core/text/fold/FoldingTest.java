package io.nearmatch.core.text.fold;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.nearmatch.core.RandomCases;
import io.nearmatch.core.Work;
import io.nearmatch.core.text.Symbols;
import io.nearmatch.core.text.span.FoldedText;
import io.nearmatch.core.text.span.OffsetUnit;
import io.nearmatch.core.text.span.Span;
import io.nearmatch.core.text.span.SpanStyle;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class FoldingTest {
    private static final Work WORK = Work.unlimited();
    private static final List<String> PIECES = List.of(
            "a", "A", "e", "é", "e\u0301", "\u0323", "ß", "İ", "ﬁ", " ", "\r\n", "\t", "\u00a0", "-", "-\n", "\u00ad",
            "’", "🚀", "Ж", "й", "\u1112", "\u1161", "\u11ab", "ø", "क\u093c", "\u212b", "plain");

    private static Folding ignoring(String kinds) {
        return Folding.of(true, Stream.of(kinds.split(" ")).map(Ignore::valueOf).toList());
    }

    private static String fold(Folding folding, String text) {
        int[] symbols = folding.fold(text, WORK);
        return new String(symbols, 0, symbols.length);
    }

    private static String anyText(RandomCases cases) {
        return Stream.generate(() -> cases.pick(PIECES))
                .limit(cases.random.nextInt(cases.pick(List.of(8, 400))))
                .collect(Collectors.joining());
    }

    static Stream<Arguments> foldings() {
        return Stream.of(
                Arguments.of("CASE", "Straße ΟΔΟΣ οδος", "strasse οδοσ οδοσ"),
                Arguments.of("ACCENTS", "Łódź Øre Đà ё ά", "Lodz Ore Da е α"),
                Arguments.of("ACCENTS", "a≠b が क\u093c", "a≠b が क\u093c"),
                Arguments.of("CASE ACCENTS", "İSTANBUL Yıldız τῷ", "istanbul yildiz τω"),
                Arguments.of("CASE", "ᾷ \u0391\u0345\u0342", "ᾶι ᾶι"),
                Arguments.of("ACCENTS", "\u1fc1 \u00a8\u0342", "\u1fc1 \u1fc1"),
                Arguments.of("TYPOGRAPHY", "«Halt» ‹so› пʼять", "\"Halt\" 'so' п'ять"),
                Arguments.of("VOWEL_MARKS", "قَلَـمٌ ٱأ שָׁלוֹם é", "قلم اا שלום é"),
                Arguments.of("PUNCTUATION", " **U.S.A.’s** e-mail, a+b… ≠ €5! ", "USAs e mail a b ≠ €5"),
                Arguments.of("SPACING", " 温度\r\n センサー\u3000a b", "温度センサーab"),
                Arguments.of("WORD_ORDER", " b  🚀 \uffe0 a B\tab", "B a ab b \uffe0 🚀"),
                Arguments.of("WORD_ORDER SPACING PUNCTUATION CASE", "Quill, Ada", "adaquill"),
                Arguments.of("PUNCTUATION TYPOGRAPHY", "re-\nsult e-mail", "result e mail"),
                Arguments.of("TYPOGRAPHY", "कि-\nताब \u0f4d-\n\u0f40", "किताब \u0f4c\u0fb7\u0f40"),
                Arguments.of("WHITESPACE", "\u3000 Ada \t\u00a0\r\nQuill\n", "Ada Quill"),
                Arguments.of(
                        "TYPOGRAPHY",
                        "“ﬁne” – it’s soft\u00adly zero\u200bwidth ｶﾞ",
                        "\"fine\" - it's softly zerowidth ガ"),
                Arguments.of(
                        "TYPOGRAPHY", "well- \r\n  known cafe\u0301\u2010\ns re\u00ad\nsult", "wellknown cafés result"),
                Arguments.of("TYPOGRAPHY", "1-\n2 well-known a-\n\nb a-\n", "1-\n2 well-known a-\n\nb a-\n"));
    }

    @ParameterizedTest
    @MethodSource("foldings")
    void eachKindFoldsWhatTheManualSays(String kinds, String text, String folded) {
        assertThat(fold(ignoring(kinds), text)).isEqualTo(folded);
    }

    @Property
    void theDefaultIsNfcAndCanBeTurnedOff(@ForAll long seed) {
        String text = anyText(new RandomCases(seed));
        assertThat(fold(Folding.NFC, text)).isEqualTo(Normalizer.normalize(text, Normalizer.Form.NFC));
        assertThat(fold(Folding.NONE, text)).isEqualTo(text);
    }

    @Property
    void aSpanIsTheTextAsSentInEveryUnitAndFoldsToWhatItCovers(@ForAll long seed) {
        RandomCases cases = new RandomCases(seed);
        String text = "x" + anyText(cases);
        EnumSet<Ignore> kinds = EnumSet.noneOf(Ignore.class);
        Stream.of(Ignore.values())
                .filter(kind -> kind != Ignore.WORD_ORDER && kind != Ignore.SCRIPT && cases.random.nextBoolean())
                .forEach(kinds::add);
        Folding folding = Folding.of(cases.random.nextBoolean(), kinds);
        FoldedText folded = folding.prepare(Symbols.of(text, WORK), WORK);
        int start = cases.random.nextInt(folded.symbols().length());
        int end = start + 1 + cases.random.nextInt(folded.symbols().length() - start);
        Span points = folded.span(start, end, SpanStyle.in(OffsetUnit.CODE_POINTS), WORK);
        Span chars = folded.span(start, end, SpanStyle.in(OffsetUnit.UTF16), WORK);
        Span bytes = folded.span(start, end, SpanStyle.in(OffsetUnit.UTF8), WORK);
        assertThat(points.text())
                .isEqualTo(new String(
                        text.codePoints().toArray(), (int) points.start(), (int) (points.end() - points.start())))
                .isEqualTo(text.substring((int) chars.start(), (int) chars.end()))
                .isEqualTo(new String(
                        text.getBytes(StandardCharsets.UTF_8),
                        (int) bytes.start(),
                        (int) (bytes.end() - bytes.start()),
                        StandardCharsets.UTF_8));
        assertThat(fold(folding, "0" + points.text() + "0"))
                .contains(folded.symbols().substring(start, end, WORK));
    }

    @Property(tries = 2000)
    void theShortcutsForPlainRunsChangeNothing(@ForAll long seed) {
        RandomCases cases = new RandomCases(seed);
        List<String> pieces = cases.pick(List.of(
                PIECES,
                List.of("@AZ[`az{ Plain, WORDS", "0123456789 abcdefg", " ", "-", "\n", "\u0301", "š", "\u007f"),
                List.of("a", "B", " ", " ", "\t", "-", ".", "’", "Ж", "é", "\0")));
        String text = Stream.generate(() -> cases.pick(pieces))
                .limit(cases.random.nextInt(cases.pick(List.of(6, 40, 2500))))
                .collect(Collectors.joining());
        Set<Ignore> kinds = Stream.of(
                        Ignore.CASE,
                        Ignore.ACCENTS,
                        Ignore.WHITESPACE,
                        Ignore.TYPOGRAPHY,
                        Ignore.PUNCTUATION,
                        Ignore.SPACING)
                .filter(kind -> cases.random.nextBoolean())
                .collect(Collectors.toSet());
        Folding folding = Folding.of(true, kinds);
        Symbols passed = folding.prepare(Symbols.of(text, WORK), WORK).symbols();
        assertThat(fold(folding, text)).isEqualTo(passed.substring(0, passed.length(), WORK));
        if (!kinds.contains(Ignore.SPACING) && kinds.remove(Ignore.WHITESPACE)) {
            String spaced = fold(Folding.of(true, kinds), text);
            assertThat(fold(folding, text))
                    .isEqualTo(spaced.replaceAll("(?U)\\s+", " ").replaceAll("^ | $", ""));
        }
    }

    @Test
    void aSpanTakesItsMarksAndTheWholeOfARunOfBlanks() {
        FoldedText marked = Folding.NFC.prepare(Symbols.of("aq\u0301b", WORK), WORK);
        assertThat(marked.span(1, 2, SpanStyle.in(OffsetUnit.CODE_POINTS), WORK))
                .isEqualTo(new Span(1, 3, "q\u0301"));
        FoldedText spaced = ignoring("WHITESPACE").prepare(Symbols.of("  a \t b", WORK), WORK);
        assertThat(spaced.span(0, 2, SpanStyle.in(OffsetUnit.CODE_POINTS), WORK))
                .isEqualTo(new Span(2, 6, "a \t "));
    }

    @Test
    void textThatNeedsNoFoldingIsNotCopied() {
        Symbols text = Symbols.of("café “Ж” 東京 🚀", WORK);
        assertThat(Folding.NFC.prepare(text, WORK).symbols()).isSameAs(text);
    }

    @Test
    void halfASurrogatePairAndEndlessMarksAreRefused() {
        assertThatThrownBy(() -> fold(Folding.NFC, "ab" + (char) 0xD83D)).hasMessageContaining("character 2");
        assertThatThrownBy(() -> fold(Folding.NFC, "a" + "\u0301\u0323".repeat(100_000)))
                .hasMessageContaining("combining marks");
    }
}

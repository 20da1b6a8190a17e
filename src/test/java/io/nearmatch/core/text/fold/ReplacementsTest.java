package io.nearmatch.core.text.fold;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.ibm.icu.lang.UCharacter;
import io.nearmatch.core.RandomCases;
import io.nearmatch.core.Work;
import io.nearmatch.core.text.Documents;
import io.nearmatch.core.text.Symbols;
import io.nearmatch.core.text.WordCharacters;
import io.nearmatch.core.text.span.FoldedText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ReplacementsTest {
    private static final Work WORK = Work.unlimited();

    /** The last two share their low bytes with a and b. */
    private static final List<String> PIECES =
            List.of("a", "b", "ab", "A", " ", " ", "\n", "s", "ß", ",", "e\u0301", "東", "한", "😀", "š", "Ţ");

    private record Placed(int symbol, int start, int end) {}

    private static String text(RandomCases cases, int kinds, int most) {
        return Stream.generate(() -> PIECES.get(cases.random.nextInt(kinds)))
                .limit(cases.random.nextInt(most + 1))
                .collect(Collectors.joining());
    }

    private static List<Placed> placed(FoldedText text, int from, int to, int shift) {
        return IntStream.range(from, to)
                .mapToObj(i ->
                        new Placed(text.symbols().at(i), text.originalStart(i) - shift, text.originalEnd(i) - shift))
                .toList();
    }

    private static List<Placed> placed(Folding folding, String text) {
        FoldedText folded = folding.prepare(Symbols.of(text, WORK), WORK);
        return placed(folded, 0, folded.symbols().length(), 0);
    }

    private static boolean splitsWord(int[] text, int at) {
        return at > 0 && at < text.length && WordCharacters.joins(text[at - 1]) && WordCharacters.joins(text[at]);
    }

    private static List<Placed> plainlyReplaced(String sent, List<Replacement> rules, Folding soFar) {
        List<Placed> source = placed(soFar, sent);
        int[] text = source.stream().mapToInt(Placed::symbol).toArray();
        List<Placed> written = new ArrayList<>();
        for (int at = 0, longest; at < text.length; at += Math.max(1, longest)) {
            int[] to = {text[at]};
            longest = 0;
            for (Replacement rule : rules) {
                int[] from = soFar.fold(rule.from(), WORK);
                int end = at + from.length;
                if (from.length > longest
                        && end <= text.length
                        && Arrays.equals(text, at, end, from, 0, from.length)
                        && !(rule.wholeWord() && (splitsWord(text, at) || splitsWord(text, end)))) {
                    longest = from.length;
                    to = soFar.fold(rule.to(), WORK);
                }
            }
            for (int symbol : to) {
                written.add(new Placed(
                        symbol,
                        source.get(at).start(),
                        source.get(at + Math.max(1, longest) - 1).end()));
            }
        }
        return soFar.ignores(Ignore.WHITESPACE) ? collapsed(written) : written;
    }

    private static List<Placed> collapsed(List<Placed> text) {
        List<Placed> kept = new ArrayList<>();
        Placed blank = null;
        for (Placed next : text) {
            if (next.symbol() == ' ') {
                blank = new Placed(' ', (blank == null ? next : blank).start(), next.end());
                continue;
            }
            if (blank != null && !kept.isEmpty()) {
                kept.add(blank);
            }
            blank = null;
            kept.add(next);
        }
        return kept;
    }

    private static String spelled(int[] symbols) {
        return new String(symbols, 0, symbols.length);
    }

    @Property(tries = 1500)
    void stringsTextsAndDocumentsAreRewrittenAsByTryingEachRuleAtEachPlace(@ForAll long seed) {
        RandomCases cases = new RandomCases(seed);
        int kinds = cases.pick(List.of(2, 7, 10, PIECES.size()));
        List<Ignore> ignored = Stream.of(Ignore.CASE, Ignore.WHITESPACE, Ignore.PUNCTUATION, Ignore.SYLLABLES)
                .filter(kind -> cases.random.nextInt(3) == 0)
                .collect(Collectors.toCollection(ArrayList::new));
        Folding soFar = Folding.of(true, ignored);
        List<Replacement> rules = Stream.generate(() -> new Replacement(
                        text(cases, kinds, cases.pick(List.of(1, 3, 12))),
                        text(cases, kinds, 2),
                        cases.random.nextBoolean()))
                .filter(rule -> soFar.fold(rule.from(), WORK).length > 0)
                .limit(1 + cases.random.nextInt(5))
                .toList();
        boolean spacing = cases.random.nextInt(3) == 0 && ignored.add(Ignore.SPACING);
        Folding folding = Folding.of(true, ignored, rules, WORK);
        String text = text(cases, kinds, 15) + cases.pick(rules).from() + text(cases, kinds, 15);
        List<Placed> replaced = plainlyReplaced(text, rules, soFar);
        List<Placed> expected = replaced.stream()
                .filter(next -> !(spacing && UCharacter.isUWhiteSpace(next.symbol())))
                .toList();
        assertThat(placed(folding, text))
                .as("%s %s in '%s'", ignored, rules, text)
                .isEqualTo(expected);
        assertThat(folding.fold(text, WORK))
                .isEqualTo(expected.stream().mapToInt(Placed::symbol).toArray());

        Documents.Builder folder = new Documents.Builder(WORK);
        for (String document : List.of(text(cases, kinds, 6), text, text(cases, kinds, 6))) {
            folder.add("name", document);
        }
        Documents documents = folder.build();
        FoldedText all = folding.prepare(documents, WORK);
        assertThat(placed(all, all.recordStarts()[1], all.recordStarts()[2], documents.start(1)))
                .isEqualTo(expected);

        ignored.add(Ignore.WORD_ORDER);
        String unsorted = spelled(replaced.stream().mapToInt(Placed::symbol).toArray());
        assertThat(Folding.of(true, ignored, rules, WORK).fold(text, WORK))
                .isEqualTo(Folding.of(
                                false,
                                spacing ? List.of(Ignore.WORD_ORDER, Ignore.SPACING) : List.of(Ignore.WORD_ORDER))
                        .fold(unsorted, WORK));
    }

    @Test
    void aRuleIsFoundAcrossTheSeamsOfALongText() {
        Folding folding = Folding.of(true, List.of(), List.of(new Replacement("abcdefghij", "", false)), WORK);
        for (int before = Work.CHUNK - 12; before < Work.CHUNK + 2; before++) {
            assertThat(folding.fold("x".repeat(before) + "abcdefghij" + "y".repeat(9), WORK).length)
                    .isEqualTo(before + 9);
        }
    }

    @Test
    void theSameRulesAreTheSameKey() {
        List<Replacement> rules = List.of(new Replacement("street", "st", true));
        Folding folding = Folding.of(true, List.of(Ignore.CASE), rules, WORK);
        assertThat(Folding.of(true, List.of(Ignore.CASE), new ArrayList<>(rules), WORK))
                .isSameAs(folding);
        assertThat(Folding.of(true, List.of(), rules, WORK)).isNotEqualTo(folding);
        assertThat(Folding.of(true, List.of(Ignore.CASE), List.of(new Replacement("street", "st", false)), WORK))
                .isNotEqualTo(folding);
    }

    @Test
    void whatRulesAddIsCharged() {
        Work work = Work.unlimited();
        Folding folding = Folding.of(true, List.of(), List.of(new Replacement("a", "b".repeat(100), false)), WORK);
        folding.prepare(Symbols.of("a".repeat(1000), WORK), work);
        assertThat(work.reserved()).isGreaterThan(100 * 1000L * (1 + 3 * Integer.BYTES));
    }

    @Test
    void aRuleThatFoldsToNothingIsRefused() {
        List<Replacement> rules = List.of(new Replacement("a", "", false), new Replacement(" .", "x", false));
        assertThatThrownBy(() -> Folding.of(true, List.of(Ignore.PUNCTUATION), rules, WORK))
                .hasMessageStartingWith("replace[1].from: it is empty once folded");
    }
}

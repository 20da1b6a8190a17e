package io.nearmatch.core.text.fold;

import static org.assertj.core.api.Assertions.assertThat;

import com.ibm.icu.text.Normalizer2;
import com.ibm.icu.text.Transliterator;
import io.nearmatch.core.RandomCases;
import io.nearmatch.core.Work;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ScriptsTest {
    private static final Transliterator ICU = Transliterator.getInstance("Any-Latin; Latin-ASCII");
    private static final List<List<String>> WORDS = List.of(
            List.of("Щука", "ЖУК", "объём", "Я", "Юрий"),
            List.of("Αγγελος", "ΘΕΟΣ", "ψυχή", "ευρώ"),
            List.of("東京", "北", "重庆", "长", "。"),
            List.of("キャット", "コーヒー", "ン", "ア", "きって"),
            List.of("서울", "강아지", "이"),
            List.of("भारत", "हिन्दी", "محمد", "שלום", "Łódź", "plain"));

    private static String fold(String text, Ignore... kinds) {
        int[] symbols = Folding.of(true, List.of(kinds)).fold(text, Work.unlimited());
        return new String(symbols, 0, symbols.length);
    }

    @Property(tries = 24)
    void aLongTextIsSpelledAsIcuSpellsItWhole(@ForAll long seed) {
        RandomCases cases = new RandomCases(seed);
        List<String> words = Stream.concat(cases.pick(WORDS).stream(), cases.pick(WORDS).stream())
                .toList();
        String text = Stream.generate(() -> cases.pick(words))
                .limit(200)
                .collect(Collectors.joining(cases.pick(List.of("", " ", ", "))));
        assertThat(fold(text, Ignore.SCRIPT)).isEqualTo(fold(ICU.transliterate(text)));
    }

    @Test
    void scriptAppliesFirst() {
        assertThat(fold("Петров,  Иван", Ignore.SCRIPT, Ignore.CASE, Ignore.PUNCTUATION, Ignore.WORD_ORDER))
                .isEqualTo("ivan petrov");
        assertThat(fold("서울", Ignore.SCRIPT, Ignore.SYLLABLES)).isEqualTo("seoul");
        Folding folding =
                Folding.of(true, List.of(Ignore.SCRIPT), List.of(new Replacement("в", "ff", false)), Work.unlimited());
        assertThat(folding.fold("Petrov", Work.unlimited()))
                .isEqualTo("Petroff".codePoints().toArray());
        assertThat(folding.foldListed("в")).containsExactly('v');
    }

    @Test
    void everySyllableIsItsLettersHoweverItWasComposed() {
        String syllables = IntStream.rangeClosed(0xAC00, 0xD7A3)
                .mapToObj(Character::toString)
                .collect(Collectors.joining("", "é", ""));
        String letters = "é" + Normalizer2.getNFDInstance().normalize(syllables.substring(1));
        assertThat(fold(syllables, Ignore.SYLLABLES)).isEqualTo(letters);
        assertThat(fold(letters, Ignore.SYLLABLES, Ignore.CASE)).isEqualTo(letters);
    }
}

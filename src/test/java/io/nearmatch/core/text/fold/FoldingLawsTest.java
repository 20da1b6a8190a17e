package io.nearmatch.core.text.fold;

import static org.assertj.core.api.Assertions.assertThat;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.text.Normalizer2;
import io.nearmatch.core.RandomCases;
import io.nearmatch.core.Work;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** What must hold under every set of differences to ignore, short of the slow {@code script}. */
class FoldingLawsTest {
    private static final Normalizer2 NFC = Normalizer2.getNFCInstance();
    private static final Normalizer2 NFD = Normalizer2.getNFDInstance();

    /** Every character that has a decomposition or another case, short of most Hangul and Han. */
    private static final List<String> CHANGING = IntStream.range(0, 0x20000)
            .filter(c -> c < 0xAC10 || c > 0xFAFF || c % 100 == 0)
            .filter(c -> !Normalizer2.getNFKDInstance().isInert(c)
                    || UCharacter.foldCase(c, true) != c
                    || c == 'ı'
                    || c == 'ß')
            .mapToObj(Character::toString)
            .toList();

    private static final List<String> OTHERS = List.of(
            "a", "α", "Ω", "ا", " ", ".", "-\n", "<", "\u0301", "\u0323", "\u0342", "\u0345", "\u0338", "\u0654",
            "\u0f73");

    private static Set<Ignore> anyKinds(RandomCases cases) {
        return Stream.of(Ignore.values())
                .filter(kind -> kind != Ignore.SCRIPT)
                .filter(kind -> cases.random.nextInt(kind == Ignore.WORD_ORDER ? 4 : 2) == 0)
                .collect(Collectors.toCollection(() -> EnumSet.noneOf(Ignore.class)));
    }

    private static String fold(Set<Ignore> kinds, String text) {
        int[] symbols = Folding.of(true, kinds).fold(text, Work.unlimited());
        return new String(symbols, 0, symbols.length);
    }

    @Property(tries = 300)
    void canonicallyEqualStringsFoldAlike(@ForAll long seed) {
        RandomCases cases = new RandomCases(seed);
        Set<Ignore> kinds = anyKinds(cases);
        for (int round = 0; round < 100; round++) {
            String text = Stream.generate(() -> cases.pick(cases.random.nextBoolean() ? CHANGING : OTHERS))
                    .limit(1 + cases.random.nextInt(5))
                    .collect(Collectors.joining());
            assertThat(List.of(fold(kinds, NFC.normalize(text)), fold(kinds, NFD.normalize(text))))
                    .as(
                            "%s of %s",
                            kinds,
                            text.codePoints().mapToObj(Integer::toHexString).toList())
                    .containsOnly(fold(kinds, text));
        }
    }

    @Test
    void aBrokenWordIsMendedHoweverItsLettersAreComposed() {
        Set<Ignore> kinds = EnumSet.of(Ignore.TYPOGRAPHY);
        for (String character : CHANGING) {
            for (String text : List.of("a" + character + "-\na", " " + character + "-\na", "a-\n" + character)) {
                assertThat(List.of(fold(kinds, NFC.normalize(text)), fold(kinds, NFD.normalize(text))))
                        .containsOnly(fold(kinds, text));
            }
        }
    }

    @Property(tries = 24)
    void addingCasePartsNoEqualStrings(@ForAll long seed) {
        RandomCases cases = new RandomCases(seed);
        Set<Ignore> kinds = anyKinds(cases);
        kinds.remove(Ignore.CASE);
        Set<Ignore> withCase = EnumSet.of(Ignore.CASE);
        withCase.addAll(kinds);
        String mark = cases.pick(List.of("\u0301", "\u0345", "\u0307"));
        Map<String, String> seen = new HashMap<>();
        for (String character : CHANGING) {
            for (String text : List.of(character, character + mark, NFD.normalize(character))) {
                String caseless = fold(withCase, text);
                assertThat(seen.computeIfAbsent(fold(kinds, text), folded -> caseless))
                        .as(() -> kinds + " of "
                                + text.codePoints()
                                        .mapToObj(Integer::toHexString)
                                        .toList())
                        .isEqualTo(caseless);
            }
        }
    }
}

package io.nearmatch.core;

import io.nearmatch.core.cost.CostModel;
import io.nearmatch.core.cost.CostOverrides;
import io.nearmatch.core.cost.Metric;
import io.nearmatch.core.text.fold.Folding;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Seeded strings and metrics over one small alphabet, so that near matches are common. */
public final class RandomCases {
    /** In the last, a and š share a low byte. */
    private static final List<String> ALPHABETS = List.of("ab", "ACGT", "abcdefgh", "asdqwe10OlAS !", "aé東🚀š");

    private static final List<Long> PRICES = List.of(100L, 250L, 500L, 760L, 1000L, 2000L, 3125L);

    public final Random random;
    private final int[] alphabet;

    public RandomCases(long seed) {
        // Random's first draws from small seeds are much alike.
        random = new Random(seed * 0x9E3779B97F4A7C15L);
        alphabet = pick(ALPHABETS).codePoints().toArray();
    }

    public RandomCases(long seed, String letters) {
        random = new Random(seed * 0x9E3779B97F4A7C15L);
        alphabet = letters.codePoints().toArray();
    }

    public <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** Mostly short, and sometimes at the edge of a machine word. */
    public int length() {
        return random.nextInt(5) == 0 ? pick(List.of(31, 32, 33, 63, 64, 65, 127, 128, 129)) : 1 + random.nextInt(14);
    }

    public String string(int length) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < length; i++) {
            text.appendCodePoint(symbol());
        }
        return text.toString();
    }

    /** A copy with up to this many insertions, deletions, substitutions and swaps. */
    public String mutated(String text, int edits) {
        List<Integer> symbols = new ArrayList<>(text.codePoints().boxed().toList());
        for (int edit = 0; edit < edits; edit++) {
            int at = random.nextInt(symbols.size() + 1);
            switch (at == symbols.size() ? 0 : random.nextInt(4)) {
                case 0 -> symbols.add(at, symbol());
                case 1 -> symbols.remove(at);
                case 2 -> symbols.set(at, symbol());
                default -> Collections.swap(symbols, at, Math.max(0, at - 1));
            }
        }
        StringBuilder copy = new StringBuilder();
        symbols.forEach(copy::appendCodePoint);
        return copy.toString();
    }

    /** Any built-in metric, one time in three with overrides. */
    public CostModel model() {
        return pick(Metric.BUILT_IN).model(overrides(), Folding.NFC, Work.unlimited());
    }

    public CostOverrides overrides() {
        if (random.nextInt(3) > 0) {
            return CostOverrides.NONE;
        }
        return new CostOverrides(
                priceOrNone(),
                priceOrNone(),
                priceOrNone(),
                priceOrNone(),
                oneOrNone(new CostOverrides.Substitution(string(1), string(1), pick(List.of(0L, 100L, 5000L)))),
                oneOrNone(new CostOverrides.ListedGap(string(1), pick(PRICES))),
                oneOrNone(new CostOverrides.ListedGap(string(1), pick(PRICES))));
    }

    /** In thousandths. */
    public long bound() {
        return pick(List.of(0L, 300L, 750L, 1000L, 1000L, 2000L, 2000L, 3000L, 4500L, 9000L));
    }

    private int symbol() {
        return alphabet[random.nextInt(alphabet.length)];
    }

    private Long priceOrNone() {
        return random.nextInt(3) == 0 ? pick(PRICES) : null;
    }

    private <T> List<T> oneOrNone(T entry) {
        return random.nextInt(3) == 0 ? List.of(entry) : List.of();
    }

    /** Phrases of a few words, which are often misspelt, and now and then of none. */
    public Supplier<String> phrases() {
        List<String> words = Stream.generate(() -> string(1 + random.nextInt(random.nextInt(9) == 0 ? 30 : 8)))
                .limit(pick(List.of(4, 40)))
                .toList();
        return () -> Stream.generate(() -> mutated(pick(words), random.nextInt(3)) + pick(List.of(" ", " ", ", ", "東")))
                .limit(random.nextInt(5))
                .collect(Collectors.joining("", pick(List.of("", "-")), ""));
    }
}

package io.nearmatch.core.distance;

import io.nearmatch.core.Work;
import io.nearmatch.core.text.PackedStrings;
import java.util.List;

/** Two strings as they were sent. */
public record StringPair(String text, String pattern) {
    /** A part of a batch has about this many symbols, which take from 50 microseconds to a few milliseconds. */
    private static final long SYMBOLS_PER_PART = 1 << 16;

    /** Shorter strings take hardly less time. */
    private static final int SYMBOLS_OF_TWO_WORDS = 16;

    /** As a batch holds them: each text is followed by its pattern. */
    public static PackedStrings pack(List<StringPair> pairs, Work work) {
        PackedStrings.Builder strings = new PackedStrings.Builder(2 * pairs.size(), 0, work);
        for (int pair = 0; pair < pairs.size(); pair++) {
            strings.set(textOf(pair), pairs.get(pair).text());
            strings.set(patternOf(pair), pairs.get(pair).pattern());
        }
        return strings.build(2 * pairs.size());
    }

    /** How many pairs make one of the parts that workers take. The time of a long pair grows with its square. */
    public static int perPart(PackedStrings pairs) {
        long each = Math.max(SYMBOLS_OF_TWO_WORDS, 2L * pairs.symbols().length() / Math.max(1, pairs.size()));
        return (int) Math.max(1, SYMBOLS_PER_PART / each / (1 + each / 1024));
    }

    public static int textOf(int pair) {
        return 2 * pair;
    }

    public static int patternOf(int pair) {
        return 2 * pair + 1;
    }
}

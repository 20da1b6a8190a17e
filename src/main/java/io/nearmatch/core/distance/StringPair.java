package io.nearmatch.core.distance;

import io.nearmatch.core.Work;
import io.nearmatch.core.text.PackedStrings;
import java.util.List;

/** Two strings as they were sent. */
public record StringPair(String text, String pattern) {
    /** As a batch holds them: each text is followed by its pattern. */
    public static PackedStrings pack(List<StringPair> pairs, Work work) {
        PackedStrings.Builder strings = new PackedStrings.Builder(2 * pairs.size(), 0, work);
        for (int pair = 0; pair < pairs.size(); pair++) {
            strings.set(textOf(pair), pairs.get(pair).text());
            strings.set(patternOf(pair), pairs.get(pair).pattern());
        }
        return strings.build(2 * pairs.size());
    }

    public static int textOf(int pair) {
        return 2 * pair;
    }

    public static int patternOf(int pair) {
        return 2 * pair + 1;
    }
}

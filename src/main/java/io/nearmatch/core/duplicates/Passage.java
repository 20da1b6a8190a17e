package io.nearmatch.core.duplicates;

import java.util.Comparator;

/** The units {@code [start, end)} of a text, with their score in thousandths. */
public record Passage(int start, int end, long score) {
    /** The manual's rank: higher score, then longer, then leftmost. */
    static final Comparator<Passage> RANK = (a, b) -> {
        if (a.score != b.score) {
            return Long.compare(b.score, a.score);
        }
        return a.length() != b.length() ? Integer.compare(b.length(), a.length()) : Integer.compare(a.start, b.start);
    };

    static final Comparator<Passage> LISTING = Comparator.comparingInt(Passage::start);

    int length() {
        return end - start;
    }
}

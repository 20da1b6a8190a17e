package io.nearmatch.core.passages;

import java.util.Comparator;

/** Two spans of {@link ComparedWords}, and how many words they have in common. */
record SharedPassage(int a, int aEnd, int b, int bEnd, int words) {
    /** The record, and its places in lists. */
    static final int BYTES = 56;

    static final Comparator<SharedPassage> LISTING = Comparator.comparingInt(SharedPassage::a)
            .thenComparingInt(SharedPassage::b)
            .thenComparingInt(SharedPassage::aEnd);

    static final Comparator<SharedPassage> MOST_WORDS_FIRST =
            (one, another) -> one.words != another.words ? another.words - one.words : LISTING.compare(one, another);

    static SharedPassage exact(int a, int b, int length) {
        return new SharedPassage(a, a + length, b, b + length, length);
    }

    long lengths() {
        return (long) aEnd - a + bEnd - b;
    }

    boolean contains(SharedPassage inner) {
        return a <= inner.a && inner.aEnd <= aEnd && b <= inner.b && inner.bEnd <= bEnd;
    }
}

package io.nearmatch.core.lookup.words;

import io.nearmatch.core.Work;
import java.util.HashMap;
import java.util.Map;

/** Remembers the near words of one worker's patterns, since a batch or a list has the same words many times. */
public final class NearWords {
    private static final int BYTES_PER_WORD = 120;
    private static final long MOST_BYTES = 16 << 20;

    final Vocabulary vocabulary;
    private final Map<String, long[]> known = new HashMap<>();
    private final Work work;
    private long bytes;

    public NearWords(Vocabulary vocabulary, Work work) {
        this.vocabulary = vocabulary;
        this.work = work;
    }

    /** As {@link Vocabulary#near}. */
    long[] of(String spelling, int[] word, Work scratch) {
        long[] near = known.get(spelling);
        if (near == null) {
            near = vocabulary.near(word, scratch);
            long more = BYTES_PER_WORD + 2L * spelling.length() + (long) Long.BYTES * near.length;
            if (bytes + more <= MOST_BYTES) {
                bytes += more;
                work.reserve(more);
                known.put(spelling, near);
            }
        }
        return near;
    }
}

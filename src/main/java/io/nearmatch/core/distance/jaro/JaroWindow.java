package io.nearmatch.core.distance.jaro;

import io.nearmatch.core.Work;
import io.nearmatch.core.distance.DistanceJob;
import io.nearmatch.core.distance.DistanceTimings;

/** Jaro's definition as it stands: each symbol of the text looks through its window of the pattern. O(nm). */
public final class JaroWindow implements JaroEngine {
    @Override
    public String name() {
        return "jaro-window";
    }

    @Override
    public String description() {
        return "Looks through each character's window for its partner. Serves jaro-winkler.";
    }

    @Override
    public double estimate(DistanceJob job) {
        return DistanceTimings.JARO_WINDOW_CELL * job.longest() * job.longest();
    }

    @Override
    public double similarity(int[] text, int[] pattern, Work work) {
        int reach = JaroWinkler.reach(text.length, pattern.length);
        byte[] taken = work.bytes(pattern.length);
        int[] paired = work.ints(pattern.length);
        int pairs = 0;
        for (int i = 0; i < text.length; i++) {
            int from = Math.max(0, i - reach);
            int to = Math.min(pattern.length, i + reach + 1);
            int j = from;
            while (j < to && (pattern[j] != text[i] || taken[j] != 0)) {
                j++;
            }
            if (j < to) {
                taken[j] = 1;
                paired[pairs++] = text[i];
            }
            work.tick(2L + j - from);
        }
        int outOfOrder = 0;
        for (int j = 0, pair = 0; j < pattern.length; j++) {
            if (taken[j] != 0 && paired[pair++] != pattern[j]) {
                outOfOrder++;
            }
        }
        int prefix = 0;
        while (prefix < Math.min(JaroWinkler.LONGEST_PREFIX, pairs) && text[prefix] == pattern[prefix]) {
            prefix++;
        }
        return JaroWinkler.similarity(pairs, outOfOrder, prefix, text.length, pattern.length);
    }
}

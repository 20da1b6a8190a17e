package io.nearmatch.core.search.rank;

import io.nearmatch.core.Work;
import io.nearmatch.core.distance.align.Aligner;
import io.nearmatch.core.search.Haystack;
import io.nearmatch.core.search.Needle;
import io.nearmatch.core.text.SymbolSource;

/** Finds where the candidate that ends at a position starts, by the manual's tie rule. */
public final class StartFinder implements Resolver {
    private static final int RECENT = 64;

    private final Haystack haystack;
    private final Needle needle;
    private final boolean minusStrand;
    private final Aligner aligner;
    private final Work work;

    /** Repetitive text asks about the same window again and again. */
    private final Hit[] recent = new Hit[RECENT];

    public StartFinder(Haystack haystack, Needle needle, boolean minusStrand, Aligner aligner, Work work) {
        this.haystack = haystack;
        this.needle = needle;
        this.minusStrand = minusStrand;
        this.aligner = aligner;
        this.work = work;
    }

    @Override
    public Hit find(int end, long distance) {
        boolean sameLength = distance == 0 || needle.countsMismatches();
        int length = sameLength ? needle.length() : length(end, distance);
        return hit(end, distance, length);
    }

    private Hit hit(int end, long distance, int length) {
        return new Hit(distance, Math.abs(length - needle.length()), end - length, end, minusStrand, null);
    }

    private int length(int end, long distance) {
        SymbolSource text = haystack.text();
        int longest = needle.longestMatch(distance);
        int window = Math.min(longest, end - haystack.startOfRecordAt(end - 1));
        int slot = slot(text, end, window);
        Hit twin = recent[slot];
        work.tick(30L + window / 8);
        if (twin != null
                && twin.distance() == distance
                && window == longest
                && text.repeats(twin.end() - window, end - window, window)) {
            return twin.end() - twin.start();
        }
        int length = needle.length();
        if (window < length || !substitutionsAloneCost(distance, end - length)) {
            try (Work.Scope scratch = work.scope()) {
                length = aligner.suffixLength(
                        text.toArray(end - window, end, scratch), needle.symbols(), needle.costs(), distance);
            }
        }
        if (window == longest) {
            recent[slot] = hit(end, distance, length);
        }
        return length;
    }

    private boolean substitutionsAloneCost(long distance, int start) {
        long cost = 0;
        for (int j = 0; j < needle.length() && cost <= distance; j++) {
            cost += needle.costs().substitute(haystack.text().at(start + j), needle.symbols()[j]);
            work.tick(2);
        }
        return cost == distance;
    }

    private static int slot(SymbolSource text, int end, int window) {
        int hash = 0;
        for (int i = end - Math.min(window, 8); i < end; i++) {
            hash = hash * 31 + text.at(i);
        }
        return Math.floorMod(hash, RECENT - 3);
    }
}

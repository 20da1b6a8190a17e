package io.nearmatch.core.search;

import io.nearmatch.core.Work;
import io.nearmatch.core.cost.CostKind;
import io.nearmatch.core.cost.Costs;

/** The quickest exact table for the stretches of text that a filter leaves. */
final class Verifiers {
    /** Hamming's windows and exact ones, from the benchmark's auto grid. */
    private static final double NANOS_PER_WINDOW = 6;

    private Verifiers() {}

    static Haystack.Scanner open(Haystack haystack, Needle needle, SearchEngine.Ends ends, Work work) {
        if (needle.countsMismatches()) {
            Mismatches windows = new Mismatches(haystack.symbols(), needle, work);
            return (from, firstEnd, to) -> {
                for (int start = Math.max(from, firstEnd - needle.length());
                        start <= to - needle.length() && !ends.isSettled();
                        start++) {
                    windows.verify(start, ends);
                }
            };
        }
        return fitsBits(needle)
                ? new MyersBlocks(haystack.symbols(), needle, ends, work)
                : new Sellers.Table(haystack.symbols(), needle, ends, work);
    }

    static double nanosPerSymbol(Needle needle) {
        if (needle.countsMismatches()) {
            return NANOS_PER_WINDOW + needle.mismatchesAllowed() / 2.0;
        }
        return fitsBits(needle) ? Myers.nanosPerSymbol(needle) : Sellers.nanosPerSymbol(needle);
    }

    /** A swap needs equal symbols, which the bit masks of IUPAC sets do not tell from compatible ones. */
    static boolean fitsBits(Needle needle) {
        Costs costs = needle.costs();
        return costs.kind() == CostKind.LEVENSHTEIN || costs.kind() == CostKind.OSA && needle.matchesByEquality();
    }
}

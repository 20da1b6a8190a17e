package io.nearmatch.core.search.scan;

import io.nearmatch.core.LongList;
import io.nearmatch.core.Work;
import io.nearmatch.core.cost.CostKind;
import io.nearmatch.core.cost.Costs;
import io.nearmatch.core.search.Haystack;
import io.nearmatch.core.search.Needle;
import io.nearmatch.core.search.SearchEngine;
import io.nearmatch.core.search.SearchTimings;
import io.nearmatch.core.text.Symbols;

/** The quickest exact table for the stretches of text that a filter leaves. */
public final class Verifiers {

    private Verifiers() {}

    public static RangeScan scan(Haystack haystack, Needle needle) {
        return new RangeScan(
                haystack, needle, nanosPerSymbol(needle), (text, ends, work) -> open(text, needle, ends, work));
    }

    private static Haystack.Scanner open(Symbols text, Needle needle, SearchEngine.Ends ends, Work work) {
        if (needle.countsMismatches()) {
            Mismatches windows = new Mismatches(text, needle, work);
            return (from, firstEnd, to) -> {
                for (int start = Math.max(from, firstEnd - needle.length());
                        start <= to - needle.length() && !ends.isSettled();
                        start++) {
                    windows.verify(start, ends);
                }
            };
        }
        return fitsBits(needle)
                ? new MyersBlocks(text, needle, ends, work)
                : new Sellers.Verifier(text, needle, ends, work);
    }

    /** Reports the matches that end in these packed ranges. */
    public static void verify(Haystack haystack, Needle needle, LongList ranges, SearchEngine.Ends ends, Work work) {
        scan(haystack, needle).within(ranges, 1, haystack.length(), ends, work);
    }

    public static double nanosPerSymbol(Needle needle) {
        if (needle.countsMismatches()) {
            return SearchTimings.VERIFY_WINDOW + needle.mismatchesAllowed() / 2.0;
        }
        return fitsBits(needle) ? Myers.nanosPerSymbol(needle) : Sellers.nanosPerSymbol(needle);
    }

    /** A swap needs equal symbols, which the bit masks of IUPAC sets do not tell from compatible ones. */
    public static boolean fitsBits(Needle needle) {
        Costs costs = needle.costs();
        return costs.kind() == CostKind.LEVENSHTEIN || costs.kind() == CostKind.OSA && needle.matchesByEquality();
    }
}

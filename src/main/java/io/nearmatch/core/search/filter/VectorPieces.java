package io.nearmatch.core.search.filter;

import io.nearmatch.core.LongList;
import io.nearmatch.core.Work;
import io.nearmatch.core.cost.UnitBound;
import io.nearmatch.core.search.Haystack;
import io.nearmatch.core.search.Needle;
import io.nearmatch.core.search.Ranges;
import io.nearmatch.core.search.SearchJob;
import io.nearmatch.core.search.SearchTimings;
import io.nearmatch.core.search.scan.Verifiers;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Cuts the pattern into one piece more than its edits can spoil, and searches for each exactly (after Wu and Manber,
 * 1992). Nothing has to be prepared of the text, so it suits one that is read only once.
 */
public final class VectorPieces extends BatchFilter {
    /** A shorter text has too few samples to tell how common a piece is, and takes little time anyway. */
    private static final int SHORTEST_JUDGED = 1 << 16;

    private final VectorProbes exact = VectorProbes.exact();

    @Override
    public String name() {
        return "vector-pieces";
    }

    @Override
    public String description() {
        return "Searches exactly for pieces of the pattern, of which one must be whole, then verifies. Serves every metric,"
                + " and is quick for few edits in a text that is read once.";
    }

    @Override
    public double estimate(SearchJob job) {
        Needle needle = job.needle();
        Haystack haystack = job.haystack();
        if (haystack.isIndexed() || haystack.length() < SHORTEST_JUDGED || pieces(needle) < 2) {
            return Double.POSITIVE_INFINITY;
        }
        double[] shares = haystack.byteShares();
        int pieces = pieces(needle);
        double hits = 0;
        for (int piece = 0; piece < pieces; piece++) {
            double chance = 1;
            for (int j = start(needle, piece, pieces); j < start(needle, piece + 1, pieces); j++) {
                chance *= Math.min(1, SearchTimings.PIECES_CLUMPING * shares[needle.symbols()[j] & 0xFF]);
            }
            hits += chance * haystack.length();
        }
        return pieces * exact.estimate(new SearchJob(haystack, needle.within(0), job.model(), 1))
                + hits * nanosPerHit(needle);
    }

    /** A swap spoils two pieces, and any other edit one. It is 0 if the pattern cannot be cut so. */
    private static int pieces(Needle needle) {
        UnitBound bound = needle.unitBound();
        long pieces = Math.min(bound.edits(), needle.length()) * (bound.swaps() ? 2 : 1) + 1;
        return pieces <= needle.length() && needle.matchesByBytes() ? (int) pieces : 0;
    }

    private static int start(Needle needle, int piece, int pieces) {
        return (int) ((long) piece * needle.length() / pieces);
    }

    private static double nanosPerHit(Needle needle) {
        return SearchTimings.PIECES_HIT + needle.longestMatch(needle.bound()) * Verifiers.nanosPerSymbol(needle);
    }

    @Override
    public BatchScan open(Haystack haystack, List<Needle> needles, ToDoubleFunction<Needle> patience, Work work) {
        return (index, ends, scratch) -> {
            Needle needle = needles.get(index);
            double allowed = patience.applyAsDouble(needle);
            return verifyOrGiveUp(haystack, needle, ranges(haystack, needle, allowed, scratch), allowed, ends, scratch);
        };
    }

    /** Packed first and last ends, in order. Null if the pieces occur so often that they would not repay the time. */
    private @Nullable LongList ranges(Haystack haystack, Needle needle, double patience, Work work) {
        int pieces = pieces(needle);
        if (pieces == 0) {
            return null;
        }
        double allowed = Math.min(patience, haystack.length() * Verifiers.nanosPerSymbol(needle));
        double mostHits = pieces + allowed / nanosPerHit(needle);
        long stray = needle.unitBound().gaps() ? needle.unitBound().edits() : 0;
        LongList found = new LongList(work);
        for (int piece = 0; piece < pieces && found.size() <= mostHits; piece++) {
            int to = start(needle, piece + 1, pieces);
            int[] symbols = Arrays.copyOfRange(needle.symbols(), start(needle, piece, pieces), to);
            Ends hits = new Ends() {
                @Override
                public void accept(int endOfPiece, long distance) {
                    long end = (long) endOfPiece + needle.length() - to;
                    if (end - stray <= haystack.length()) {
                        found.add(LongList.pack(
                                (int) Math.max(1, end - stray), (int) Math.min(haystack.length(), end + stray)));
                    }
                }

                @Override
                public long ceiling() {
                    return found.size() > mostHits ? -1 : 0;
                }
            };
            try (Work.Scope scratch = work.scope()) {
                exact.search(haystack, new Needle(symbols, needle.costs(), 0), hits, scratch);
            }
        }
        return found.size() > mostHits
                ? null
                : Ranges.union(found, needle.countsMismatches() ? 1 : needle.length(), work);
    }
}

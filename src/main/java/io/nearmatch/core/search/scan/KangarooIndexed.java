package io.nearmatch.core.search.scan;

import io.nearmatch.core.Work;
import io.nearmatch.core.search.Haystack;
import io.nearmatch.core.search.Needle;
import io.nearmatch.core.search.SearchEngine;
import io.nearmatch.core.search.SearchJob;
import io.nearmatch.core.text.Symbols;

/**
 * Kangaroo jumps in constant time each, so O(k × text) jumps on any input, with an index of the pattern alone.
 *
 * <p>The text is cut greedily into the longest pieces that occur in the pattern. Inside a piece, comparing the text
 * with the pattern is comparing the pattern with itself. No extension covers a whole piece and the symbol after it,
 * or the piece would have been longer, so a jump looks at three pieces at most.
 */
public final class KangarooIndexed implements SearchEngine {
    @Override
    public String name() {
        return "kangaroo-indexed";
    }

    @Override
    public String description() {
        return "Makes each jump in constant time with a suffix array, however repetitive the input. Serves exact"
                + " search, and hamming without costs; in DNA, patterns of A, C, G and T; in proteins, those without X.";
    }

    @Override
    public boolean supports(SearchJob job) {
        return job.countsPlainMismatches() && job.needle().matchesByEquality();
    }

    @Override
    public void search(Haystack haystack, Needle needle, Ends ends, Work work) {
        if (needle.length() <= haystack.length()) {
            new RangeScan(
                            haystack,
                            needle,
                            Naive.nanosPerWindow(needle),
                            (text, sink, own) -> scanner(text, needle, sink, own))
                    .all(ends, work);
        }
    }

    private static Haystack.Scanner scanner(Symbols text, Needle needle, Ends ends, Work work) {
        TextPieces pieces = new TextPieces(text, needle.symbols(), work);
        Haystack.Scanner jumps = Kangaroo.jumps(needle, pieces::nextMismatch, ends, work);
        return (from, firstEnd, to) -> {
            pieces.cutUpTo = from;
            jumps.scan(from, firstEnd, to);
        };
    }

    /** The pieces around the current window, in a ring. */
    private static final class TextPieces {
        private final Symbols text;
        private final SuffixIndex index;
        private final int patternLength;

        // For each text position: the same place in the pattern, and how much of the piece is left (0 if none).
        private final int[] origins;
        private final int[] remaining;
        private final int ring;
        private int cutUpTo;

        TextPieces(Symbols text, int[] pattern, Work work) {
            this.text = text;
            this.index = new SuffixIndex(pattern, work);
            this.patternLength = pattern.length;
            this.origins = work.ints(4L * Integer.highestOneBit(pattern.length));
            this.remaining = work.ints(origins.length);
            this.ring = origins.length - 1;
        }

        int nextMismatch(int start, int from) {
            while (cutUpTo < start + patternLength) {
                cutPiece();
            }
            int j = from;
            while (j < patternLength) {
                int slot = (start + j) & ring;
                int left = remaining[slot];
                int common = left == 0 ? 0 : Math.min(left, index.commonPrefix(origins[slot], j));
                j += common;
                if (common < left || left == 0) {
                    break;
                }
            }
            return j;
        }

        private void cutPiece() {
            SuffixIndex.Occurrence piece = index.longestPrefix(text, cutUpTo);
            for (int i = 0; i < Math.max(1, piece.length()); i++) {
                origins[cutUpTo & ring] = piece.start() + i;
                remaining[cutUpTo++ & ring] = piece.length() - i;
            }
        }
    }
}

package io.nearmatch.core.search.filter.index;

import io.nearmatch.core.cost.UnitBound;
import io.nearmatch.core.search.Haystack;
import io.nearmatch.core.search.Needle;
import io.nearmatch.core.search.SearchTimings;
import io.nearmatch.core.search.SymbolClasses;
import io.nearmatch.core.search.filter.EditFilter;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * How to index one pattern. It is cut into pieces that share its k edits so that in any match one piece is within its
 * share, and each piece gets a key for every gram of text that can then start it.
 *
 * @param gram the number of symbols in a key
 * @param keys roughly how many there are
 * @param nanos roughly what making them and following up their hits takes
 */
record GramPlan(int pieces, int gram, double keys, double nanos) {
    /** A pattern that needs more is scanned for instead. */
    static final int MOST_KEYS = 1 << 16;

    private static final int MOST_EDITS_IN_A_PIECE = 3;
    private static final int SHORTER_GRAMS_TRIED = 4;

    /** Longer grams than give this many chance hits would only need passes of their own. Prose repeats its phrases. */
    private static final double NEGLIGIBLE_HITS = 1e-5;

    /** What a plan depends on. {@code fanOut} is the classes, and {@code chance} the text, that a usual position matches. */
    record Subject(
            Needle needle,
            UnitBound bound,
            SymbolClasses classes,
            int textLength,
            double fanOut,
            double chance,
            boolean vagueAtEnd) {
        /** For routing, which takes a position to match only itself. */
        static Subject guess(Needle needle, Haystack haystack) {
            SymbolClasses classes = haystack.symbolClasses();
            return of(needle, index -> classes.passing(needle.testAt(index)), haystack);
        }

        static Subject of(Needle needle, IntUnaryOperator classesAt, Haystack haystack) {
            SymbolClasses classes = haystack.symbolClasses();
            double fanOut = 1;
            double chance = 1;
            int lean = 0;
            // A sample is enough, and keeps the products in range.
            int samples = Math.min(needle.length(), Long.SIZE);
            for (int i = 0; i < samples; i++) {
                int set = classesAt.applyAsInt((int) ((long) i * needle.length() / samples));
                fanOut *= Math.max(1, Integer.bitCount(set));
                lean += Integer.bitCount(set) * (2 * i + 1 - samples);
                chance *= Math.max(EditFilter.LEAST_CHANCE, classes.share(set));
            }
            return new Subject(
                    needle,
                    needle.unitBound(),
                    classes,
                    haystack.length(),
                    Math.pow(fanOut, 1.0 / samples),
                    Math.pow(chance, 1.0 / samples),
                    lean > 0);
        }

        /** A swap across a border would spoil two pieces, so a symbol lies between them. */
        int pieceLength(int pieces) {
            return (needle.length() - (bound.swaps() ? pieces - 1 : 0)) / pieces;
        }

        int pieceStart(int piece, int pieces) {
            return (int) ((long) piece * (needle.length() + (bound.swaps() ? 1 : 0)) / pieces);
        }

        int pieceEnd(int piece, int pieces) {
            return pieceStart(piece + 1, pieces) - (bound.swaps() ? 1 : 0);
        }

        /** The shares, each with one added, make k + 1. The smaller ones go to the end that has wildcards, as a PAM does. */
        int editsIn(int piece, int pieces) {
            return (int) ((bound.edits() + (vagueAtEnd ? pieces - piece : 1 + piece)) / pieces - 1);
        }

        int mostEdits(int pieces) {
            return (int) (bound.edits() / pieces);
        }

        double nanosPerHit() {
            double window = Math.min(Long.SIZE, needle.length()) * (1 + 2.0 * bound.edits() / needle.length());
            return SearchTimings.INDEX_HIT
                    + window
                            * (bound.gaps() || bound.swaps()
                                    ? SearchTimings.INDEX_CHECK_COLUMN
                                    : SearchTimings.INDEX_CHECK_WINDOW);
        }
    }

    /** Null if no piece would be left with a symbol that has to match. */
    static @Nullable GramPlan cheapest(Subject subject) {
        long k = subject.bound().edits();
        double rareFrom = Math.log(NEGLIGIBLE_HITS / Math.max(1, subject.textLength())) / Math.log(subject.chance());
        GramPlan cheapest = null;
        for (int edits = 0;
                edits <= Math.min(k, MOST_EDITS_IN_A_PIECE)
                        && k < subject.needle().length();
                edits++) {
            int pieces = (int) (k / (edits + 1) + 1);
            int fitting = Long.SIZE / subject.classes().bits();
            int longest = (int)
                    Math.min(Math.min(fitting, subject.pieceLength(pieces)), Math.ceil(Math.abs(rareFrom)) + 3 * edits);
            for (int gram = longest; gram > Math.max(edits, longest - (edits == 0 ? 1 : SHORTER_GRAMS_TRIED)); gram--) {
                GramPlan plan = of(subject, pieces, gram);
                if (2 * plan.keys <= MOST_KEYS && (cheapest == null || plan.nanos < cheapest.nanos)) {
                    cheapest = plan;
                }
            }
        }
        return cheapest;
    }

    @Nullable
    GramPlan shortenedTo(int shorter, Subject subject) {
        return shorter > subject.mostEdits(pieces) ? of(subject, pieces, shorter) : null;
    }

    private static GramPlan of(Subject subject, int pieces, int gram) {
        UnitBound bound = subject.bound();
        int edits = subject.mostEdits(pieces);
        long stricter = (long) pieces * (edits + 1) - bound.edits() - 1;
        // An edit is a substitution, or else an insertion, a deletion or a swap; a deletion may leave a symbol open.
        int open = bound.gaps() && subject.pieceLength(pieces) < gram + edits ? 1 : 0;
        double kinds = 1 + (bound.gaps() ? 1 + open : 0);
        double singles = (bound.gaps() ? 1 - open : 0) + (bound.swaps() ? 1 : 0);
        double keysPerEdit = kinds * (subject.classes().count - 1) + singles;
        double hitsPerEdit = kinds * (1 / subject.chance() - 1) + singles;
        double keys = Math.pow(subject.fanOut(), gram)
                * ((pieces - stricter) * ways(gram, edits, keysPerEdit)
                        + stricter * ways(gram, edits - 1, keysPerEdit));
        double hits = Math.pow(subject.chance(), gram)
                * subject.textLength()
                * ((pieces - stricter) * ways(gram, edits, hitsPerEdit)
                        + stricter * ways(gram, edits - 1, hitsPerEdit));
        // Keys fill the table, and each full table needs a pass of its own.
        double perKey = SearchTimings.INDEX_KEY
                + SearchTimings.INDEX_TEXT_SYMBOL * subject.textLength() / PatternChunk.MOST_KEYS;
        return new GramPlan(pieces, gram, keys, keys * perKey + hits * subject.nanosPerHit());
    }

    /** The sum, over up to this many edited positions, of the ways to choose and fill them. */
    private static double ways(int positions, int edits, double perEdit) {
        double sum = 1;
        double term = 1;
        for (int edit = 1; edit <= edits; edit++) {
            term *= perEdit * (positions - edit + 1) / edit;
            sum += term;
        }
        return sum;
    }
}

package io.nearmatch.core.search.filter.index;

import io.nearmatch.core.LongList;
import io.nearmatch.core.Work;
import io.nearmatch.core.search.Haystack;
import io.nearmatch.core.search.Needle;
import io.nearmatch.core.search.SymbolClasses;
import io.nearmatch.core.search.scan.Verifiers;
import io.nearmatch.core.simd.ByteTest;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** One pattern of a {@link PatternChunk}: its plan, and the places where the pass finds that it may end. */
final class IndexedPattern {
    private static final int BYTES_PER_PATTERN = 256;

    final GramPlan.Subject subject;

    /** For each position, the classes that it is taken to match. */
    final int[] sets;

    /** Null once the pattern is given up. */
    @Nullable
    GramPlan plan;

    /** The nanoseconds that another engine would take for it. */
    final double patience;

    /** Where a match without gaps would end, in the order found. */
    private final LongList centres;

    IndexedPattern(Haystack haystack, Needle needle, double patience, Work work) {
        SymbolClasses classes = haystack.symbolClasses();
        work.reserve(BYTES_PER_PATTERN);
        this.sets = work.ints(needle.length());
        try (Work.Scope scratch = work.scope()) {
            IntFunction<List<ByteTest>> testsAt = needle.testsAt(haystack, scratch);
            for (int j = 0; j < sets.length; j++) {
                sets[j] = classes.passing(testsAt.apply(j));
                work.tick(20);
            }
        }
        this.subject = GramPlan.Subject.of(needle, index -> sets[index], haystack);
        this.plan = GramPlan.cheapest(subject);
        this.patience = patience;
        this.centres = new LongList(work);
    }

    int places() {
        return centres.size();
    }

    /** Any stretch of a piece has no more edits than the piece, so the one that matches least of the text is used. */
    int rarestStart(int from, int to, int width, Work work) {
        int rarest = from;
        double relative = 1;
        for (int start = from + 1; start <= to - width; start++) {
            relative *= subject.classes().share(sets[start + width - 1])
                    / subject.classes().share(sets[start - 1]);
            if (relative < 1) {
                rarest = start;
                relative = 1;
            }
            work.tick(10);
        }
        return rarest;
    }

    int affordableHits() {
        return (int) (1 + patience / subject.nanosPerHit());
    }

    /** What verifying a place costs, in hits. */
    int hitsToVerify() {
        double nanos = sets.length * Verifiers.nanosPerSymbol(subject.needle());
        return (int) Math.min(Short.MAX_VALUE, nanos / subject.nanosPerHit());
    }

    /** Notes a place where a match without gaps would end. */
    void addPlace(int centre) {
        centres.add(centre);
    }

    void sortPlaces() {
        centres.sort();
    }

    /** Once the places are sorted: packed first and last ends, in order, which hold every match. */
    LongList ends(int textLength, int joinWithin, Work work) {
        LongList ranges = new LongList(work);
        long stray = subject.bound().gaps() ? subject.bound().edits() : 0;
        for (int i = 0; i < centres.size(); i++) {
            int first = (int) Math.max(1, centres.get(i) - stray);
            int last = (int) Math.min(textLength, centres.get(i) + stray);
            if (first <= last) {
                ranges.addRange(first, last, joinWithin);
            }
            work.tick(5);
        }
        return ranges;
    }
}

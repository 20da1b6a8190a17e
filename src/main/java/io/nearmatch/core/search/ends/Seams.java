package io.nearmatch.core.search.ends;

import io.nearmatch.core.Work;
import io.nearmatch.core.search.Haystack;
import io.nearmatch.core.search.rank.Hit;
import io.nearmatch.core.text.Symbols;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Finds the candidates that may cross from a record's end into its start, in short texts that join the two. */
public final class Seams {
    /** Seams are searched together up to about this many symbols. */
    private static final int GROUP = 1 << 16;

    /** The request's search, on another text. */
    public interface Search {
        /** Gives the candidates at the wanted ends, by end. */
        void candidates(Haystack text, IntPredicate wanted, Consumer<Hit> sink, Work work);
    }

    private final Haystack haystack;
    private final int longest;
    private final Search search;
    private final Work work;
    private final List<Hit> hits = new ArrayList<>();

    private Seams(Haystack haystack, int longest, Search search, Work work) {
        this.haystack = haystack;
        this.longest = longest;
        this.search = search;
        this.work = work;
    }

    /** The candidates on each record's circle that end in its first {@code longest} symbols; no match is longer. */
    public static List<Hit> hits(Haystack haystack, int longest, Search search, Work work) {
        Seams seams = new Seams(haystack, longest, search, work);
        for (int first = 0, last = 0; first < haystack.records(); first = last) {
            long symbols = 0;
            while (last < haystack.records() && symbols < GROUP) {
                symbols += 2L * seams.side(last++);
            }
            seams.search(first, last, symbols);
        }
        return seams.hits;
    }

    private int length(int record) {
        return haystack.recordStart(record + 1) - haystack.recordStart(record);
    }

    /** How much of each of the record's ends its seam holds. */
    private int side(int record) {
        return Math.min(longest, length(record));
    }

    private void search(int first, int last, long symbols) {
        try (Work.Scope scratch = work.scope()) {
            int[] joined = scratch.ints(symbols);
            int[] starts = scratch.ints(last - first + 1L);
            for (int record = first; record < last; record++) {
                int at = starts[record - first];
                int side = side(record);
                for (int i = 0; i < side; i++) {
                    joined[at + i] = haystack.text().at(haystack.recordStart(record + 1) - side + i);
                    joined[at + side + i] = haystack.text().at(haystack.recordStart(record) + i);
                }
                starts[record - first + 1] = at + 2 * side;
                scratch.tick(10 + 4L * side);
            }
            Haystack seams = haystack.like(Symbols.of(joined, joined.length, scratch), starts);
            IntPredicate pastJoint =
                    end -> end - seams.startOfRecordAt(end - 1) > side(first + seams.recordAt(end - 1));
            search.candidates(seams, pastJoint, hit -> keep(hit, seams, first), scratch);
        }
    }

    private void keep(Hit found, Haystack seams, int first) {
        int record = first + seams.recordAt(found.start());
        int length = length(record);
        Hit hit = found.end() - found.start() > length ? withinOneTurn(found.end(), length, seams) : found;
        if (hit != null) {
            int fromJoint = hit.start() - seams.startOfRecordAt(hit.start()) - side(record);
            work.reserve(hit.bytes());
            hits.add(hit.movedTo(haystack.recordStart(record) + Math.floorMod(fromJoint, length)));
        }
    }

    /** Where the best span goes round more than once, the one turn that ends there is searched by itself. */
    private @Nullable Hit withinOneTurn(int end, int length, Haystack seams) {
        try (Work.Scope scratch = work.scope()) {
            Symbols turn = Symbols.of(seams.text().toArray(end - length, end, scratch), length, scratch);
            List<Hit> found = new ArrayList<>(1);
            search.candidates(haystack.like(turn, new int[] {0, length}), at -> at == length, found::add, scratch);
            return found.isEmpty()
                    ? null
                    : found.get(0).movedTo(end - length + found.get(0).start());
        }
    }
}

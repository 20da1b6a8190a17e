package io.nearmatch.core.search.gaps;

import io.nearmatch.core.LongList;
import io.nearmatch.core.Refusal;
import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Costs;
import io.nearmatch.core.search.Form;
import io.nearmatch.core.search.Haystack;
import io.nearmatch.core.search.Needle;
import io.nearmatch.core.search.SearchEngine;
import io.nearmatch.core.search.rank.AnchoredTable;
import io.nearmatch.core.search.rank.Edges;
import io.nearmatch.core.search.scan.EditColumn;
import io.nearmatch.core.text.SymbolSource;
import org.jspecify.annotations.Nullable;

/**
 * The positions at which a pattern with gaps can be matched up to the end of one part, each with its least cost.
 *
 * <p>A record's end and the next one's start are one position, so places are kept as position plus record.
 */
final class PartEnds {
    /** The part's symbols that take edits. */
    final int from;

    final int to;
    private final Haystack haystack;
    private final Needle needle;
    private final Edges edges;
    private final boolean last;
    private final LongList ends;

    PartEnds(Haystack haystack, Needle needle, int part, Edges edges, Work work) {
        this.haystack = haystack;
        this.needle = needle;
        this.edges = edges;
        this.last = part == needle.form().parts() - 1;
        this.from = part == 0 ? edges.head : needle.partEnd(part - 1);
        this.to = needle.partEnd(part) - (last ? edges.tail : 0);
        this.ends = new LongList(work);
        work.reserve(100);
    }

    int size() {
        return ends.size();
    }

    int place(int index) {
        return LongList.major(ends.get(index));
    }

    long cost(int index) {
        return LongList.minor(ends.get(index));
    }

    /** The last index whose place is at most this one, or -1. */
    int lastUpTo(long place) {
        int low = 0;
        int high = ends.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (place(middle) <= place) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low - 1;
    }

    /** Where the next part, which covers at most this much text, can end. */
    LongList reach(int longest, Work work) {
        LongList reach = new LongList(work);
        for (int i = 0, record = 0; i < size(); i++) {
            while (place(i) > haystack.recordStart(record + 1) + record) {
                record++;
            }
            long position = (long) place(i) - record;
            long first = Math.max(1, position + needle.form().leastGap());
            long end = Math.min(haystack.length(), position + needle.form().mostGap() + longest);
            if (first <= end) {
                reach.addRange((int) first, (int) end, 1);
            }
            work.tick(5);
        }
        return reach;
    }

    /**
     * Runs the part's table up to each range of ends. The last part reports its ends instead of keeping them.
     *
     * @param domain ranges that are more than {@code longest} apart
     */
    void fill(LongList domain, int longest, @Nullable PartEnds before, SearchEngine.Ends matches, Work work) {
        EditColumn column = new EditColumn(needle, from, to, false, work);
        CheapestBefore cheapest = before == null ? null : new CheapestBefore(before, needle.form(), work);
        SymbolSource text = haystack.text();
        BoundedPart bounded = needle.form().partBound() < needle.bound()
                ? new BoundedPart(Math.min(longest, haystack.length()), work)
                : null;
        Haystack.Scanner scanner = (start, firstEnd, lastEnd) -> {
            int record = haystack.recordAt(start);
            int recordStart = haystack.recordStart(record);
            int tail = last ? edges.tail : 0;
            for (int at = start; at <= lastEnd - tail && !matches.isSettled(); at++) {
                long price = cheapest != null
                        ? cheapest.at(at + record, recordStart + record)
                        : at - edges.head >= recordStart && edges.opensAt(at - edges.head) ? 0 : Costs.NEVER;
                if (bounded != null) {
                    bounded.prices[at % bounded.prices.length] = price;
                }
                if (at == start) {
                    column.restart(price);
                } else {
                    column.advance(
                            text.at(at - 1), AnchoredTable.priceOfDropping(haystack, at - 1, needle.costs()), price);
                }
                if (column.hasMatch() && (at + tail >= firstEnd || at == recordStart && !last)) {
                    long cost = bounded == null ? column.distance() : bounded.cost(at, at - start, column.distance());
                    if (cost <= needle.bound()) {
                        add(at, record, cost, matches);
                    }
                }
            }
        };
        for (int i = 0; i < domain.size() && !matches.isSettled(); i++) {
            haystack.scanEnds(domain.get(i), longest, scanner, work);
        }
    }

    private void add(int position, int record, long cost, SearchEngine.Ends matches) {
        if (cost > Integer.MAX_VALUE) {
            throw Refusal.tooExpensive("a pattern with gaps cannot be matched at distances above "
                    + Integer.MAX_VALUE / Costs.UNIT + ". Lower the bound or the costs.");
        }
        if (!last) {
            ends.add(LongList.pack(position + record, (int) cost));
        } else if (edges.closesAt(position + edges.tail)) {
            matches.accept(position + edges.tail, cost);
        }
    }

    /** The table adds this part's cost to the earlier ones', so a bound on this part alone is checked going back. */
    private final class BoundedPart {
        /** What the parts before cost if this one starts there, for the latest positions. */
        private final long[] prices;

        private final AnchoredTable table;
        private long least;

        BoundedPart(int longest, Work work) {
            this.prices = work.longs(longest + 1L);
            this.table = new AnchoredTable(haystack, needle.within(needle.form().partBound()), from, to, true, work);
        }

        long cost(int end, int room, long unchecked) {
            if (unchecked <= needle.form().partBound()) {
                return unchecked;
            }
            least = Costs.NEVER;
            table.run(
                    end, room, (length, own) -> least = Math.min(least, own + prices[(end - length) % prices.length]));
            return least;
        }
    }

    /** The least cost among the ends that lie a gap before a place: a sliding minimum, whatever the gap's width. */
    private static final class CheapestBefore {
        private final PartEnds ends;
        private final Form form;
        private final Work work;

        /** Indexes with rising places and rising costs, from {@link #first} up to {@link #end}. */
        private final int[] queue;

        private int first;
        private int end;
        private int next;

        CheapestBefore(PartEnds ends, Form form, Work work) {
            this.ends = ends;
            this.form = form;
            this.work = work;
            this.queue = work.ints(ends.size());
        }

        /** Places must not fall from call to call. */
        long at(int place, int recordStart) {
            for (; next < queue.length && ends.place(next) <= (long) place - form.leastGap(); next++) {
                while (end > first && ends.cost(queue[end - 1]) >= ends.cost(next)) {
                    end--;
                }
                queue[end++] = next;
                work.tick(5);
            }
            while (first < end && ends.place(queue[first]) < Math.max(recordStart, place - form.mostGap())) {
                first++;
            }
            return first < end ? ends.cost(queue[first]) : Costs.NEVER;
        }
    }
}

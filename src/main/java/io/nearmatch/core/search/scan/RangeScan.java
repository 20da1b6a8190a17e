package io.nearmatch.core.search.scan;

import io.nearmatch.core.LongList;
import io.nearmatch.core.Work;
import io.nearmatch.core.search.Haystack;
import io.nearmatch.core.search.Needle;
import io.nearmatch.core.search.Ranges;
import io.nearmatch.core.search.SearchEngine;
import io.nearmatch.core.search.Waves;
import io.nearmatch.core.text.Symbols;
import io.nearmatch.core.text.sequence.PackedBases;

/**
 * Leads a scanner over ranges of a haystack. It shares long ones out among workers, and unpacks packed bases a window at
 * a time, so a scanner sees plain symbols on one thread.
 */
public final class RangeScan {
    /** A part or a window is at least this many times as long as its run-up. */
    private static final int RUN_UPS = 16;

    public interface ScannerFactory {
        Haystack.Scanner open(Symbols text, SearchEngine.Ends ends, Work work);
    }

    private final Haystack haystack;
    private final int longest;
    private final double nanosPerSymbol;
    private final ScannerFactory factory;
    private final boolean acrossRecords;

    /** The scanner is called for one record at a time. */
    public RangeScan(Haystack haystack, Needle needle, double nanosPerSymbol, ScannerFactory factory) {
        this(haystack, needle, nanosPerSymbol, factory, false);
    }

    private RangeScan(
            Haystack haystack, Needle needle, double nanosPerSymbol, ScannerFactory factory, boolean acrossRecords) {
        this.haystack = haystack;
        this.longest = needle.longestMatch(needle.bound());
        this.nanosPerSymbol = nanosPerSymbol;
        this.factory = factory;
        this.acrossRecords = acrossRecords;
    }

    /** For matches of the pattern's length. The scanner runs over the borders of records, and what crosses one is dropped. */
    public static RangeScan acrossRecords(
            Haystack haystack, Needle needle, double nanosPerSymbol, ScannerFactory factory) {
        assert needle.countsMismatches();
        return new RangeScan(haystack, needle, nanosPerSymbol, factory, true);
    }

    public void all(SearchEngine.Ends ends, Work work) {
        within(Ranges.all(haystack.length(), work), 1, haystack.length(), ends, work);
    }

    /** Reports the ends in {@code [firstEnd, lastEnd]} that lie in these packed ranges. */
    public void within(LongList ranges, int firstEnd, int lastEnd, SearchEngine.Ends ends, Work work) {
        // A part takes about a millisecond.
        long positions = (long) Math.max((double) RUN_UPS * longest, haystack.segmentLength() / 4.0 / nanosPerSymbol);
        LongList stretches = Ranges.cut(ranges, firstEnd, lastEnd, positions, longest, work);
        if (stretches.size() == 1) {
            scan(ranges, firstEnd, lastEnd, ends, work);
        } else {
            Waves.search(
                    haystack,
                    stretches,
                    (part, first, last, sink, own) -> scan(ranges, first, last, sink, own),
                    ends,
                    work);
        }
    }

    private void scan(LongList ranges, int firstEnd, int lastEnd, SearchEngine.Ends ends, Work work) {
        SearchEngine.Ends sink = acrossRecords ? new WithinRecords(ends) : ends;
        Haystack.Scanner scanner = haystack.text() instanceof PackedBases bases
                ? new Unpacking(bases, sink, work)
                : factory.open(haystack.symbols(), sink, work);
        for (int i = Ranges.firstReaching(ranges, firstEnd);
                i < ranges.size() && LongList.major(ranges.get(i)) <= lastEnd && !ends.isSettled();
                i++) {
            int first = Math.max(firstEnd, LongList.major(ranges.get(i)));
            int last = Math.min(lastEnd, LongList.minor(ranges.get(i)));
            if (acrossRecords) {
                scanner.scan(Math.max(0, first - longest), first, last);
            } else {
                haystack.scanEnds(LongList.pack(first, last), longest, scanner, work);
            }
        }
    }

    private final class WithinRecords implements SearchEngine.Ends {
        private final SearchEngine.Ends ends;

        WithinRecords(SearchEngine.Ends ends) {
            this.ends = ends;
        }

        @Override
        public void accept(int end, long distance) {
            if (haystack.startOfRecordAt(end - 1) <= end - longest) {
                ends.accept(end, distance);
            }
        }

        @Override
        public long ceiling() {
            return ends.ceiling();
        }
    }

    private final class Unpacking implements Haystack.Scanner, SearchEngine.Ends {
        private final PackedBases bases;
        private final SearchEngine.Ends ends;
        private final Work work;
        private final byte[] window;
        private final Haystack.Scanner scanner;
        private int origin;

        Unpacking(PackedBases bases, SearchEngine.Ends ends, Work work) {
            this.bases = bases;
            this.ends = ends;
            this.work = work;
            // With the usual segments it fits the first-level cache.
            long room = Math.max((long) RUN_UPS * longest, haystack.segmentLength() / 254);
            this.window = work.bytes(Math.min(bases.length(), longest + room));
            this.scanner = factory.open(new Symbols(window, null, null, window.length), this, work);
        }

        @Override
        public void scan(int from, int firstEnd, int to) {
            for (int first = firstEnd; first <= to && !ends.isSettled(); ) {
                origin = Math.max(from, first - longest);
                int last = origin + Math.min(to - origin, window.length);
                bases.unpack(origin, last, window, work);
                scanner.scan(0, first - origin, last - origin);
                first = last + 1;
            }
        }

        @Override
        public void accept(int end, long distance) {
            ends.accept(origin + end, distance);
        }

        @Override
        public long ceiling() {
            return ends.ceiling();
        }
    }
}

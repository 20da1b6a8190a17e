package io.nearmatch.core.mentions;

import io.nearmatch.core.Parallel;
import io.nearmatch.core.Work;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;

/**
 * Cuts a text into stretches for the engines that go from left to right, and shares them among workers.
 *
 * <p>Whether the engine gives up must not depend on who scans what. It does if the first stretch is far behind its share
 * of the patience, or if all of them together use that up.
 */
final class TextStretches {
    private static final int SHORTEST = 1024;
    private static final int LONGEST = 1 << 16;
    private static final int WANTED = 32;

    /** Spans near the ends of a stretch are ranked by one worker, so a stretch is this many times as long as a span. */
    private static final int SPANS_LONG = 16;

    /** Steps are dearest at first, so this share of the patience is allowed before any progress counts. */
    private static final double HEAD_START = 0.3;

    /** One worker's. */
    interface StretchScanner {
        /** Adds the spans that start in the stretch to its board, unless it is told to stop. */
        void scan(TextStretch stretch);
    }

    final class TextStretch {
        final int from;
        final int to;
        final MentionBoard board;
        private long spent;

        private TextStretch(int from, int to, MentionBoard board) {
            this.from = from;
            this.to = to;
            this.board = board;
        }

        /** Counts nanoseconds that any worker would have spent. Returns false if the scanner should stop. */
        boolean spend(long nanos, int position) {
            spent += nanos;
            double share = from > 0 ? 1 : HEAD_START + (1 - HEAD_START) * position / job.textLength();
            if ((from > 0 ? spentInAll.get() : 0) + spent > share * patience) {
                givenUp = true;
            }
            return !givenUp;
        }
    }

    private record ScannerAndBoard(StretchScanner scanner, MentionBoard board) {}

    private final MentionJob job;
    private final double patience;
    private final AtomicLong spentInAll = new AtomicLong();
    private volatile boolean givenUp;

    TextStretches(MentionJob job, double patience) {
        this.job = job;
        this.patience = patience;
    }

    /** Returns false if the engine gave up. Spans that are on the board already are ranked with the others. */
    boolean scan(MentionBoard board, Work work, Function<Work, StretchScanner> open) {
        int reach = job.longestSpan();
        long usual = Math.max(SHORTEST, Math.min(LONGEST, job.textLength() / WANTED));
        int length = (int) Math.min(Integer.MAX_VALUE, Math.max(usual, (long) SPANS_LONG * reach));
        List<Mention> known = board.unsettled();
        try (Work.Scope scratch = work.scope()) {
            List<ScannerAndBoard> workers = Parallel.ranges(
                    job.textLength(),
                    length,
                    scratch,
                    own -> new ScannerAndBoard(open.apply(own), new MentionBoard(job, own)),
                    (worker, from, to) -> {
                        if (!givenUp) {
                            TextStretch stretch = new TextStretch(from, to, worker.board());
                            worker.board().openStretch(from, to, reach, known);
                            worker.scanner().scan(stretch);
                            worker.board().settleAll();
                            spentInAll.addAndGet(stretch.spent);
                        }
                    });
            workers.forEach(worker -> board.takeOver(worker.board()));
        }
        return !givenUp && spentInAll.get() <= patience;
    }
}

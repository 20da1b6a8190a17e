package io.nearmatch.core.distance;

import io.nearmatch.core.Work;
import org.jspecify.annotations.Nullable;

/**
 * Finds one pair's unit-cost distance by passes under growing bounds. A pass that fails shows how fast edits pile up,
 * which sizes the next and tells whether wavefronts or bit-parallel blocks will do it sooner.
 *
 * <p>A pass's slack is what its bound allows beyond the gaps that the lengths force.
 */
final class Widening {
    enum Method {
        BLOCKS,
        WAVEFRONTS,
        CHEAPER
    }

    private static final int FIRST_SLACK = 24;

    /** A band narrower than a block is hardly faster. */
    private static final int LEAST_BAND = Long.SIZE;

    /** A pass that fails near its end is paid for twice, so the bound is this much above the projected distance. */
    private static final double HEADROOM = 1.15;

    private static final double LEAST_GROWTH = 1.5;

    /** A projection from few edits may have seen just one bad stretch, so it is approached in steps. */
    private static final double MOST_GROWTH = 12;

    private static final double STEP = 5;

    private final UnitPair pair;
    private final Method method;
    private final boolean retraces;
    private final MatchMasks.Spare spare;
    private final Work work;
    private final int forced;
    private @Nullable Wavefronts wavefronts;
    private @Nullable BandedBlocks blocks;
    private @Nullable BoundedPass latest;

    Widening(UnitPair pair, Method method, boolean retraces, MatchMasks.Spare spare, Work work) {
        this.pair = pair;
        this.method = pair.ambiguous ? Method.BLOCKS : method;
        this.retraces = retraces;
        this.spare = spare;
        this.work = work;
        this.forced = Math.abs(pair.surplus());
    }

    /** The number of edits if it is at most k; otherwise a larger number. {@code known} says that it is k. */
    int edits(int k, boolean known) {
        if (forced > k || pair.shorterLength() == 0) {
            return forced;
        }
        int most = Math.min(k, pair.mostEdits()) - forced;
        double slack = known ? most : FIRST_SLACK;
        double projected = 0;
        while (true) {
            boolean byWavefronts = prefersWavefronts(Math.min(slack, most), projected);
            if (!byWavefronts) {
                // The forced gaps widen the band as it is, so some more slack costs little.
                slack = Math.max(slack, Math.max(LEAST_BAND, forced / 2.0));
            }
            int tried = slack * LEAST_GROWTH >= most ? most : (int) slack;
            BoundedPass pass = byWavefronts ? wavefronts() : blocks();
            latest = pass;
            int edits = pass.within(forced + tried);
            if (edits <= forced + tried || tried == most) {
                return edits;
            }
            projected = Math.min(tried / pass.progress(), pair.mostEdits() - forced);
            slack = nextSlack(tried, projected);
        }
    }

    /** Plays the alignment that the last pass found. */
    void replay(int edits, Moves moves) {
        Trail trail = new Trail(pair, edits, work);
        if (latest != null) {
            latest.retrace(trail);
        }
        trail.replay(moves);
    }

    private static double nextSlack(int failed, double projected) {
        // The count of edits so far is as uncertain as any count of chance events.
        double slack = projected * (HEADROOM + 1 / Math.sqrt(failed));
        while (slack > MOST_GROWTH * failed) {
            slack /= STEP;
        }
        return Math.max(slack, LEAST_GROWTH * failed);
    }

    private boolean prefersWavefronts(double slack, double projected) {
        if (method != Method.CHEAPER) {
            return method == Method.WAVEFRONTS;
        }
        // Blocks stop at the row where the slack runs out.
        double share = slack < projected ? slack / projected : 1;
        return Wavefronts.nanos(pair, slack, wavefronts) < share * BandedBlocks.nanos(pair, slack);
    }

    private Wavefronts wavefronts() {
        if (wavefronts == null) {
            wavefronts = new Wavefronts(pair, retraces, work);
        }
        return wavefronts;
    }

    private BandedBlocks blocks() {
        if (blocks == null) {
            blocks = new BandedBlocks(pair, retraces, spare, work);
        }
        return blocks;
    }
}

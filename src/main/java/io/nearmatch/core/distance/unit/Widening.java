package io.nearmatch.core.distance.unit;

import io.nearmatch.core.Work;
import io.nearmatch.core.distance.Moves;
import org.jspecify.annotations.Nullable;

/**
 * Finds one pair's unit-cost distance by passes under growing bounds. A pass that fails shows how fast edits pile up,
 * which sizes the next and tells whether wavefronts or bit-parallel blocks will do it sooner.
 *
 * <p>A pass's slack is what its bound allows beyond the gaps that the lengths force.
 */
public final class Widening {
    public enum Method {
        BLOCKS,
        WAVEFRONTS,
        CHEAPER
    }

    /** Or an edit for each block, if that is less: no more could make wavefronts the faster. */
    private static final int FIRST_SLACK = 24;

    /** A band narrower than a block is hardly faster. */
    private static final int LEAST_BAND = Long.SIZE;

    /** A pass that fails near its end is paid for twice, so the bound is this much above the projected distance. */
    private static final double HEADROOM = 1.15;

    private static final double LEAST_GROWTH = 1.5;

    /** A projection may have seen just one bad stretch, so a far one is approached in steps, which cost little. */
    private static final double STEP = 3;

    /** The last step stops this many times short of the projection, where a pass costs a sixteenth of the whole. */
    private static final double LEAP = 4;

    /** Blocks finish a pattern this short in the time that wavefronts take to set out. */
    static final int SHORT = 4 * Long.SIZE;

    private final UnitPair pair;
    private final Method method;
    private final boolean retraces;
    private final Spares spares;
    private final Work work;
    private final int forced;
    private @Nullable Wavefronts wavefronts;
    private @Nullable BandedBlocks blocks;
    private @Nullable BoundedPass latest;

    Widening(UnitPair pair, Method method, boolean retraces, Spares spares, Work work) {
        this.pair = pair;
        this.method = pair.wildcards != null ? Method.BLOCKS : method;
        this.retraces = retraces;
        this.spares = spares;
        this.work = work;
        this.forced = Math.abs(pair.surplus());
    }

    /** The number of edits if it is at most k; otherwise a larger number. {@code known} says that it is k. */
    int edits(int k, boolean known) {
        if (forced > k || pair.shorterLength() == 0) {
            return forced;
        }
        int most = Math.min(k, pair.mostEdits()) - forced;
        double slack = known ? most : Math.min(FIRST_SLACK, 2 + pair.shorterLength() / Long.SIZE);
        double projected = 0;
        while (true) {
            boolean byWavefronts = prefersWavefronts(Math.min(slack, most), projected);
            if (!byWavefronts) {
                // The forced gaps widen the band as it is, so some more slack costs little.
                slack = Math.max(slack, Math.max(LEAST_BAND, forced / 4.0));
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
        boolean far = slack > LEAP * LEAST_GROWTH * failed;
        return far ? Math.min(STEP * failed, slack / LEAP) : Math.max(slack, LEAST_GROWTH * failed);
    }

    private boolean prefersWavefronts(double slack, double projected) {
        if (method != Method.CHEAPER) {
            return method == Method.WAVEFRONTS;
        }
        if (pair.pattern.length <= SHORT) {
            return false;
        }
        // Blocks stop at the row where the slack runs out.
        double share = slack < projected ? slack / projected : 1;
        // Counting the wavefronts that failed ends a run of projections that are each too low.
        double spent = wavefronts == null ? 0 : wavefronts.spentNanos();
        return Wavefronts.nanos(pair, slack, wavefronts) + spent < share * BandedBlocks.nanos(pair, slack);
    }

    private Wavefronts wavefronts() {
        if (wavefronts == null) {
            wavefronts = new Wavefronts(pair, retraces, work);
        }
        return wavefronts;
    }

    private BandedBlocks blocks() {
        if (blocks == null) {
            blocks = new BandedBlocks(pair, retraces, spares, work);
        }
        return blocks;
    }
}

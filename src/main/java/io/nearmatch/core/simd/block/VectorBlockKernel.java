package io.nearmatch.core.simd.block;

import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;

import io.nearmatch.core.Work;
import io.nearmatch.core.simd.NoInline;
import java.util.Arrays;
import java.util.stream.IntStream;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * A block in each lane, and each lane a few columns behind the one above, whose steps it picks up from memory. A lane
 * that has not reached its first column sees blanks and level steps, which leave its state as it is.
 */
final class VectorBlockKernel implements BlockKernel {
    private static final VectorSpecies<Long> SPECIES = BlockKernel.WIDEST == LongVector.SPECIES_PREFERRED.length()
            ? LongVector.SPECIES_PREFERRED
            : LongVector.SPECIES_512;
    private static final int LANES = SPECIES.length();

    private static final long[] NO_MASKS = {};
    private static final int TOP = Long.SIZE - 1;

    /** A load that overlaps two stores waits for both to finish. So many turns later, they have. */
    private static final int LAG = 4;

    /** How far the last lane is behind the first. */
    private static final int SKEW = (LANES - 1) * LAG;

    /** The symbols before a stretch that it needs: those that the last lane has yet to see, and one for a swap. */
    private static final int PAST = SKEW + 1;

    /** Turns at a time, so that the buffers stay in the first-level cache. */
    private static final int TURNS = 192;

    /** A turn's carries: the step that enters the first lane, then the one that leaves each lane. */
    private static final int PITCH = LANES + 1;

    /** Three vectors, all ones in the lanes whose number has bit 0, 1 and 2. */
    private static final long[] LANE_BITS = IntStream.range(0, 3 * LANES)
            .mapToLong(i -> -(i % LANES >> i / LANES & 1))
            .toArray();

    private static final NoInline<VectorBlockKernel> SKEW_MATCHES = new NoInline<>(VectorBlockKernel::skewMatches);
    private static final NoInline<VectorBlockKernel> LEVENSHTEIN = new NoInline<>(VectorBlockKernel::levenshtein);
    private static final NoInline<VectorBlockKernel> OSA = new NoInline<>(VectorBlockKernel::osa);
    private static final NoInline<VectorBlockKernel> INDEL = new NoInline<>(VectorBlockKernel::indel);

    private long[] blockMasks = NO_MASKS;
    private final int[] symbols = new int[PAST + TURNS];
    private final long[] matches = new long[(PAST + TURNS) * LANES];
    private final long[] carries = new long[(LAG + TURNS) * PITCH];

    // The blocks' state between two stretches of turns.
    private final long[] blockPv = new long[LANES];
    private final long[] blockMv = new long[LANES];
    private final long[] blockD0 = new long[LANES];

    private VectorBlockKernel() {}

    /** Returns the interface, so that verifying a caller does not load this class. */
    static BlockKernel create() {
        return new VectorBlockKernel();
    }

    @Override
    public int blocks() {
        return LANES;
    }

    @Override
    public void run(
            Recurrence recurrence, long[] masks, int blank, int[] text, byte[] steps, int from, int to, Work work) {
        blockMasks = masks;
        Arrays.fill(blockPv, -1L);
        Arrays.fill(blockMv, 0);
        Arrays.fill(blockD0, 0);
        Arrays.fill(carries, 0, LAG * PITCH, 0);
        Arrays.fill(symbols, 0, PAST, blank);
        for (int column = from; column < to + SKEW; column += TURNS) {
            int turns = Math.min(TURNS, to + SKEW - column);
            int entering = Math.max(0, Math.min(turns, to - column));
            System.arraycopy(text, Math.min(column, to), symbols, PAST, entering);
            Arrays.fill(symbols, PAST + entering, PAST + turns, blank);
            SKEW_MATCHES.run(this, PAST + turns);
            enter(steps, column, entering);
            switch (recurrence) {
                case LEVENSHTEIN -> LEVENSHTEIN.run(this, turns);
                case OSA -> OSA.run(this, turns);
                case INDEL -> INDEL.run(this, turns);
            }
            leave(steps, column - SKEW, Math.max(0, from + SKEW - column), turns);
            System.arraycopy(carries, turns * PITCH, carries, 0, LAG * PITCH);
            System.arraycopy(symbols, turns, symbols, 0, PAST);
            work.tick(8L * turns);
        }
        blockMasks = NO_MASKS;
    }

    private void enter(byte[] steps, int column, int turns) {
        for (int turn = 0; turn < turns; turn++) {
            carries[turn * PITCH] = steps[column + turn];
        }
    }

    private void leave(byte[] steps, int column, int firstTurn, int turns) {
        for (int turn = firstTurn; turn < turns; turn++) {
            steps[column + turn] = (byte) carries[(turn + LAG) * PITCH + LANES];
        }
    }

    private void skewMatches(int end) {
        for (int phase = 0; phase < LAG; phase++) {
            skewPhase(blockMasks, symbols, phase, end, matches);
        }
    }

    /** Delays each lane's masks by LAG turns times its number: by one, two and four, as that number's bits say. */
    private static void skewPhase(long[] masks, int[] symbols, int first, int end, long[] matches) {
        LongVector byOne = LongVector.fromArray(SPECIES, LANE_BITS, 0);
        LongVector byTwo = LongVector.fromArray(SPECIES, LANE_BITS, LANES);
        LongVector byFour = LongVector.fromArray(SPECIES, LANE_BITS, 2 * LANES);
        // What these start with reaches only the turns before SKEW, which nobody reads.
        LongVector a1 = byOne;
        LongVector b1 = byOne;
        LongVector b2 = byOne;
        LongVector c1 = byOne;
        LongVector c2 = byOne;
        LongVector c3 = byOne;
        LongVector c4 = byOne;
        for (int at = first; at < end; at += LAG) {
            LongVector a = LongVector.fromArray(SPECIES, masks, symbols[at] * LANES);
            LongVector b = a.lanewise(XOR, a.lanewise(XOR, a1).and(byOne));
            LongVector c = b.lanewise(XOR, b.lanewise(XOR, b2).and(byTwo));
            c.lanewise(XOR, c.lanewise(XOR, c4).and(byFour)).intoArray(matches, at * LANES);
            a1 = a;
            b2 = b1;
            b1 = b;
            c4 = c3;
            c3 = c2;
            c2 = c1;
            c1 = c;
        }
    }

    private void levenshtein(int turns) {
        LongVector ones = LongVector.broadcast(SPECIES, -1L);
        LongVector one = LongVector.broadcast(SPECIES, 1L);
        LongVector pv = LongVector.fromArray(SPECIES, blockPv, 0);
        LongVector mv = LongVector.fromArray(SPECIES, blockMv, 0);
        for (int turn = 0; turn < turns; turn++) {
            LongVector carry = LongVector.fromArray(SPECIES, carries, turn * PITCH);
            LongVector mhIn = carry.lanewise(LSHR, 1);
            LongVector equal = LongVector.fromArray(SPECIES, matches, (PAST + turn) * LANES)
                    .or(mhIn);
            LongVector d0 = equal.and(pv).add(pv).lanewise(XOR, pv).or(equal.or(mv));
            LongVector ph = d0.or(pv).lanewise(XOR, ones).or(mv);
            LongVector mh = d0.and(pv);
            LongVector mhOut = mh.lanewise(LSHR, TOP);
            ph.lanewise(LSHR, TOP).or(mhOut.add(mhOut)).intoArray(carries, (turn + LAG) * PITCH + 1);
            ph = ph.add(ph).or(carry.and(one));
            pv = d0.or(ph).lanewise(XOR, ones).or(mh.add(mh).or(mhIn));
            mv = ph.and(d0);
        }
        pv.intoArray(blockPv, 0);
        mv.intoArray(blockMv, 0);
    }

    /** Near the most that C2 keeps in registers: with shifts by a vector, JDK 17 boxed it and it ran 7 times slower. */
    private void osa(int turns) {
        LongVector ones = LongVector.broadcast(SPECIES, -1L);
        LongVector one = LongVector.broadcast(SPECIES, 1L);
        LongVector pv = LongVector.fromArray(SPECIES, blockPv, 0);
        LongVector mv = LongVector.fromArray(SPECIES, blockMv, 0);
        LongVector d0 = LongVector.fromArray(SPECIES, blockD0, 0);
        for (int turn = 0; turn < turns; turn++) {
            LongVector carry = LongVector.fromArray(SPECIES, carries, turn * PITCH);
            LongVector mhIn = carry.lanewise(LSHR, 1).and(one);
            LongVector equal = LongVector.fromArray(SPECIES, matches, (PAST + turn) * LANES);
            LongVector previous = LongVector.fromArray(SPECIES, matches, (PAST + turn - 1) * LANES);
            LongVector halfSwaps = d0.lanewise(XOR, ones).and(equal);
            LongVector swaps =
                    halfSwaps.add(halfSwaps).or(carry.lanewise(LSHR, 2)).and(previous);
            equal = equal.or(mhIn);
            d0 = equal.and(pv).add(pv).lanewise(XOR, pv).or(equal.or(mv).or(swaps));
            LongVector ph = d0.or(pv).lanewise(XOR, ones).or(mv);
            LongVector mh = d0.and(pv);
            LongVector out = halfSwaps.lanewise(LSHR, TOP).lanewise(LSHL, 1).or(mh.lanewise(LSHR, TOP));
            ph.lanewise(LSHR, TOP).or(out.add(out)).intoArray(carries, (turn + LAG) * PITCH + 1);
            ph = ph.add(ph).or(carry.and(one));
            pv = d0.or(ph).lanewise(XOR, ones).or(mh.add(mh).or(mhIn));
            mv = ph.and(d0);
        }
        pv.intoArray(blockPv, 0);
        mv.intoArray(blockMv, 0);
        d0.intoArray(blockD0, 0);
    }

    private void indel(int turns) {
        LongVector ones = LongVector.broadcast(SPECIES, -1L);
        LongVector one = LongVector.broadcast(SPECIES, 1L);
        LongVector unmatched = LongVector.fromArray(SPECIES, blockPv, 0);
        for (int turn = 0; turn < turns; turn++) {
            LongVector mhIn =
                    LongVector.fromArray(SPECIES, carries, turn * PITCH).lanewise(LSHR, 1);
            LongVector equal = LongVector.fromArray(SPECIES, matches, (PAST + turn) * LANES)
                    .and(unmatched);
            LongVector sum = unmatched.add(mhIn).add(equal);
            LongVector carried =
                    sum.lanewise(XOR, ones).and(unmatched).or(equal).lanewise(LSHR, TOP);
            carried.add(one).intoArray(carries, (turn + LAG) * PITCH + 1);
            unmatched = sum.or(unmatched.lanewise(XOR, equal));
        }
        unmatched.intoArray(blockPv, 0);
    }
}

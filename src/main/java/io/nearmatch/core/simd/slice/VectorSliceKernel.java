package io.nearmatch.core.simd.slice;

import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;

import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorSpecies;

/** Each method is one small loop, which C2 compiles with every vector in a register. */
final class VectorSliceKernel implements SliceKernel {
    private static final VectorSpecies<Long> SPECIES = LongVector.SPECIES_PREFERRED;
    private static final int WORDS = SPECIES.length();
    private static final int STRIP = COLUMNS * WORDS;

    private VectorSliceKernel() {}

    /** Returns the interface, so that verifying a caller does not load this class. */
    static SliceKernel create() {
        return new VectorSliceKernel();
    }

    @Override
    public int words() {
        return WORDS;
    }

    @Override
    public void swapBits(long[] block, int run, int shift, long mask) {
        LongVector masks = LongVector.broadcast(SPECIES, mask);
        LongVector shifts = LongVector.broadcast(SPECIES, shift);
        int half = block.length / 2;
        for (int pair = 0; pair < half; pair += WORDS) {
            int i = pair + (pair & -run);
            LongVector first = LongVector.fromArray(SPECIES, block, i);
            LongVector second = LongVector.fromArray(SPECIES, block, i + run);
            LongVector differing =
                    first.lanewise(LSHR, shifts).lanewise(XOR, second).and(masks);
            first.lanewise(XOR, differing.lanewise(LSHL, shifts)).intoArray(block, i);
            second.lanewise(XOR, differing).intoArray(block, i + run);
        }
    }

    @Override
    public void select(long[] text, int tile, int[] planes, long[] flips, long[] matches) {
        int at0 = tile + planes[0];
        int at1 = tile + planes[1];
        int at2 = tile + planes[2];
        int at3 = tile + planes[3];
        int at4 = tile + planes[4];
        int at5 = tile + planes[5];
        int at6 = tile + planes[6];
        int at7 = tile + planes[7];
        LongVector flip0 = LongVector.broadcast(SPECIES, flips[0]);
        LongVector flip1 = LongVector.broadcast(SPECIES, flips[1]);
        LongVector flip2 = LongVector.broadcast(SPECIES, flips[2]);
        LongVector flip3 = LongVector.broadcast(SPECIES, flips[3]);
        LongVector flip4 = LongVector.broadcast(SPECIES, flips[4]);
        LongVector flip5 = LongVector.broadcast(SPECIES, flips[5]);
        LongVector flip6 = LongVector.broadcast(SPECIES, flips[6]);
        LongVector flip7 = LongVector.broadcast(SPECIES, flips[7]);
        for (int i = 0; i < STRIP; i += WORDS) {
            LongVector.fromArray(SPECIES, text, at0 + i)
                    .lanewise(XOR, flip0)
                    .and(LongVector.fromArray(SPECIES, text, at1 + i).lanewise(XOR, flip1))
                    .and(LongVector.fromArray(SPECIES, text, at2 + i).lanewise(XOR, flip2))
                    .and(LongVector.fromArray(SPECIES, text, at3 + i).lanewise(XOR, flip3))
                    .and(LongVector.fromArray(SPECIES, text, at4 + i).lanewise(XOR, flip4))
                    .and(LongVector.fromArray(SPECIES, text, at5 + i).lanewise(XOR, flip5))
                    .and(LongVector.fromArray(SPECIES, text, at6 + i).lanewise(XOR, flip6))
                    .and(LongVector.fromArray(SPECIES, text, at7 + i).lanewise(XOR, flip7))
                    .or(LongVector.fromArray(SPECIES, matches, i))
                    .intoArray(matches, i);
        }
    }

    @Override
    public void selectByFour(long[] text, int tile, int[] planes, long[] flips, long[] matches) {
        int at0 = tile + planes[0];
        int at1 = tile + planes[1];
        int at2 = tile + planes[2];
        int at3 = tile + planes[3];
        LongVector flip0 = LongVector.broadcast(SPECIES, flips[0]);
        LongVector flip1 = LongVector.broadcast(SPECIES, flips[1]);
        LongVector flip2 = LongVector.broadcast(SPECIES, flips[2]);
        LongVector flip3 = LongVector.broadcast(SPECIES, flips[3]);
        for (int i = 0; i < STRIP; i += WORDS) {
            LongVector.fromArray(SPECIES, text, at0 + i)
                    .lanewise(XOR, flip0)
                    .and(LongVector.fromArray(SPECIES, text, at1 + i).lanewise(XOR, flip1))
                    .and(LongVector.fromArray(SPECIES, text, at2 + i).lanewise(XOR, flip2))
                    .and(LongVector.fromArray(SPECIES, text, at3 + i).lanewise(XOR, flip3))
                    .intoArray(matches, i);
        }
    }

    @Override
    public void advanceRow(long[] matches, long[] rowPh, long[] rowMh, long[] lastPv, long[] lastMv, int state) {
        LongVector ones = LongVector.broadcast(SPECIES, -1L);
        LongVector pv = LongVector.fromArray(SPECIES, lastPv, state);
        LongVector mv = LongVector.fromArray(SPECIES, lastMv, state);
        for (int i = 0; i < STRIP; i += WORDS) {
            LongVector ph = LongVector.fromArray(SPECIES, rowPh, i);
            LongVector mh = LongVector.fromArray(SPECIES, rowMh, i);
            LongVector d0 = LongVector.fromArray(SPECIES, matches, i).or(mh).or(mv);
            d0.or(pv).lanewise(XOR, ones).or(mv).intoArray(rowPh, i);
            pv.and(d0).intoArray(rowMh, i);
            pv = d0.or(ph).lanewise(XOR, ones).or(mh);
            mv = ph.and(d0);
        }
        pv.intoArray(lastPv, state);
        mv.intoArray(lastMv, state);
    }

    @Override
    public void advanceRowWithSwaps(
            long[] matches,
            long[] rowPh,
            long[] rowMh,
            long[] halfSwaps,
            long[] lastPv,
            long[] lastMv,
            long[] lastMatches,
            long[] lastNotD0,
            int state) {
        LongVector ones = LongVector.broadcast(SPECIES, -1L);
        LongVector pv = LongVector.fromArray(SPECIES, lastPv, state);
        LongVector mv = LongVector.fromArray(SPECIES, lastMv, state);
        LongVector lastMatch = LongVector.fromArray(SPECIES, lastMatches, state);
        LongVector notD0 = LongVector.fromArray(SPECIES, lastNotD0, state);
        for (int i = 0; i < STRIP; i += WORDS) {
            LongVector ph = LongVector.fromArray(SPECIES, rowPh, i);
            LongVector mh = LongVector.fromArray(SPECIES, rowMh, i);
            LongVector swapped = LongVector.fromArray(SPECIES, halfSwaps, i).and(lastMatch);
            lastMatch = LongVector.fromArray(SPECIES, matches, i);
            LongVector d0 = swapped.or(lastMatch).or(mh).or(mv);
            lastMatch.and(notD0).intoArray(halfSwaps, i);
            notD0 = d0.lanewise(XOR, ones);
            pv.lanewise(XOR, ones).and(notD0).or(mv).intoArray(rowPh, i);
            pv.and(d0).intoArray(rowMh, i);
            pv = ph.lanewise(XOR, ones).and(notD0).or(mh);
            mv = ph.and(d0);
        }
        pv.intoArray(lastPv, state);
        mv.intoArray(lastMv, state);
        lastMatch.intoArray(lastMatches, state);
        notD0.intoArray(lastNotD0, state);
    }

    @Override
    public void advanceCommonRow(long[] matches, long[] climbs, long[] gains, int state) {
        LongVector gain = LongVector.fromArray(SPECIES, gains, state);
        for (int i = 0; i < STRIP; i += WORDS) {
            LongVector climb = LongVector.fromArray(SPECIES, climbs, i);
            LongVector grown =
                    LongVector.fromArray(SPECIES, matches, i).or(climb).or(gain);
            grown.lanewise(XOR, gain).intoArray(climbs, i);
            gain = grown.lanewise(XOR, climb);
        }
        gain.intoArray(gains, state);
    }

    @Override
    public void countBit(long[] rowPh, long[] rowMh, long[] counter, int state, long[] seen) {
        LongVector bit = LongVector.fromArray(SPECIES, counter, state);
        LongVector ever = LongVector.zero(SPECIES);
        for (int i = 0; i < STRIP; i += WORDS) {
            LongVector ph = LongVector.fromArray(SPECIES, rowPh, i);
            LongVector mh = LongVector.fromArray(SPECIES, rowMh, i);
            ph.and(bit).intoArray(rowPh, i);
            bit = bit.lanewise(XOR, ph.or(mh));
            mh.and(bit).intoArray(rowMh, i);
            ever = ever.or(bit);
        }
        bit.intoArray(counter, state);
        ever.intoArray(seen, 0);
    }
}

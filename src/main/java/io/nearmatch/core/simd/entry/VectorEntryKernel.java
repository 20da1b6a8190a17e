package io.nearmatch.core.simd.entry;

import static jdk.incubator.vector.VectorOperators.XOR;

import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorSpecies;

/** The three loads of a match are written out in each loop, since C2 would box a vector that a helper returns. */
final class VectorEntryKernel implements EntryKernel {
    private static final VectorSpecies<Long> SPECIES = LongVector.SPECIES_PREFERRED;
    private static final int WORDS = SPECIES.length();

    private VectorEntryKernel() {}

    /** Returns the interface, so that verifying a caller does not load this class. */
    static EntryKernel create() {
        return new VectorEntryKernel();
    }

    @Override
    public int words() {
        return WORDS;
    }

    @Override
    public void include(Matches matches, long[] union, int from, int to) {
        long[] planes = matches.planes;
        for (int i = from; i < to; i += WORDS) {
            LongVector.fromArray(SPECIES, planes, matches.first + i)
                    .and(LongVector.fromArray(SPECIES, planes, matches.second + i))
                    .and(LongVector.fromArray(SPECIES, planes, matches.third + i))
                    .or(LongVector.fromArray(SPECIES, union, i))
                    .intoArray(union, i);
        }
    }

    @Override
    public void levenshteinRow(Matches matches, long[] rowPh, long[] rowMh, int from, int to) {
        long[] planes = matches.planes;
        int first = matches.first;
        int second = matches.second;
        int third = matches.third;
        LongVector ones = LongVector.broadcast(SPECIES, -1L);
        LongVector pv = ones;
        LongVector mv = LongVector.zero(SPECIES);
        for (int i = from; i < to; i += WORDS) {
            LongVector ph = LongVector.fromArray(SPECIES, rowPh, i);
            LongVector mh = LongVector.fromArray(SPECIES, rowMh, i);
            LongVector d0 = LongVector.fromArray(SPECIES, planes, first + i)
                    .and(LongVector.fromArray(SPECIES, planes, second + i))
                    .and(LongVector.fromArray(SPECIES, planes, third + i))
                    .or(mh)
                    .or(mv);
            d0.or(pv).lanewise(XOR, ones).or(mv).intoArray(rowPh, i);
            pv.and(d0).intoArray(rowMh, i);
            pv = d0.or(ph).lanewise(XOR, ones).or(mh);
            mv = ph.and(d0);
        }
    }

    @Override
    public void osaRow(Matches matches, long[] rowPh, long[] rowMh, long[] halfSwaps, int from, int to) {
        long[] planes = matches.planes;
        int first = matches.first;
        int second = matches.second;
        int third = matches.third;
        LongVector ones = LongVector.broadcast(SPECIES, -1L);
        LongVector pv = ones;
        LongVector mv = LongVector.zero(SPECIES);
        LongVector lastMatch = mv;
        LongVector lastNotD0 = mv;
        for (int i = from; i < to; i += WORDS) {
            LongVector ph = LongVector.fromArray(SPECIES, rowPh, i);
            LongVector mh = LongVector.fromArray(SPECIES, rowMh, i);
            LongVector match = LongVector.fromArray(SPECIES, planes, first + i)
                    .and(LongVector.fromArray(SPECIES, planes, second + i))
                    .and(LongVector.fromArray(SPECIES, planes, third + i));
            LongVector d0 = LongVector.fromArray(SPECIES, halfSwaps, i)
                    .and(lastMatch)
                    .or(match)
                    .or(mh)
                    .or(mv);
            match.and(lastNotD0).intoArray(halfSwaps, i);
            lastMatch = match;
            lastNotD0 = d0.lanewise(XOR, ones);
            pv.lanewise(XOR, ones).and(lastNotD0).or(mv).intoArray(rowPh, i);
            pv.and(d0).intoArray(rowMh, i);
            pv = ph.lanewise(XOR, ones).and(lastNotD0).or(mh);
            mv = ph.and(d0);
        }
    }

    @Override
    public void indelRow(Matches matches, long[] rowPh, long[] rowMh, int from, int to) {
        long[] planes = matches.planes;
        int first = matches.first;
        int second = matches.second;
        int third = matches.third;
        LongVector ones = LongVector.broadcast(SPECIES, -1L);
        LongVector pv = ones;
        for (int i = from; i < to; i += WORDS) {
            LongVector above = LongVector.fromArray(SPECIES, rowMh, i);
            LongVector match = LongVector.fromArray(SPECIES, planes, first + i)
                    .and(LongVector.fromArray(SPECIES, planes, second + i))
                    .and(LongVector.fromArray(SPECIES, planes, third + i));
            LongVector mh = match.or(above).and(pv);
            pv = match.lanewise(XOR, ones).and(pv).or(above);
            mh.intoArray(rowMh, i);
            mh.lanewise(XOR, ones).intoArray(rowPh, i);
        }
    }

    @Override
    public void addSteps(long[] rowPh, long[] rowMh, long[] planes, int inside, int length, long[] sums) {
        LongVector ones = LongVector.broadcast(SPECIES, -1L);
        LongVector sum = LongVector.zero(SPECIES);
        for (int i = 0; i < length; i += WORDS) {
            LongVector counted = LongVector.fromArray(SPECIES, planes, inside + i);
            LongVector ph = LongVector.fromArray(SPECIES, rowPh, i).and(counted);
            LongVector odd =
                    LongVector.fromArray(SPECIES, rowMh, i).and(counted).or(ph).lanewise(XOR, ones);
            sum.and(odd).or(ph).intoArray(rowPh, i);
            sum = sum.lanewise(XOR, odd);
        }
        sum.intoArray(sums, 0);
    }

    @Override
    public void addCarries(long[] carries, int length, long[] sums, int at) {
        LongVector sum = LongVector.zero(SPECIES);
        for (int i = 0; i < length / 2; i += WORDS) {
            LongVector first = LongVector.fromArray(SPECIES, carries, 2 * i);
            LongVector second = LongVector.fromArray(SPECIES, carries, 2 * i + WORDS);
            LongVector odd = first.lanewise(XOR, second);
            first.and(second).or(sum.and(odd)).intoArray(carries, i);
            sum = sum.lanewise(XOR, odd);
        }
        sum.intoArray(sums, at);
    }

    @Override
    public void halveSteps(long[] rises, long[] falls, int length, long start) {
        LongVector bit = LongVector.broadcast(SPECIES, start);
        for (int i = 0; i < length; i += WORDS) {
            LongVector rise = LongVector.fromArray(SPECIES, rises, i);
            LongVector fall = LongVector.fromArray(SPECIES, falls, i);
            rise.and(bit).intoArray(rises, i);
            bit = bit.lanewise(XOR, rise.or(fall));
            fall.and(bit).intoArray(falls, i);
        }
    }
}

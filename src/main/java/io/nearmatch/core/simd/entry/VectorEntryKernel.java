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
    public void levenshteinRow(Matches matches, long[] rises, long[] falls, int from, int to) {
        long[] planes = matches.planes;
        int first = matches.first;
        int second = matches.second;
        int third = matches.third;
        LongVector ones = LongVector.broadcast(SPECIES, -1L);
        LongVector up = ones;
        LongVector down = LongVector.zero(SPECIES);
        for (int i = from; i < to; i += WORDS) {
            LongVector rise = LongVector.fromArray(SPECIES, rises, i);
            LongVector fall = LongVector.fromArray(SPECIES, falls, i);
            LongVector level = LongVector.fromArray(SPECIES, planes, first + i)
                    .and(LongVector.fromArray(SPECIES, planes, second + i))
                    .and(LongVector.fromArray(SPECIES, planes, third + i))
                    .or(fall)
                    .or(down);
            level.or(up).lanewise(XOR, ones).or(down).intoArray(rises, i);
            up.and(level).intoArray(falls, i);
            up = level.or(rise).lanewise(XOR, ones).or(fall);
            down = rise.and(level);
        }
    }

    @Override
    public void osaRow(Matches matches, long[] rises, long[] falls, long[] halfSwaps, int from, int to) {
        long[] planes = matches.planes;
        int first = matches.first;
        int second = matches.second;
        int third = matches.third;
        LongVector ones = LongVector.broadcast(SPECIES, -1L);
        LongVector up = ones;
        LongVector down = LongVector.zero(SPECIES);
        LongVector lastMatch = down;
        LongVector lastRaised = down;
        for (int i = from; i < to; i += WORDS) {
            LongVector rise = LongVector.fromArray(SPECIES, rises, i);
            LongVector fall = LongVector.fromArray(SPECIES, falls, i);
            LongVector match = LongVector.fromArray(SPECIES, planes, first + i)
                    .and(LongVector.fromArray(SPECIES, planes, second + i))
                    .and(LongVector.fromArray(SPECIES, planes, third + i));
            LongVector level = LongVector.fromArray(SPECIES, halfSwaps, i)
                    .and(lastMatch)
                    .or(match)
                    .or(fall)
                    .or(down);
            match.and(lastRaised).intoArray(halfSwaps, i);
            lastMatch = match;
            lastRaised = level.lanewise(XOR, ones);
            up.lanewise(XOR, ones).and(lastRaised).or(down).intoArray(rises, i);
            up.and(level).intoArray(falls, i);
            up = rise.lanewise(XOR, ones).and(lastRaised).or(fall);
            down = rise.and(level);
        }
    }

    @Override
    public void indelRow(Matches matches, long[] rises, long[] falls, int from, int to) {
        long[] planes = matches.planes;
        int first = matches.first;
        int second = matches.second;
        int third = matches.third;
        LongVector ones = LongVector.broadcast(SPECIES, -1L);
        LongVector up = ones;
        for (int i = from; i < to; i += WORDS) {
            LongVector above = LongVector.fromArray(SPECIES, falls, i);
            LongVector match = LongVector.fromArray(SPECIES, planes, first + i)
                    .and(LongVector.fromArray(SPECIES, planes, second + i))
                    .and(LongVector.fromArray(SPECIES, planes, third + i));
            LongVector fall = match.or(above).and(up);
            up = match.lanewise(XOR, ones).and(up).or(above);
            fall.intoArray(falls, i);
            fall.lanewise(XOR, ones).intoArray(rises, i);
        }
    }

    @Override
    public void addSteps(long[] rises, long[] falls, long[] planes, int inside, int length, long[] sums) {
        LongVector ones = LongVector.broadcast(SPECIES, -1L);
        LongVector sum = LongVector.zero(SPECIES);
        for (int i = 0; i < length; i += WORDS) {
            LongVector counted = LongVector.fromArray(SPECIES, planes, inside + i);
            LongVector rise = LongVector.fromArray(SPECIES, rises, i).and(counted);
            LongVector odd = LongVector.fromArray(SPECIES, falls, i)
                    .and(counted)
                    .or(rise)
                    .lanewise(XOR, ones);
            sum.and(odd).or(rise).intoArray(rises, i);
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
}

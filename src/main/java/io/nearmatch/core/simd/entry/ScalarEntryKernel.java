package io.nearmatch.core.simd.entry;

/** 64 entries to a machine word. */
final class ScalarEntryKernel implements EntryKernel {
    @Override
    public int words() {
        return 1;
    }

    private static long at(Matches matches, int column) {
        long[] planes = matches.planes;
        return planes[matches.first + column] & planes[matches.second + column] & planes[matches.third + column];
    }

    @Override
    public void include(Matches matches, long[] union, int from, int to) {
        for (int i = from; i < to; i++) {
            union[i] |= at(matches, i);
        }
    }

    @Override
    public void levenshteinRow(Matches matches, long[] rowPh, long[] rowMh, int from, int to) {
        long pv = -1L;
        long mv = 0;
        for (int i = from; i < to; i++) {
            long ph = rowPh[i];
            long mh = rowMh[i];
            long d0 = at(matches, i) | mh | mv;
            rowPh[i] = mv | ~(d0 | pv);
            rowMh[i] = pv & d0;
            pv = mh | ~(d0 | ph);
            mv = ph & d0;
        }
    }

    @Override
    public void osaRow(Matches matches, long[] rowPh, long[] rowMh, long[] halfSwaps, int from, int to) {
        long pv = -1L;
        long mv = 0;
        long lastMatch = 0;
        long lastD0 = -1L;
        for (int i = from; i < to; i++) {
            long ph = rowPh[i];
            long mh = rowMh[i];
            long match = at(matches, i);
            long d0 = match | mh | halfSwaps[i] & lastMatch | mv;
            halfSwaps[i] = match & ~lastD0;
            rowPh[i] = mv | ~(d0 | pv);
            rowMh[i] = pv & d0;
            pv = mh | ~(d0 | ph);
            mv = ph & d0;
            lastMatch = match;
            lastD0 = d0;
        }
    }

    @Override
    public void indelRow(Matches matches, long[] rowPh, long[] rowMh, int from, int to) {
        long pv = -1L;
        for (int i = from; i < to; i++) {
            long match = at(matches, i);
            long mh = pv & (match | rowMh[i]);
            pv = rowMh[i] | pv & ~match;
            rowMh[i] = mh;
            rowPh[i] = ~mh;
        }
    }

    @Override
    public void addSteps(long[] rowPh, long[] rowMh, long[] planes, int inside, int length, long[] sums) {
        long sum = 0;
        for (int i = 0; i < length; i++) {
            long ph = rowPh[i] & planes[inside + i];
            long odd = ph ^ ~(rowMh[i] & planes[inside + i]);
            rowPh[i] = ph | sum & odd;
            sum ^= odd;
        }
        sums[0] = sum;
    }

    @Override
    public void addCarries(long[] carries, int length, long[] sums, int at) {
        long sum = 0;
        for (int i = 0; i < length; i += 2) {
            long odd = carries[i] ^ carries[i + 1];
            carries[i / 2] = carries[i] & carries[i + 1] | sum & odd;
            sum ^= odd;
        }
        sums[at] = sum;
    }

    @Override
    public void halveSteps(long[] rises, long[] falls, int length, long start) {
        long bit = start;
        for (int i = 0; i < length; i++) {
            long moves = rises[i] | falls[i];
            rises[i] &= bit;
            bit ^= moves;
            falls[i] &= bit;
        }
    }
}

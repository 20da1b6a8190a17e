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
    public void levenshteinRow(Matches matches, long[] rises, long[] falls, int from, int to) {
        long up = -1L;
        long down = 0;
        for (int i = from; i < to; i++) {
            long rise = rises[i];
            long fall = falls[i];
            long level = at(matches, i) | fall | down;
            rises[i] = down | ~(level | up);
            falls[i] = up & level;
            up = fall | ~(level | rise);
            down = rise & level;
        }
    }

    @Override
    public void osaRow(Matches matches, long[] rises, long[] falls, long[] halfSwaps, int from, int to) {
        long up = -1L;
        long down = 0;
        long lastMatch = 0;
        long lastLevel = -1L;
        for (int i = from; i < to; i++) {
            long rise = rises[i];
            long fall = falls[i];
            long match = at(matches, i);
            long level = match | fall | halfSwaps[i] & lastMatch | down;
            halfSwaps[i] = match & ~lastLevel;
            rises[i] = down | ~(level | up);
            falls[i] = up & level;
            up = fall | ~(level | rise);
            down = rise & level;
            lastMatch = match;
            lastLevel = level;
        }
    }

    @Override
    public void indelRow(Matches matches, long[] rises, long[] falls, int from, int to) {
        long up = -1L;
        for (int i = from; i < to; i++) {
            long match = at(matches, i);
            long fall = up & (match | falls[i]);
            up = falls[i] | up & ~match;
            falls[i] = fall;
            rises[i] = ~fall;
        }
    }

    @Override
    public void addSteps(long[] rises, long[] falls, long[] planes, int inside, int length, long[] sums) {
        long sum = 0;
        for (int i = 0; i < length; i++) {
            long rise = rises[i] & planes[inside + i];
            long odd = rise ^ ~(falls[i] & planes[inside + i]);
            rises[i] = rise | sum & odd;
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
}

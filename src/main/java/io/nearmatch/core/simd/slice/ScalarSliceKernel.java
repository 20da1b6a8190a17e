package io.nearmatch.core.simd.slice;

/** 64 stripes to a machine word. */
final class ScalarSliceKernel implements SliceKernel {
    @Override
    public int words() {
        return 1;
    }

    @Override
    public void swapBits(long[] block, int run, int shift, long mask) {
        for (int start = 0; start < block.length; start += 2 * run) {
            for (int i = start; i < start + run; i++) {
                long differing = (block[i] >>> shift ^ block[i + run]) & mask;
                block[i] ^= differing << shift;
                block[i + run] ^= differing;
            }
        }
    }

    @Override
    public void select(long[] text, int tile, int[] planes, long[] flips, long[] matches) {
        for (int i = 0; i < COLUMNS; i++) {
            long all = -1L;
            for (int plane = 0; plane < PLANES; plane++) {
                all &= text[tile + planes[plane] + i] ^ flips[plane];
            }
            matches[i] |= all;
        }
    }

    @Override
    public void selectByFour(long[] text, int tile, int[] planes, long[] flips, long[] matches) {
        for (int i = 0; i < COLUMNS; i++) {
            matches[i] = (text[tile + planes[0] + i] ^ flips[0])
                    & (text[tile + planes[1] + i] ^ flips[1])
                    & (text[tile + planes[2] + i] ^ flips[2])
                    & (text[tile + planes[3] + i] ^ flips[3]);
        }
    }

    @Override
    public void advanceRow(long[] matches, long[] rises, long[] falls, long[] plus, long[] minus, int state) {
        long up = plus[state];
        long down = minus[state];
        for (int i = 0; i < COLUMNS; i++) {
            long rise = rises[i];
            long fall = falls[i];
            long level = matches[i] | fall | down;
            rises[i] = down | ~(level | up);
            falls[i] = up & level;
            up = fall | ~(level | rise);
            down = rise & level;
        }
        plus[state] = up;
        minus[state] = down;
    }

    @Override
    public void advanceRowWithSwaps(
            long[] matches,
            long[] rises,
            long[] falls,
            long[] halfSwaps,
            long[] plus,
            long[] minus,
            long[] lastMatches,
            long[] lastRaised,
            int state) {
        long up = plus[state];
        long down = minus[state];
        long lastMatch = lastMatches[state];
        long raised = lastRaised[state];
        for (int i = 0; i < COLUMNS; i++) {
            long rise = rises[i];
            long fall = falls[i];
            long level = halfSwaps[i] & lastMatch | matches[i] | fall | down;
            lastMatch = matches[i];
            halfSwaps[i] = lastMatch & raised;
            raised = ~level;
            rises[i] = down | raised & ~up;
            falls[i] = up & level;
            up = fall | raised & ~rise;
            down = rise & level;
        }
        plus[state] = up;
        minus[state] = down;
        lastMatches[state] = lastMatch;
        lastRaised[state] = raised;
    }

    @Override
    public void advanceCommonRow(long[] matches, long[] climbs, long[] gains, int state) {
        long gain = gains[state];
        for (int i = 0; i < COLUMNS; i++) {
            long climb = climbs[i];
            long grown = matches[i] | climb | gain;
            climbs[i] = grown ^ gain;
            gain = grown ^ climb;
        }
        gains[state] = gain;
    }

    @Override
    public void countBit(long[] rises, long[] falls, long[] counter, int state, long[] seen) {
        long bit = counter[state];
        long ever = 0;
        for (int i = 0; i < COLUMNS; i++) {
            long next = bit ^ (rises[i] | falls[i]);
            rises[i] &= bit;
            falls[i] &= next;
            bit = next;
            ever |= bit;
        }
        counter[state] = bit;
        seen[0] = ever;
    }
}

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
    public void advanceRow(long[] matches, long[] rowPh, long[] rowMh, long[] lastPv, long[] lastMv, int state) {
        long pv = lastPv[state];
        long mv = lastMv[state];
        for (int i = 0; i < COLUMNS; i++) {
            long ph = rowPh[i];
            long mh = rowMh[i];
            long d0 = matches[i] | mh | mv;
            rowPh[i] = mv | ~(d0 | pv);
            rowMh[i] = pv & d0;
            pv = mh | ~(d0 | ph);
            mv = ph & d0;
        }
        lastPv[state] = pv;
        lastMv[state] = mv;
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
        long pv = lastPv[state];
        long mv = lastMv[state];
        long lastMatch = lastMatches[state];
        long notD0 = lastNotD0[state];
        for (int i = 0; i < COLUMNS; i++) {
            long ph = rowPh[i];
            long mh = rowMh[i];
            long d0 = halfSwaps[i] & lastMatch | matches[i] | mh | mv;
            lastMatch = matches[i];
            halfSwaps[i] = lastMatch & notD0;
            notD0 = ~d0;
            rowPh[i] = mv | notD0 & ~pv;
            rowMh[i] = pv & d0;
            pv = mh | notD0 & ~ph;
            mv = ph & d0;
        }
        lastPv[state] = pv;
        lastMv[state] = mv;
        lastMatches[state] = lastMatch;
        lastNotD0[state] = notD0;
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
    public void countBit(long[] rowPh, long[] rowMh, long[] counter, int state, long[] seen) {
        long bit = counter[state];
        long ever = 0;
        for (int i = 0; i < COLUMNS; i++) {
            long next = bit ^ (rowPh[i] | rowMh[i]);
            rowPh[i] &= bit;
            rowMh[i] &= next;
            bit = next;
            ever |= bit;
        }
        counter[state] = bit;
        seen[0] = ever;
    }
}

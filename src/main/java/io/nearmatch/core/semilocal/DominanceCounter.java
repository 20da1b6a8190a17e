package io.nearmatch.core.semilocal;

import io.nearmatch.core.Work;

/** Counts a permutation's points in a corner of the plane in O(log n) time: a wavelet matrix of n log n bits. */
final class DominanceCounter {
    private final int size;
    private final long[][] bits;
    private final int[][] onesBefore;

    DominanceCounter(int[] permutation, Work work) {
        size = permutation.length;
        bits = new long[Integer.SIZE - Integer.numberOfLeadingZeros(size)][];
        onesBefore = new int[bits.length][];
        int[] values = work.ints(size);
        int[] next = work.ints(size);
        System.arraycopy(permutation, 0, values, 0, size);
        for (int level = bits.length - 1; level >= 0; level--) {
            long[] words = work.longs(size / Long.SIZE + 1);
            int[] counts = work.ints(words.length);
            for (int i = 0; i < size; i++) {
                words[i / Long.SIZE] |= (values[i] >> level & 1L) << i;
                work.tick(2);
            }
            for (int word = 1; word < words.length; word++) {
                counts[word] = counts[word - 1] + Long.bitCount(words[word - 1]);
            }
            bits[level] = words;
            onesBefore[level] = counts;
            for (int i = 0, zero = 0, one = size - ones(level, size); i < size; i++) {
                next[(values[i] >> level & 1) == 0 ? zero++ : one++] = values[i];
                work.tick(2);
            }
            int[] spent = values;
            values = next;
            next = spent;
        }
        work.release(2L * Integer.BYTES * size);
    }

    /** How many values from index {@code from} on are less than {@code below}. */
    int count(int from, int below) {
        int count = 0;
        int low = from;
        int high = size;
        for (int level = bits.length - 1; level >= 0; level--) {
            int lowOnes = ones(level, low);
            int highOnes = ones(level, high);
            if ((below >> level & 1) == 0) {
                low -= lowOnes;
                high -= highOnes;
            } else {
                count += high - highOnes - (low - lowOnes);
                int zeros = size - ones(level, size);
                low = zeros + lowOnes;
                high = zeros + highOnes;
            }
        }
        return count;
    }

    private int ones(int level, int before) {
        int word = before / Long.SIZE;
        return onesBefore[level][word] + Long.bitCount(bits[level][word] & ((1L << before) - 1));
    }
}

package io.nearmatch.core.semilocal;

import io.nearmatch.core.Work;
import java.util.Arrays;

/**
 * Halves the longer string, and joins the halves' braids by {@link StickyProduct}. Small grids are combed directly.
 * O(text × pattern) time and linear memory.
 */
public final class SteadyAnt implements SemiLocalEngine {
    private static final int LEAF_SIDE = 32;

    /** The halves' results, and the product's working arrays at every level of its recursion. */
    private static final int BYTES_PER_SEAWEED = 12;

    private static final int BYTES_PER_SHARED_SEAWEED = 56;

    private final int leafSide;

    public SteadyAnt() {
        this(LEAF_SIDE);
    }

    SteadyAnt(int leafSide) {
        this.leafSide = leafSide;
    }

    @Override
    public String name() {
        return "steady-ant";
    }

    @Override
    public String description() {
        return "Divides and conquers, joining halves by steady-ant multiplication. Serves every request.";
    }

    @Override
    public int[] exits(int[] pattern, int[] text, Work work) {
        work.expect((double) pattern.length * text.length);
        long seaweeds = (long) pattern.length + text.length;
        long scratch =
                BYTES_PER_SEAWEED * seaweeds + (long) BYTES_PER_SHARED_SEAWEED * Math.min(pattern.length, text.length);
        work.reserve(Integer.BYTES * seaweeds + scratch);
        int[] exits = solve(pattern, 0, pattern.length, text, 0, text.length, work);
        work.release(scratch);
        return exits;
    }

    private int[] solve(int[] pattern, int top, int m, int[] text, int left, int n, Work work) {
        if (Math.max(m, n) <= leafSide) {
            work.tick(50 + 2L * m * n);
            return comb(pattern, top, m, text, left, n);
        }
        if (n >= m) {
            int[] first = solve(pattern, top, m, text, left, n / 2, work);
            int[] second = solve(pattern, top, m, text, left + n / 2, n - n / 2, work);
            return join(first, 0, second, n / 2, m + n, work);
        }
        int[] first = solve(pattern, top, m / 2, text, left, n, work);
        int[] second = solve(pattern, top + m / 2, m - m / 2, text, left, n, work);
        return join(first, m - m / 2, second, 0, m + n, work);
    }

    /** Each braid acts on the wires from its offset on. Only the wires that pass through both need multiplying. */
    private static int[] join(int[] first, int firstOffset, int[] second, int secondOffset, int wires, Work work) {
        int sharedFrom = Math.max(firstOffset, secondOffset);
        int shared = first.length + second.length - wires;
        int[] exits = new int[wires];
        int[] sharedEntries = new int[shared];
        int[] firstPart = new int[shared];
        for (int entry = 0, count = 0; entry < wires; entry++) {
            int middle = through(first, firstOffset, entry);
            exits[entry] = through(second, secondOffset, middle);
            if (middle >= sharedFrom && middle < sharedFrom + shared) {
                firstPart[count] = middle - sharedFrom;
                sharedEntries[count++] = entry;
            }
            work.tick(5);
        }
        int[] sharedByExit = new int[wires];
        for (int wire = 0; wire < shared; wire++) {
            sharedByExit[through(second, secondOffset, sharedFrom + wire)] = wire + 1;
        }
        int[] sharedExits = new int[shared];
        int[] secondPart = new int[shared];
        for (int exit = 0, count = 0; exit < wires; exit++) {
            if (sharedByExit[exit] > 0) {
                secondPart[sharedByExit[exit] - 1] = count;
                sharedExits[count++] = exit;
            }
        }
        int[] product = StickyProduct.of(firstPart, secondPart, work);
        for (int i = 0; i < shared; i++) {
            exits[sharedEntries[i]] = sharedExits[product[i]];
        }
        return exits;
    }

    private static int through(int[] braid, int offset, int wire) {
        return wire >= offset && wire < offset + braid.length ? offset + braid[wire - offset] : wire;
    }

    private static int[] comb(int[] pattern, int top, int m, int[] text, int left, int n) {
        int[] exits = new int[m + n];
        int[] down = new int[n];
        Arrays.setAll(down, column -> m + column);
        for (int row = 0; row < m; row++) {
            int across = m - 1 - row;
            for (int column = 0; column < n; column++) {
                int other = down[column];
                if (pattern[top + row] == text[left + column] || across > other) {
                    down[column] = across;
                    across = other;
                }
            }
            exits[across] = n + m - 1 - row;
        }
        for (int column = 0; column < n; column++) {
            exits[down[column]] = column;
        }
        return exits;
    }
}

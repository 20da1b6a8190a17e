package io.nearmatch.core.passages;

import io.nearmatch.core.Work;
import java.util.Arrays;
import java.util.function.Consumer;

/** The pairs of equal words along one chain after another, and the passages that they make. */
final class WordAlignment {
    /** A text that repeats itself with one period this many times is matched half against half. */
    private static final int MANY_PERIODS = Runs.FEW_COPIES + 1;

    /** Half against half has half the pairs at best. It has to keep this share of them all. */
    private static final double LEAST_KEPT = 0.3;

    private static final int NONE = -1;

    private final Thresholds thresholds;
    private final LcsWindow window;
    private final Work work;
    private int[] a = new int[0];
    private int[] b = new int[0];
    private long[] bestFrom = new long[0];
    private int size;

    WordAlignment(Thresholds thresholds, LcsWindow window, Work work) {
        this.thresholds = thresholds;
        this.window = window;
        this.work = work;
    }

    /** Hands over passages that meet the thresholds. Their {@code words} are the pairs found, which may not be the most. */
    void cut(Runs runs, int[] chain, Consumer<SharedPassage> action) {
        align(runs, chain);
        if (size < thresholds.minWords()) {
            return;
        }
        if (a[size - 1] >= b[0]) {
            pairHalves();
        }
        bestFrom[size - 1] = surplusThrough(size - 1);
        for (int pair = size - 2; pair >= 0; pair--) {
            bestFrom[pair] = Math.max(bestFrom[pair + 1], surplusThrough(pair));
        }
        for (int first = 0; first < size; first++) {
            int last = farthestEnd(first);
            if (last - first + 1 >= thresholds.minWords()) {
                action.accept(new SharedPassage(a[first], a[last] + 1, b[first], b[last] + 1, last - first + 1));
                first = last;
            }
        }
    }

    private void align(Runs runs, int[] chain) {
        size = 0;
        int aEnd = runs.a(chain[0]);
        int bEnd = runs.b(chain[0]);
        int most = runs.aEnd(chain[chain.length - 1]) - aEnd;
        if (most > a.length) {
            a = work.resize(a, most + most / 8L);
            b = work.resize(b, a.length);
            bestFrom = work.resize(bestFrom, a.length);
        }
        for (int run : chain) {
            int aGap = runs.a(run) - aEnd;
            int bGap = runs.b(run) - bEnd;
            int pairs = window.alignGap(aEnd, aGap, bEnd, bGap);
            for (int pair = 0; pair < pairs; pair++) {
                add(window.a(pair), window.b(pair));
            }
            for (int word = Math.max(0, -Math.min(aGap, bGap)); word < runs.length(run); word++) {
                add(runs.a(run) + word, runs.b(run) + word);
            }
            aEnd = runs.aEnd(run);
            bEnd = runs.bEnd(run);
        }
    }

    private void add(int inText, int inOther) {
        a[size] = inText;
        b[size++] = inOther;
        work.tick(5);
    }

    /** The last pair of the longest passage from this one that is similar enough, and does not reach its own copy. */
    private int farthestEnd(int first) {
        long before = thresholds.surplus(first, (long) a[first] + b[first]);
        int last = first;
        for (int pair = first; pair < size && bestFrom[pair] >= before && a[pair] < b[first]; pair++) {
            last = surplusThrough(pair) >= before ? pair : last;
            work.tick(3);
        }
        return last;
    }

    private long surplusThrough(int pair) {
        return thresholds.surplus(pair + 1L, a[pair] + 2L + b[pair]);
    }

    /**
     * An alignment that overlaps itself takes each line of a repeat to the next, and would be cut into a passage a line.
     * Applying it again and again takes the first half of the lines to the second, which is one passage.
     */
    private void pairHalves() {
        try (Work.Scope scratch = work.scope()) {
            int origin = a[0];
            int[] next = scratch.ints(b[size - 1] + 1L - origin);
            Arrays.fill(next, NONE);
            int[] stepsLeft = scratch.ints(next.length);
            int periods = 0;
            for (int pair = size - 1; pair >= 0; pair--) {
                next[a[pair] - origin] = b[pair] - origin;
                stepsLeft[a[pair] - origin] = stepsLeft[b[pair] - origin] + 1;
                periods = Math.max(periods, stepsLeft[a[pair] - origin] + 1);
            }
            if (periods >= MANY_PERIODS) {
                replaceIfSimilar(power(next, periods / 2, scratch), origin);
            }
        }
    }

    /** By squaring, which overwrites the map. It only leads forwards, so it can be squared in place. */
    private static int[] power(int[] map, int exponent, Work work) {
        int[] result = work.ints(map.length);
        Arrays.setAll(result, at -> at);
        for (int left = exponent; left > 0; left >>= 1) {
            for (int at = 0; at < map.length; at++) {
                if (left % 2 == 1 && result[at] != NONE) {
                    result[at] = map[result[at]];
                }
                map[at] = map[at] == NONE ? NONE : map[map[at]];
                work.tick(3);
            }
        }
        return result;
    }

    private void replaceIfSimilar(int[] copyOf, int origin) {
        int first = NONE;
        int last = NONE;
        int pairs = 0;
        for (int at = 0; at < copyOf.length; at++) {
            if (copyOf[at] != NONE) {
                first = pairs++ == 0 ? at : first;
                last = at;
            }
        }
        if (pairs < LEAST_KEPT * size
                || thresholds.surplus(pairs, 2L + last - first + copyOf[last] - copyOf[first]) < 0) {
            return;
        }
        size = 0;
        for (int at = first; at <= last; at++) {
            if (copyOf[at] != NONE) {
                add(origin + at, origin + copyOf[at]);
            }
        }
    }
}

package io.nearmatch.core.passages;

import io.nearmatch.core.LongList;
import io.nearmatch.core.Work;

/**
 * The fast engine. The seed at a position is the shortest phrase from there that has only a few copies, so the number
 * of pairs is linear in the text, however common its phrases are. {@link SeedGroups} finds the pairs, and this class
 * lengthens them into runs.
 */
public final class AdaptiveSeeds implements PassageEngine {
    @Override
    public String name() {
        return "adaptive-seeds";
    }

    @Override
    public String description() {
        return "Starts from phrases of three words, and lengthens those that are common until they are rare. Takes about linear time.";
    }

    @Override
    public double estimate(Thresholds thresholds) {
        return 1;
    }

    @Override
    public void addRuns(ComparedWords words, Thresholds thresholds, Runs runs, Work work) {
        try (Work.Scope scratch = work.scope()) {
            SeedGroups seeds = new SeedGroups(words, thresholds, runs.crowded, scratch);
            OpenRuns open = new OpenRuns(runs, scratch);
            for (int at = 1; at < words.ids.length; at++) {
                if (at < words.border) {
                    for (int copy = seeds.nextCopy[at]; copy != 0; copy = seeds.nextCopy[copy]) {
                        if (words.mayPair(at, copy)) {
                            open.pair(at, copy);
                        }
                    }
                }
                for (int[] partners : seeds.crowdPartners) {
                    if (partners[at] != 0) {
                        open.pair(at, partners[at]);
                    }
                }
                work.tick(5);
            }
        }
    }

    /** The runs that reach the position in hand, so that a long run is not walked again from each of its seeds. */
    private static final class OpenRuns {
        private final Runs runs;
        private final Work work;

        /** Each one's offset to its copy, which may be negative, and its end. */
        private long[] open = new long[0];

        private int size;

        OpenRuns(Runs runs, Work work) {
            this.runs = runs;
            this.work = work;
        }

        /** Call it with {@code at} rising. */
        void pair(int at, int copy) {
            work.tick(5L + size);
            for (int i = size - 1; i >= 0; i--) {
                if (LongList.minor(open[i]) <= at) {
                    open[i] = open[--size];
                } else if (LongList.major(open[i]) == copy - at) {
                    return;
                }
            }
            int run = runs.addThrough(Math.min(at, copy), Math.max(at, copy));
            if (size == open.length) {
                open = work.resize(open, 2L * size + 16);
            }
            open[size++] = LongList.pack(copy - at, at < copy ? runs.aEnd(run) : runs.bEnd(run));
        }
    }
}

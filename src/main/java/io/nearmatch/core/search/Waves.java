package io.nearmatch.core.search;

import io.nearmatch.core.LongList;
import io.nearmatch.core.Parallel;
import io.nearmatch.core.Work;
import java.util.List;

/**
 * Takes the parts of a long text in waves, whose parts run side by side and are then merged in order. A wave knows what
 * the waves before it found, so a search can stop early, and yet does the same work with any number of workers.
 */
public final class Waves {
    public static final int LARGEST = 256;

    private static final int GROWTH = 4;

    public interface Wave {
        /** Runs and merges the parts {@code [from, to)}, and returns how many the next wave may have; 0 stops. */
        int run(int from, int to, Work scratch);
    }

    public interface StretchSearch {
        /** Reports the ends in {@code [firstEnd, lastEnd]}, which lie in this part. */
        void search(int part, int firstEnd, int lastEnd, SearchEngine.Ends ends, Work work);
    }

    private Waves() {}

    public static void run(int parts, Wave wave, Work work) {
        for (int from = 0, size = 1; from < parts && size > 0; ) {
            int to = Math.min(parts, from + size);
            try (Work.Scope scratch = work.scope()) {
                size = Math.min(GROWTH * size, wave.run(from, to, scratch));
            }
            from = to;
        }
    }

    /** Searches stretches of ends, which are packed and in order. */
    public static void search(
            Haystack haystack, LongList stretches, StretchSearch stretch, SearchEngine.Ends ends, Work work) {
        int endsPerWave = 1 + Math.min(haystack.segmentLength() / 16, haystack.length() / 128);
        run(
                stretches.size(),
                (from, to, scratch) -> {
                    long ceiling = ends.ceiling();
                    int room = 1 + endsPerWave / (to - from);
                    // A part that is alone in its wave waits for nobody, so it reports straight away.
                    List<Held> held = Parallel.map(to - from == 1 ? 0 : to - from, scratch, (own, index) -> {
                        Held found = new Held(ceiling, room, own);
                        long range = stretches.get(from + index);
                        try (Work.Scope memory = own.scope()) {
                            stretch.search(from + index, LongList.major(range), LongList.minor(range), found, memory);
                        }
                        return found;
                    });
                    for (int part = from; part < to && !ends.isSettled(); part++) {
                        long range = stretches.get(part);
                        int rest = held.isEmpty()
                                ? LongList.major(range)
                                : held.get(part - from).reportTo(ends, scratch);
                        if (rest <= LongList.minor(range) && !ends.isSettled()) {
                            try (Work.Scope memory = work.scope()) {
                                stretch.search(part, rest, LongList.minor(range), ends, memory);
                            }
                        }
                    }
                    int most = held.stream()
                            .mapToInt(found -> found.endsAndDistances.size())
                            .max()
                            .orElse(0);
                    return ends.isSettled() ? 0 : Math.max(1, Math.min(LARGEST, endsPerWave / (1 + 2 * most)));
                },
                work);
    }

    /** A part's ends, until its turn comes. When there is no room for more, the rest of the part waits too. */
    private static final class Held implements SearchEngine.Ends {
        private final LongList endsAndDistances;
        private final int room;
        private long ceiling;
        private int firstLeftOut = Integer.MAX_VALUE;

        Held(long ceiling, int room, Work work) {
            this.endsAndDistances = new LongList(work);
            this.ceiling = ceiling;
            this.room = room;
        }

        @Override
        public long ceiling() {
            return ceiling;
        }

        @Override
        public void accept(int end, long distance) {
            if (distance > ceiling) {
                return;
            }
            if (endsAndDistances.size() == room || distance > Integer.MAX_VALUE) {
                firstLeftOut = end;
                ceiling = -1;
            } else {
                endsAndDistances.add(LongList.pack(end, (int) distance));
            }
        }

        /** Returns the end from which the part has yet to be searched. */
        int reportTo(SearchEngine.Ends ends, Work work) {
            for (int i = 0; i < endsAndDistances.size() && !ends.isSettled(); i++) {
                ends.accept(LongList.major(endsAndDistances.get(i)), LongList.minor(endsAndDistances.get(i)));
                work.tick(3);
            }
            return firstLeftOut;
        }
    }
}

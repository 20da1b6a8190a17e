package io.nearmatch.core.search;

import io.nearmatch.core.LongList;
import io.nearmatch.core.Work;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * As many of a batch's patterns as one table of keys holds, after the text has been read for them: once for each length
 * of gram. A pattern whose hits take longer than a scan for it would, or pile up, is given up.
 */
final class PatternChunk {
    /** The table then takes about 10 MB, and its bitmap stays in the second-level cache. */
    static final int MOST_KEYS = 500_000;

    /** From E. coli and the Bible, with a table that turns nearly every position away. */
    static final double NANOS_TO_READ_A_SYMBOL = 4;

    private static final int MOST_PATTERNS = 1 << 15;
    private static final int MOST_PLACES = 1 << 20;
    private static final int STEPS_PER_HIT = 100;

    private final Haystack haystack;
    private final List<IndexedPattern> patterns = new ArrayList<>();
    private int places;

    /** Takes patterns from the list's start. {@code patience} is how long another engine would take for one. */
    PatternChunk(Haystack haystack, List<Needle> needles, ToDoubleFunction<Needle> patience, Work work) {
        this.haystack = haystack;
        Map<Integer, List<IndexedPattern>> byGram = new TreeMap<>(Comparator.reverseOrder());
        for (double keys = 0; keys < MOST_KEYS && patterns.size() < Math.min(MOST_PATTERNS, needles.size()); ) {
            Needle needle = needles.get(patterns.size());
            IndexedPattern pattern = new IndexedPattern(haystack, needle, patience.applyAsDouble(needle), work);
            patterns.add(pattern);
            work.tick(2000);
            GramPlan plan = pattern.plan;
            if (plan == null || plan.nanos() > pattern.patience) {
                pattern.plan = null;
            } else {
                byGram.computeIfAbsent(plan.gram(), gram -> new ArrayList<>()).add(pattern);
                keys += plan.keys();
            }
        }
        List<Integer> grams = List.copyOf(byGram.keySet());
        for (int i = 0; i < grams.size(); i++) {
            List<IndexedPattern> group = byGram.getOrDefault(grams.get(i), List.of());
            List<IndexedPattern> shorter = i + 1 < grams.size() ? byGram.get(grams.get(i + 1)) : null;
            if (shorter != null && shorten(group, grams.get(i + 1), work)) {
                shorter.addAll(group);
            } else {
                read(group, grams.get(i), work);
            }
        }
    }

    int size() {
        return patterns.size();
    }

    IndexedPattern get(int index) {
        return patterns.get(index);
    }

    /** Replans a group with shorter grams, if their extra hits cost less than a pass of its own. */
    private boolean shorten(List<IndexedPattern> group, int gram, Work work) {
        List<GramPlan> plans = new ArrayList<>();
        double extra = 0;
        for (IndexedPattern pattern : group) {
            GramPlan old = pattern.plan;
            GramPlan plan = old == null ? null : old.shortenedTo(gram, pattern.subject);
            work.tick(200);
            if (old == null || plan == null) {
                return false;
            }
            extra += plan.nanos() - old.nanos();
            plans.add(plan);
        }
        if (extra > NANOS_TO_READ_A_SYMBOL * haystack.length()) {
            return false;
        }
        for (int i = 0; i < plans.size(); i++) {
            group.get(i).plan = plans.get(i);
        }
        return true;
    }

    private void read(List<IndexedPattern> group, int gram, Work work) {
        double patience =
                group.stream().mapToDouble(pattern -> pattern.patience).sum();
        try (Work.Scope scratch = work.scope()) {
            Reading reading = new Reading(group, (long) (work.steps() + patience), scratch);
            if (patience > NANOS_TO_READ_A_SYMBOL * haystack.length()) {
                reading.keys(gram).find(haystack.symbols(), reading);
            } else {
                reading.giveUp();
            }
        }
    }

    /** One pass, for the patterns that have one length of gram. */
    private final class Reading implements GramTable.Hits {
        private final List<IndexedPattern> group;
        private final long lastStep;
        private final Work work;

        /** For each piece, its pattern's place in the group and its own start in the pattern. */
        private final LongList pieces;

        private final HitScreen screen;
        private final int[] hitsLeft;
        private int givenUp;

        Reading(List<IndexedPattern> group, long lastStep, Work work) {
            this.group = group;
            this.lastStep = lastStep;
            this.work = work;
            this.pieces = new LongList(work);
            this.screen = new HitScreen(haystack, group, work);
            this.hitsLeft = work.ints(group.size());
            Arrays.setAll(hitsLeft, index -> (int)
                    (1 + group.get(index).patience / group.get(index).subject.nanosPerHit()));
        }

        GramTable keys(int gram) {
            GramTable keys = new GramTable(haystack.symbolClasses(), gram, work);
            for (int index = 0; index < group.size(); index++) {
                IndexedPattern pattern = group.get(index);
                int count = pattern.plan == null ? 0 : pattern.plan.pieces();
                // Plans only estimate their keys.
                int most = Math.min(keys.size() + GramPlan.MOST_KEYS, 2 * MOST_KEYS);
                for (int piece = 0; piece < count && pattern.plan != null; piece++) {
                    if (!addKeys(index, piece, count, gram, keys, most)) {
                        giveUp(index);
                    }
                }
            }
            return keys;
        }

        private boolean addKeys(int index, int piece, int count, int gram, GramTable keys, int most) {
            IndexedPattern pattern = group.get(index);
            GramPlan.Subject subject = pattern.subject;
            int edits = subject.editsIn(piece, count);
            int end = subject.pieceEnd(piece, count);
            int start = rarestStart(pattern, subject.pieceStart(piece, count), end, gram + edits);
            int id = pieces.size();
            pieces.add(LongList.pack(index, start));
            return new GramNeighbours(pattern.sets, end, gram, subject.classes(), subject.bound(), key -> {
                        keys.add(key, id);
                        return keys.size() < most;
                    })
                    .listFrom(start, edits);
        }

        /** Any stretch of a piece has no more edits than the piece, so the one that matches least of the text is used. */
        private int rarestStart(IndexedPattern pattern, int from, int to, int width) {
            SymbolClasses classes = pattern.subject.classes();
            int rarest = from;
            double relative = 1;
            for (int start = from + 1; start <= Math.min(to - width, from + Long.SIZE); start++) {
                relative *= classes.share(pattern.sets[start + width - 1]) / classes.share(pattern.sets[start - 1]);
                if (relative < 1) {
                    rarest = start;
                    relative = 1;
                }
                work.tick(10);
            }
            return rarest;
        }

        @Override
        public boolean accept(int piece, int gramStart) {
            int index = LongList.major(pieces.get(piece));
            int start = gramStart - LongList.minor(pieces.get(piece));
            if (hitsLeft[index] > 0) {
                work.tick(STEPS_PER_HIT);
                if (--hitsLeft[index] == 0 || screen.passes(index, start) && !addPlace(group.get(index), start)) {
                    giveUp(index);
                }
            }
            if (work.steps() > lastStep) {
                giveUp();
            }
            return givenUp < group.size();
        }

        /** Returns whether there is room for more. */
        private boolean addPlace(IndexedPattern pattern, int start) {
            places += pattern.addPlace(start) ? 1 : 0;
            return places <= MOST_PLACES || pattern.places() <= MOST_PLACES / size();
        }

        private void giveUp(int index) {
            givenUp += group.get(index).plan == null ? 0 : 1;
            group.get(index).plan = null;
            hitsLeft[index] = 0;
        }

        void giveUp() {
            IntStream.range(0, group.size()).forEach(this::giveUp);
        }
    }
}

package io.nearmatch.core.search.filter.index;

import io.nearmatch.core.LongList;
import io.nearmatch.core.Work;
import io.nearmatch.core.search.Haystack;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One pass over a text, for patterns that have one length of gram. A pattern whose hits take longer than a scan for it
 * would, or pile up, is given up.
 *
 * <p>Neighbouring pieces form segments that fit a machine word. Some segment of a match is within its pieces' shares, and
 * some piece of that segment within its own, so a hit is screened by its segment alone (Navarro and Baeza-Yates, 1999).
 */
final class PatternReading implements GramTable.Hits {
    private static final int STEPS_PER_HIT = 100;

    private final Haystack haystack;
    private final List<IndexedPattern> patterns;
    private final int gram;
    private final Work work;
    private final GramTable keys;
    private final HitScreen screen;

    /** For each piece, its segment and its own start in that. */
    private final LongList pieces;

    /** For each segment, its pattern and its own start in that. */
    private final LongList segments;

    private final int[] hitsLeft;
    private final long lastStep;
    private final int fairPlaces;
    private int placesLeft;
    private int givenUp;

    /** Once {@code mostPlaces} are found, only patterns that have less than their share of them go on. */
    PatternReading(Haystack haystack, List<IndexedPattern> patterns, int gram, int mostPlaces, Work work) {
        this.haystack = haystack;
        this.patterns = patterns;
        this.gram = gram;
        this.work = work;
        this.keys = new GramTable(haystack.symbolClasses(), gram, work);
        this.screen = new HitScreen(haystack, work);
        this.pieces = new LongList(work);
        this.segments = new LongList(work);
        this.placesLeft = mostPlaces;
        this.fairPlaces = mostPlaces / patterns.size();
        this.hitsLeft = work.ints(patterns.size());
        Arrays.setAll(hitsLeft, index -> patterns.get(index).affordableHits());
        this.lastStep = (long) (work.steps()
                + patterns.stream().mapToDouble(pattern -> pattern.patience).sum());
    }

    void read() {
        for (int index = 0; index < patterns.size(); index++) {
            GramPlan plan = patterns.get(index).plan;
            if (plan != null && !addSegments(index, plan.pieces())) {
                giveUp(index);
            }
        }
        keys.find(haystack.symbols(), this);
    }

    /** Returns whether the keys fitted, which a plan only estimates. */
    private boolean addSegments(int index, int count) {
        IndexedPattern pattern = patterns.get(index);
        GramPlan.Subject subject = pattern.subject;
        int mostKeys = Math.min(keys.size() + GramPlan.MOST_KEYS, 2 * PatternChunk.MOST_KEYS);
        boolean fitted = true;
        for (int piece = 0; fitted && piece < count; ) {
            int from = subject.pieceStart(piece, count);
            int to;
            int edits = -1;
            segments.add(LongList.pack(index, from));
            do {
                to = Math.min(from + Long.SIZE, subject.pieceEnd(piece, count));
                int share = subject.editsIn(piece, count);
                int start = pattern.rarestStart(subject.pieceStart(piece, count), to, gram + share, work);
                int id = pieces.size();
                pieces.add(LongList.pack(segments.size() - 1, start - from));
                GramNeighbours neighbours =
                        new GramNeighbours(pattern.sets, to, gram, subject.classes(), subject.bound(), key -> {
                            keys.add(key, id);
                            return keys.size() < mostKeys;
                        });
                fitted = keys.size() < mostKeys && neighbours.listFrom(start, share);
                edits += share + 1;
            } while (fitted && ++piece < count && subject.pieceEnd(piece, count) - from <= Long.SIZE);
            screen.add(pattern, from, to, edits);
        }
        return fitted;
    }

    @Override
    public boolean accept(int piece, int gramStart) {
        int segment = LongList.major(pieces.get(piece));
        int start = gramStart - LongList.minor(pieces.get(piece));
        int index = LongList.major(segments.get(segment));
        if (hitsLeft[index] > 0) {
            work.tick(STEPS_PER_HIT);
            if (--hitsLeft[index] == 0) {
                giveUp(index);
            } else if (screen.passes(segment, start)) {
                addPlace(index, start - LongList.minor(segments.get(segment)));
            }
        }
        if (work.steps() > lastStep) {
            IntStream.range(0, patterns.size()).forEach(this::giveUp);
        }
        return givenUp < patterns.size();
    }

    private void addPlace(int index, int start) {
        IndexedPattern pattern = patterns.get(index);
        hitsLeft[index] -= pattern.hitsToVerify(start);
        placesLeft -= pattern.addPlace(start) ? 1 : 0;
        if (hitsLeft[index] <= 0 || placesLeft < 0 && pattern.places() > fairPlaces) {
            giveUp(index);
        }
    }

    private void giveUp(int index) {
        givenUp += patterns.get(index).plan == null ? 0 : 1;
        patterns.get(index).plan = null;
        hitsLeft[index] = 0;
    }
}

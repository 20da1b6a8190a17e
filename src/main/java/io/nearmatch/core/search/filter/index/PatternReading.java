package io.nearmatch.core.search.filter.index;

import io.nearmatch.core.LongList;
import io.nearmatch.core.Parallel;
import io.nearmatch.core.Work;
import io.nearmatch.core.search.Haystack;
import io.nearmatch.core.search.Waves;
import io.nearmatch.core.text.SymbolSource;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * One pass over a text, for patterns that have one length of gram. A pattern whose hits take longer than a scan for it
 * would, or pile up, is given up.
 *
 * <p>Neighbouring pieces form sections that fit a machine word. Some section of a match is within its pieces' shares, and
 * some piece of that section within its own, so a hit is screened by its section alone (Navarro and Baeza-Yates, 1999).
 */
final class PatternReading {
    private static final int STEPS_PER_HIT = 100;
    private static final int KEYS_PER_PART = 4096;
    private static final int LARGEST_WAVE = 128;

    /** A part's accounts of all the patterns should cost little beside its symbols. */
    private static final int LEAST_SYMBOLS_PER_PATTERN = 16;

    /** A piece of a pattern, whose grams start at {@code start} and may reach up to {@code end}. */
    private record PatternPiece(int pattern, int start, int end, int edits) {}

    private final Haystack haystack;
    private final List<IndexedPattern> patterns;
    private final int gram;
    private final Work work;
    private final GramTable table;
    private final HitScreen screen;
    private final List<PatternPiece> pieces = new ArrayList<>();

    /** For each piece, its section and its own start in that. */
    private final LongList placesOfPieces;

    /** For each section, its pattern and its own start in that. */
    private final LongList sections;

    // These change only between waves.
    private final int[] hitsLeft;
    private final int fairPlaces;
    private int placesLeft;
    private double stepsLeft;
    private int active;

    /** Once {@code mostPlaces} are found, only patterns that have less than their share of them go on. */
    PatternReading(Haystack haystack, List<IndexedPattern> patterns, int gram, int mostPlaces, Work work) {
        this.haystack = haystack;
        this.patterns = patterns;
        this.gram = gram;
        this.work = work;
        this.table = new GramTable(haystack.symbolClasses(), gram);
        this.screen = new HitScreen(haystack, work);
        this.placesOfPieces = new LongList(work);
        this.sections = new LongList(work);
        this.placesLeft = mostPlaces;
        this.fairPlaces = mostPlaces / patterns.size();
        this.hitsLeft = work.ints(patterns.size());
        this.active = patterns.size();
        Arrays.setAll(hitsLeft, index -> patterns.get(index).affordableHits());
        this.stepsLeft =
                patterns.stream().mapToDouble(pattern -> pattern.patience).sum();
    }

    void read() {
        fillTable();
        int length = Math.max(1 + haystack.segmentLength() / 32, LEAST_SYMBOLS_PER_PATTERN * patterns.size());
        Waves.run(
                -Math.floorDiv(-haystack.length(), length),
                (from, to, scratch) -> {
                    PartHits[] parts = new PartHits[to - from];
                    Parallel.run(parts.length, scratch, HitTally::new, (tally, index) -> {
                        int start = (from + index) * length;
                        parts[index] =
                                tally.read(start, start + Math.min(length, haystack.length() - start), parts.length);
                    });
                    Arrays.stream(parts).forEach(this::merge);
                    return active > 0 ? LARGEST_WAVE : 0;
                },
                work);
        patterns.forEach(IndexedPattern::sortPlaces);
    }

    /** Plans only estimate their keys, so a run of patterns may list twice its share of a full table, and no more. */
    private void fillTable() {
        LongList runs = new LongList(work);
        List<Double> planned = new ArrayList<>();
        double keys = 0;
        for (int index = 0, first = 0; index < patterns.size(); index++) {
            GramPlan plan = Objects.requireNonNull(patterns.get(index).plan);
            addSections(index, plan.pieces());
            keys += plan.keys();
            if (keys >= KEYS_PER_PART || index == patterns.size() - 1) {
                runs.add(LongList.pack(first, pieces.size()));
                planned.add(keys);
                first = pieces.size();
                keys = 0;
            }
        }
        double allowance = 2.0
                * PatternChunk.MOST_KEYS
                / planned.stream().mapToDouble(Double::doubleValue).sum();
        boolean[] overflowed = new boolean[patterns.size()];
        try (Work.Scope scratch = work.scope()) {
            long before = work.steps();
            table.fill(
                    Parallel.map(
                            runs.size(),
                            scratch,
                            (own, run) -> keys(runs.get(run), allowance * planned.get(run), overflowed, own)),
                    work);
            stepsLeft -= work.steps() - before;
        }
        IntStream.range(0, overflowed.length).filter(index -> overflowed[index]).forEach(this::giveUp);
    }

    private void addSections(int index, int count) {
        IndexedPattern pattern = patterns.get(index);
        GramPlan.Subject subject = pattern.subject;
        work.reserve(32L * count);
        for (int piece = 0; piece < count; ) {
            int from = subject.pieceStart(piece, count);
            int to;
            int edits = -1;
            sections.add(LongList.pack(index, from));
            do {
                to = Math.min(from + Long.SIZE, subject.pieceEnd(piece, count));
                int share = subject.editsIn(piece, count);
                int start = pattern.rarestStart(subject.pieceStart(piece, count), to, gram + share, work);
                pieces.add(new PatternPiece(index, start, to, share));
                placesOfPieces.add(LongList.pack(sections.size() - 1, start - from));
                edits += share + 1;
            } while (++piece < count && subject.pieceEnd(piece, count) - from <= Long.SIZE);
            screen.add(pattern, from, to, edits);
        }
    }

    private LongList keys(long run, double most, boolean[] overflowed, Work own) {
        LongList keys = new LongList(own);
        for (int next = LongList.major(run), firstKey = 0; next < LongList.minor(run); next++) {
            int id = next;
            PatternPiece piece = pieces.get(id);
            IndexedPattern pattern = patterns.get(piece.pattern());
            firstKey = id > 0 && pieces.get(id - 1).pattern() == piece.pattern() ? firstKey : keys.size();
            int mostKeys = (int) Math.min(firstKey + GramPlan.MOST_KEYS, most);
            GramNeighbours neighbours = new GramNeighbours(
                    pattern.sets, piece.end(), gram, pattern.subject.classes(), pattern.subject.bound(), key -> {
                        keys.add(table.keyOf(key, id));
                        own.tick(25);
                        return keys.size() < mostKeys;
                    });
            if (keys.size() >= mostKeys || !neighbours.listFrom(piece.start(), piece.edits())) {
                overflowed[piece.pattern()] = true;
            }
        }
        return keys;
    }

    /** What one stretch of the text gave: each pattern's places, and its hits, both packed after its index. */
    private record PartHits(LongList places, LongList hits, long steps) {}

    private void merge(PartHits part) {
        for (int i = 0; i < part.hits().size(); i++) {
            int index = LongList.major(part.hits().get(i));
            hitsLeft[index] -= LongList.minor(part.hits().get(i));
            if (hitsLeft[index] <= 0) {
                giveUp(index);
            }
        }
        for (int i = 0; i < part.places().size(); i++) {
            int index = LongList.major(part.places().get(i));
            if (hitsLeft[index] > 0) {
                patterns.get(index).addPlace(LongList.minor(part.places().get(i)));
                if (--placesLeft < 0 && patterns.get(index).places() > fairPlaces) {
                    giveUp(index);
                }
            }
        }
        work.tick(10L * (part.hits().size() + part.places().size()));
        stepsLeft -= part.steps();
        if (stepsLeft < 0) {
            IntStream.range(0, patterns.size()).forEach(this::giveUp);
        }
    }

    private void giveUp(int index) {
        active -= patterns.get(index).plan == null ? 0 : 1;
        patterns.get(index).plan = null;
        hitsLeft[index] = 0;
    }

    /** One worker's account of the stretch that it is reading. */
    private final class HitTally implements GramTable.Hits {
        private final Work own;
        private final GramTable.GramReader reader;
        private final int[] hits;
        private final int[] placeCounts;
        private final int[] lastCentres;
        private SymbolSource.LowBytes text = new SymbolSource.LowBytes(new byte[0], 0);
        private LongList places;
        private int partsInWave;
        private long firstStep;

        HitTally(Work own) {
            this.own = own;
            this.reader = table.new GramReader(own);
            this.hits = own.ints(patterns.size());
            this.placeCounts = own.ints(hits.length);
            this.lastCentres = own.ints(hits.length);
            this.places = new LongList(own);
        }

        PartHits read(int from, int to, int waveSize) {
            Arrays.fill(hits, 0);
            Arrays.fill(placeCounts, 0);
            places = new LongList(own);
            partsInWave = waveSize;
            firstStep = own.steps();
            try (Work.Scope scratch = own.scope()) {
                int margin = 2 * HitScreen.REACH;
                text = haystack.text()
                        .lowBytes(Math.max(0, from - margin), to + Math.min(margin, haystack.length() - to), scratch);
                reader.find(text, from, to, to == haystack.length(), this);
            }
            LongList used = new LongList(own);
            for (int index = 0; index < hits.length; index++) {
                if (hits[index] > 0) {
                    used.add(LongList.pack(index, hits[index]));
                }
            }
            return new PartHits(places, used, own.steps() - firstStep);
        }

        @Override
        public boolean accept(int piece, int gramStart) {
            int section = LongList.major(placesOfPieces.get(piece));
            int start = gramStart - LongList.minor(placesOfPieces.get(piece));
            int index = LongList.major(sections.get(section));
            if (hits[index] < hitsLeft[index]) {
                own.tick(STEPS_PER_HIT);
                if (++hits[index] < hitsLeft[index] && screen.passes(section, start, text, own)) {
                    addPlace(index, start - LongList.minor(sections.get(section)));
                }
            } else {
                own.tick(5);
            }
            return own.steps() - firstStep <= stepsLeft;
        }

        /** A place that lies in the stretch of the one before costs nothing more to verify. */
        private void addPlace(int index, int start) {
            IndexedPattern pattern = patterns.get(index);
            int centre = (int) Math.min(Integer.MAX_VALUE, Math.max(0, (long) start + pattern.sets.length));
            boolean first = placeCounts[index] == 0;
            if (!first && centre == lastCentres[index]) {
                return;
            }
            hits[index] += first || start > lastCentres[index]
                    ? Math.min(pattern.hitsToVerify(), hitsLeft[index] - hits[index])
                    : 0;
            lastCentres[index] = centre;
            places.add(LongList.pack(index, centre));
            // The wave's parts together hold no more places than the pass may have.
            if (++placeCounts[index] > fairPlaces / partsInWave
                    && places.size() > (long) fairPlaces * hits.length / partsInWave) {
                hits[index] = hitsLeft[index];
            }
        }
    }
}

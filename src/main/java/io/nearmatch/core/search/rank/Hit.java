package io.nearmatch.core.search.rank;

import io.nearmatch.core.distance.Section;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A candidate in folded positions, counted over all records. On a circle its end may lie past its record's.
 *
 * @param tie what {@link TieBreaks} ranks it by; 0 is the best
 * @param misfit how far its length is from the pattern's
 * @param sections how a needle with a {@code Form} is aligned, if that is wanted
 * @param overhang null unless only a piece of the needle lies in the record
 */
public record Hit(
        long distance,
        long tie,
        int misfit,
        int start,
        int end,
        boolean minusStrand,
        @Nullable List<Section> sections,
        @Nullable Overhang overhang) {
    /** The piece {@code [from, to)}, counted in the pattern as sent. */
    public record Overhang(int from, int to) {}

    public static final int BYTES = 64;
    private static final int BYTES_PER_SECTION = 48;

    /** The part of the rank that does not depend on where a hit lies. */
    public static final Comparator<Hit> MERIT = Hit::compareMerit;

    /** The manual's rank. Positions run through the records in order, so the record ranks before the start. */
    public static final Comparator<Hit> RANK = (a, b) -> {
        int merit = compareMerit(a, b);
        if (merit != 0) {
            return merit;
        }
        int place = a.start != b.start ? Integer.compare(a.start, b.start) : compareEnds(a, b);
        // The piece that runs off the start side is the pattern's end.
        return place != 0 || a.overhang == null || b.overhang == null
                ? place
                : Integer.compare(b.overhang.from, a.overhang.from);
    };

    public static final Comparator<Hit> LISTING = Hit::compareEnds;

    public Hit(long distance, int misfit, int start, int end, boolean minusStrand, @Nullable List<Section> sections) {
        this(distance, 0, misfit, start, end, minusStrand, sections, null);
    }

    Hit withTie(long newTie) {
        return new Hit(distance, newTie, misfit, start, end, minusStrand, sections, overhang);
    }

    /** The same span, where it starts in another text. */
    public Hit movedTo(int newStart) {
        List<Section> moved = sections == null
                ? null
                : sections.stream()
                        .map(section -> section.shifted(start - newStart))
                        .toList();
        return new Hit(distance, tie, misfit, newStart, newStart + end - start, minusStrand, moved, overhang);
    }

    /** Whether nothing at its distance that ends later can outrank it. */
    public boolean isIdeal() {
        return tie == 0 && misfit == 0 && overhang == null;
    }

    /** What to charge for keeping it. */
    public long bytes() {
        return BYTES + (sections == null ? 0 : (long) BYTES_PER_SECTION * sections.size());
    }

    private static int compareMerit(Hit a, Hit b) {
        if (a.overhang == null != (b.overhang == null)) {
            return a.overhang == null ? -1 : 1;
        }
        if (a.distance != b.distance) {
            return Long.compare(a.distance, b.distance);
        }
        return a.tie != b.tie ? Long.compare(a.tie, b.tie) : Integer.compare(a.misfit, b.misfit);
    }

    private static int compareEnds(Hit a, Hit b) {
        return a.end != b.end ? Integer.compare(a.end, b.end) : Boolean.compare(a.minusStrand, b.minusStrand);
    }
}

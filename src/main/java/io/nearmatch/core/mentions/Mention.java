package io.nearmatch.core.mentions;

import io.nearmatch.core.Work;
import java.util.Comparator;

/**
 * An entry's candidate, in folded positions.
 *
 * @param loss minus what it ranks by, in thousandths: the entry's length less the distance, or the span's if that is less
 */
record Mention(int entry, int start, int end, long distance, long loss, int misfit) {
    /** The manual's rank. */
    static final Comparator<Mention> RANK = (a, b) -> {
        if (a.loss != b.loss || a.distance != b.distance) {
            return a.loss != b.loss ? Long.compare(a.loss, b.loss) : Long.compare(a.distance, b.distance);
        }
        if (a.start != b.start) {
            return Integer.compare(a.start, b.start);
        }
        return a.end != b.end ? Integer.compare(a.end, b.end) : Integer.compare(a.entry, b.entry);
    };

    static final Comparator<Mention> LISTING = Comparator.comparingInt(Mention::end)
            .thenComparingInt(Mention::start)
            .thenComparingInt(Mention::entry);

    /** One entry's spans with one end are next to each other, and the one that is its candidate comes first. */
    static final Comparator<Mention> BY_ENTRY_AND_END = (a, b) -> {
        if (a.entry != b.entry || a.end != b.end) {
            return a.entry != b.entry ? Integer.compare(a.entry, b.entry) : Integer.compare(a.end, b.end);
        }
        if (a.distance != b.distance) {
            return Long.compare(a.distance, b.distance);
        }
        return a.misfit != b.misfit ? Integer.compare(a.misfit, b.misfit) : Integer.compare(b.start, a.start);
    };

    /** The same order, for a sort that keeps to the job's deadline. */
    static Comparator<Mention> ticking(Comparator<Mention> order, Work work) {
        return (a, b) -> {
            work.tick(10);
            return order.compare(a, b);
        };
    }
}

package io.nearmatch.core.search;

import io.nearmatch.core.LongList;
import io.nearmatch.core.cost.Costs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The parts of a pattern with gaps that are searched for first: the longest, and as many more as a loose bound needs. They
 * share the bound by their lengths, so in any match one of them is within its share.
 */
public final class Anchors {
    private static final int MOST = 8;

    /** Up to this much of the bound for each symbol, a part is rare. */
    private static final long TELLING = Costs.UNIT / 4;

    public record Anchor(int part, Needle needle) {}

    private Anchors() {}

    /** The longest comes first. */
    public static List<Anchor> of(Needle whole) {
        long[] longestFirst = new long[MOST + 1];
        Arrays.fill(longestFirst, Long.MAX_VALUE);
        for (int part = 0; part < whole.form().parts(); part++) {
            longestFirst[MOST] = LongList.pack(Integer.MAX_VALUE - whole.partLength(part), part);
            if (longestFirst[MOST] < longestFirst[MOST - 1]) {
                Arrays.sort(longestFirst);
            }
        }
        int count = 0;
        long length = 0;
        do {
            length += whole.partLength(LongList.minor(longestFirst[count++]));
        } while (count < Math.min(MOST, whole.form().parts()) && whole.bound() > TELLING * length);

        List<Anchor> anchors = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            int part = LongList.minor(longestFirst[i]);
            long share = count == 1
                    ? whole.bound()
                    : (long) Math.ceil((double) whole.bound() * whole.partLength(part) / length);
            anchors.add(new Anchor(
                    part, whole.part(part, Math.min(share, whole.form().partBound()))));
        }
        return anchors;
    }
}

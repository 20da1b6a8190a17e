package io.nearmatch.core.clusters;

import io.nearmatch.core.IntTable;
import io.nearmatch.core.LongList;
import io.nearmatch.core.Work;
import io.nearmatch.core.list.Dictionary;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/** A list with each folded string once, from the shortest to the longest. Engines know these by their places. */
final class DistinctEntries {
    static final int LEFT_OUT = -1;

    private static final int BYTES_PER_RUN = 40;

    /** The places {@code [from, to)}, which hold the entries of one length. */
    record Run(int from, int to, int length) {
        int size() {
            return to - from;
        }
    }

    final Dictionary dictionary;
    final List<Run> runs = new ArrayList<>();

    /** For each index of the list, its place. */
    private final int[] places;

    /** For each place, the first index that has it. */
    private final int[] origins;

    /** Missing entries are left out, and so are those that are like nothing, not even each other. */
    DistinctEntries(Dictionary list, IntPredicate likeNothing, Work work) {
        this.places = work.ints(list.size());
        try (Work.Scope scratch = work.scope()) {
            int[] firsts = firstEqual(list, likeNothing, scratch);
            LongList byLength = new LongList(scratch);
            for (int index = 0; index < firsts.length; index++) {
                if (firsts[index] == index) {
                    byLength.add(LongList.pack(list.length(index), index));
                }
            }
            byLength.sort();
            this.origins = work.ints(byLength.size());
            Arrays.setAll(origins, place -> LongList.minor(byLength.get(place)));
            for (int place = 0; place < origins.length; place++) {
                places[origins[place]] = place;
            }
            Arrays.setAll(places, index -> firsts[index] == LEFT_OUT ? LEFT_OUT : places[firsts[index]]);
        }
        this.dictionary = list.select(origins, work);
        for (int from = 0, to = 0; from < origins.length; from = to) {
            while (to < origins.length && dictionary.length(to) == dictionary.length(from)) {
                to++;
            }
            work.reserve(BYTES_PER_RUN);
            runs.add(new Run(from, to, dictionary.length(from)));
        }
    }

    private static int[] firstEqual(Dictionary list, IntPredicate likeNothing, Work work) {
        int[] firsts = work.ints(list.size());
        IntTable seen = IntTable.ofHashes(list.size(), work);
        for (int index = 0; index < firsts.length; index++) {
            if (list.isMissing(index) || likeNothing.test(index)) {
                firsts[index] = LEFT_OUT;
                continue;
            }
            int entry = index;
            firsts[index] = seen.putIfAbsent(hash(list, index), first -> areEqual(list, first, entry), index, work);
            work.tick(50 + 3L * list.length(index));
        }
        return firsts;
    }

    private static long hash(Dictionary list, int index) {
        long hash = 0;
        for (int at = 0; at < list.length(index); at++) {
            hash = IntTable.extend(hash, list.symbolAt(index, at));
        }
        return hash;
    }

    private static boolean areEqual(Dictionary list, int first, int second) {
        return list.length(first) == list.length(second)
                && list.symbols().repeats(list.start(first), list.start(second), list.length(first));
    }

    int size() {
        return origins.length;
    }

    /** Or {@link #LEFT_OUT}. */
    int place(int index) {
        return places[index];
    }

    int origin(int place) {
        return origins[place];
    }
}

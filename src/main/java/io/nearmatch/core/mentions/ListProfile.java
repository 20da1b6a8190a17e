package io.nearmatch.core.mentions;

import io.nearmatch.core.Work;
import io.nearmatch.core.list.Dictionary;
import java.util.Arrays;
import java.util.stream.IntStream;

/** What plans and estimates need to know of a list, so that a request does not have to go through its entries. */
final class ListProfile {
    private static final int SAMPLED_SYMBOLS = 256;

    /** Those of the entries that are not empty, rising. A length's place here is its rank. */
    final int[] lengths;

    /** By rank, how many entries have the length. */
    final int[] counts;

    /** The chance that two of the list's symbols are equal. */
    final double agreement;

    ListProfile(Dictionary dictionary, Work work) {
        try (Work.Scope scratch = work.scope()) {
            int[] byLength = scratch.ints(dictionary.longest() + 1L);
            for (int entry = 0; entry < dictionary.size(); entry++) {
                byLength[dictionary.length(entry)]++;
            }
            work.tick((long) dictionary.size() + byLength.length);
            this.lengths = IntStream.range(1, byLength.length)
                    .filter(length -> byLength[length] > 0)
                    .toArray();
            this.counts = Arrays.stream(lengths).map(length -> byLength[length]).toArray();
            work.reserve(2L * Integer.BYTES * lengths.length);
        }
        int[] sample = dictionary.symbols().sample(SAMPLED_SYMBOLS);
        Arrays.sort(sample);
        int equalPairs = 0;
        for (int i = 1, earlier = 0; i < sample.length; i++) {
            earlier = sample[i] == sample[i - 1] ? earlier + 1 : 0;
            equalPairs += earlier;
        }
        this.agreement = (equalPairs + 1.0) / (sample.length * (sample.length - 1) / 2.0 + 1);
    }

    int longerThan(int length) {
        int count = 0;
        for (int rank = lengths.length - 1; rank >= 0 && lengths[rank] > length; rank--) {
            count += counts[rank];
        }
        return count;
    }
}

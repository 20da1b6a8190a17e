package io.nearmatch.core.duplicates;

import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Costs;
import io.nearmatch.core.duplicates.Criteria.PassageLimits;
import io.nearmatch.core.text.Symbols;
import java.util.Arrays;

/** Algorithm 2.1 as published, the baseline: a full table for every window and substring. O(text × pattern⁴) time. */
public final class Luciv extends WindowSearch {
    @Override
    public String name() {
        return "luciv";
    }

    @Override
    public String description() {
        return "The slow published baseline, with the answer of semi-local. Serves similarity alone, without scoring or lengths.";
    }

    @Override
    void pick(Symbols text, int from, int to, int[] pattern, PassageLimits thresholds, WindowPicks picks, Work work) {
        int width = thresholds.maxLength();
        work.expect((to - from - width + 1.0) * width * pattern.length);
        int[] row = work.ints(pattern.length + 1L);
        for (int window = from; window + width <= to; window++) {
            Passage best = measure(text, window, window + width, pattern, row, work);
            if (best.score() < thresholds.minScore()) {
                continue;
            }
            for (int length = thresholds.minLength(); length < width; length++) {
                for (int start = window; start + length <= window + width; start++) {
                    Passage passage = measure(text, start, start + length, pattern, row, work);
                    best = Passage.RANK.compare(passage, best) < 0 ? passage : best;
                }
            }
            picks.add(window, best);
        }
        work.release((long) Integer.BYTES * row.length);
    }

    private static Passage measure(Symbols text, int start, int end, int[] pattern, int[] row, Work work) {
        Arrays.fill(row, 0);
        for (int i = start; i < end; i++) {
            int symbol = text.at(i);
            int diagonal = 0;
            for (int j = 0; j < pattern.length; j++) {
                int above = row[j + 1];
                row[j + 1] = symbol == pattern[j] ? diagonal + 1 : Math.max(above, row[j]);
                diagonal = above;
            }
            work.tick(pattern.length);
        }
        return new Passage(start, end, (2L * row[pattern.length] - pattern.length - (end - start)) * Costs.UNIT);
    }
}

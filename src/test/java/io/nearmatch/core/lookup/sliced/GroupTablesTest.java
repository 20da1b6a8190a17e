package io.nearmatch.core.lookup.sliced;

import static org.assertj.core.api.Assertions.assertThat;

import io.nearmatch.core.PlainDistance;
import io.nearmatch.core.RandomCases;
import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Bound;
import io.nearmatch.core.cost.Costs;
import io.nearmatch.core.cost.Metric;
import io.nearmatch.core.cost.UnitBound;
import io.nearmatch.core.list.Dictionary;
import io.nearmatch.core.list.SlicedEntries;
import io.nearmatch.core.simd.entry.EntryKernel;
import io.nearmatch.core.text.fold.Folding;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class GroupTablesTest {
    @Property(tries = 120)
    void bothTwinsCountExactlyTheEntriesWithinTheBound(@ForAll long seed) {
        RandomCases cases = new RandomCases(seed);
        String pattern = cases.string(20 + cases.random.nextInt(50));
        List<String> entries = Stream.generate(() -> cases.mutated(pattern, cases.random.nextInt(15)))
                .limit(cases.pick(List.of(20, 65, 600)))
                .toList();
        int[] symbols = pattern.codePoints().toArray();
        Costs costs = cases.pick(List.of(Metric.LEVENSHTEIN, Metric.OSA, Metric.INDEL, Metric.HAMMING))
                .model()
                .forPattern(symbols.length);
        long bound = cases.pick(List.of(0L, 3000L, 8500L, Bound.UNBOUNDED));
        Map<Integer, Long> expected = new HashMap<>();
        for (int i = 0; i < entries.size(); i++) {
            expected.put(i, PlainDistance.of(entries.get(i).codePoints().toArray(), symbols, costs));
        }
        expected.values().removeIf(distance -> distance > bound);

        Work work = Work.unlimited();
        Dictionary dictionary = new Dictionary(entries, Folding.NFC, work);
        for (EntryKernel kernel : List.of(EntryKernel.SCALAR, EntryKernel.BEST)) {
            SlicedEntries sliced = new SlicedEntries(dictionary, kernel, work);
            GroupTables tables =
                    new GroupTables(sliced, symbols, costs, UnitBound.of(costs, symbols.length, bound), work);
            Map<Integer, Long> counted = new HashMap<>();
            for (SlicedEntries.Group group : sliced.groups()) {
                tables.count(group, bound, (entry, edits) -> counted.put(entry, edits * Costs.UNIT));
            }
            counted.keySet().removeIf(entry -> costs.forcedGaps(dictionary.length(entry), symbols.length) > bound);
            assertThat(counted).isEqualTo(expected);
        }
    }
}

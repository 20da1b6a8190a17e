package io.nearmatch.bench;

import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Bound;
import io.nearmatch.core.cost.Costs;
import io.nearmatch.core.cost.Metric;
import io.nearmatch.core.list.Dictionary;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;

/** The lookups of the {@link AutoGrid}: short and long entries, inline and as a corpus, under three kinds of bound. */
final class LookupCases {
    private static final int TIGHT_BOUND = 2;
    private static final int CORPUS_PATTERNS = 10;

    /** Cases with more cells than this, over all entries and patterns, would take the slowest engine seconds. */
    private static final double MOST_CELLS = 1e9;

    private static final double MOST_WEIGHTED_CELLS = 3e7;

    private final List<AutoCase> cases = new ArrayList<>();

    List<AutoCase> all() {
        add("words", Inputs.words(), 30_000);
        add("barcodes", EntryList.BARCODES.entries(), 30_000);
        add("names", EntryList.NAMES.entries(), 10_000);
        add("URLs", EntryList.URLS.entries(), 5000);
        add("verses", EntryList.VERSES.entries(), 3000);
        return cases;
    }

    private void add(String kind, List<String> all, int largest) {
        List<String> shuffled = new ArrayList<>(all);
        Collections.shuffle(shuffled, new Random(1));
        for (int size : new int[] {20, 1000, largest}) {
            List<String> entries = List.copyOf(shuffled.subList(0, size));
            for (int patterns : new int[] {1, 30, 300}) {
                add(size + " " + kind + " inline", entries, () -> Jobs.dictionary(entries), patterns);
            }
            if (size == largest) {
                Dictionary corpus = Jobs.dictionary(entries);
                corpus.index(Work.unlimited());
                add("a corpus of " + size + " " + kind, entries, () -> corpus, CORPUS_PATTERNS);
            }
        }
    }

    private void add(String list, List<String> entries, Supplier<Dictionary> dictionary, int count) {
        List<String> patterns = Inputs.edited(entries, count, length -> Math.max(1, length / 8));
        double length = entries.stream().mapToInt(String::length).average().orElseThrow();
        double cells = length * length * entries.size() * count;
        int loose = (int) Math.ceil(0.4 * length);
        for (Metric metric : List.of(Metric.OSA, Metric.TYPO)) {
            if (cells > (metric.equals(Metric.TYPO) ? MOST_WEIGHTED_CELLS : MOST_CELLS)) {
                continue;
            }
            String label = list + ", " + count + (count == 1 ? " pattern, `" : " patterns, `") + metric.name() + "`, ";
            for (int k : new int[] {TIGHT_BOUND, loose}) {
                add(label + "k = " + k, dictionary, metric, Bound.of(k * Costs.UNIT), patterns);
            }
            add(label + "no bound", dictionary, metric, Bound.NONE, patterns);
        }
    }

    private void add(String label, Supplier<Dictionary> dictionary, Metric metric, Bound bound, List<String> patterns) {
        cases.add(new AutoCase(
                "lookup",
                label,
                Jobs.LOOKUP,
                algorithm -> Jobs.topFive(dictionary.get(), algorithm, metric, bound, patterns)));
    }
}

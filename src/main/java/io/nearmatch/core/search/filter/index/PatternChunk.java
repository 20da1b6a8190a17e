package io.nearmatch.core.search.filter.index;

import io.nearmatch.core.Work;
import io.nearmatch.core.search.Haystack;
import io.nearmatch.core.search.Needle;
import io.nearmatch.core.search.SearchTimings;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;

/**
 * As many of a batch's patterns as one table of keys holds, after the text has been read for them: once for each length
 * of gram.
 */
final class PatternChunk {
    /** The table then takes about 10 MB, and its bitmap stays in the second-level cache. */
    static final int MOST_KEYS = 500_000;

    private static final int MOST_PATTERNS = 1 << 15;
    private static final int MOST_PLACES = 1 << 20;

    private final Haystack haystack;
    private final List<IndexedPattern> patterns = new ArrayList<>();

    /** Takes patterns from the list's start, in pairs, which may be strands. {@code patience} is how long another engine would take for one. */
    PatternChunk(Haystack haystack, List<Needle> needles, ToDoubleFunction<Needle> patience, Work work) {
        this.haystack = haystack;
        Map<Integer, List<IndexedPattern>> byGram = new TreeMap<>(Comparator.reverseOrder());
        for (double keys = 0;
                patterns.size() < needles.size()
                        && (keys < MOST_KEYS && patterns.size() < MOST_PATTERNS || patterns.size() % 2 == 1); ) {
            Needle needle = needles.get(patterns.size());
            IndexedPattern pattern = new IndexedPattern(haystack, needle, patience.applyAsDouble(needle), work);
            patterns.add(pattern);
            work.tick(2000);
            GramPlan plan = pattern.plan;
            if (plan == null || plan.nanos() > pattern.patience) {
                pattern.plan = null;
            } else {
                byGram.computeIfAbsent(plan.gram(), gram -> new ArrayList<>()).add(pattern);
                keys += plan.keys();
            }
        }
        List<Integer> grams = List.copyOf(byGram.keySet());
        for (int i = 0; i < grams.size(); i++) {
            List<IndexedPattern> group = byGram.getOrDefault(grams.get(i), List.of());
            List<IndexedPattern> shorter = i + 1 < grams.size() ? byGram.get(grams.get(i + 1)) : null;
            if (shorter != null && shorten(group, grams.get(i + 1), work)) {
                shorter.addAll(group);
            } else {
                read(group, grams.get(i), work);
            }
        }
    }

    int size() {
        return patterns.size();
    }

    IndexedPattern get(int index) {
        return patterns.get(index);
    }

    /** Replans a group with shorter grams, if their extra hits cost less than a pass of its own. */
    private boolean shorten(List<IndexedPattern> group, int gram, Work work) {
        List<GramPlan> plans = new ArrayList<>();
        double extra = 0;
        for (IndexedPattern pattern : group) {
            GramPlan old = pattern.plan;
            GramPlan plan = old == null ? null : old.shortenedTo(gram, pattern.subject);
            work.tick(200);
            if (old == null || plan == null) {
                return false;
            }
            extra += plan.nanos() - old.nanos();
            plans.add(plan);
        }
        if (extra > SearchTimings.INDEX_TEXT_SYMBOL * haystack.length()) {
            return false;
        }
        for (int i = 0; i < plans.size(); i++) {
            group.get(i).plan = plans.get(i);
        }
        return true;
    }

    private void read(List<IndexedPattern> group, int gram, Work work) {
        if (group.stream().mapToDouble(pattern -> pattern.patience).sum()
                <= SearchTimings.INDEX_TEXT_SYMBOL * haystack.length()) {
            group.forEach(pattern -> pattern.plan = null);
            return;
        }
        try (Work.Scope scratch = work.scope()) {
            int mostPlaces = (int) ((long) MOST_PLACES * group.size() / patterns.size());
            new PatternReading(haystack, group, gram, mostPlaces, scratch).read();
        }
    }
}

package io.nearmatch.core.duplicates;

import io.nearmatch.core.PlainScores;
import io.nearmatch.core.duplicates.Criteria.PassageLimits;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** The manual's definitions of the four searches, passage by passage. Results are in rank order. */
final class PlainDuplicates {
    private PlainDuplicates() {}

    static List<Passage> find(String algorithm, int[] text, int[] pattern, Criteria criteria) {
        boolean byWindow = algorithm.equals("luciv") || algorithm.equals("semi-local");
        PassageLimits limits = byWindow
                ? criteria.forWindows(pattern.length, text.length)
                : criteria.forPassages(pattern.length, text.length);
        PlainScores plain = new PlainScores(
                limits.scoring().match(),
                limits.scoring().mismatch(),
                limits.scoring().gap());
        List<List<Passage>> byStart = IntStream.range(0, text.length)
                .mapToObj(start -> {
                    long[] scores =
                            plain.prefixScores(pattern, text, start, Math.min(text.length, start + limits.maxLength()));
                    return IntStream.range(limits.minLength(), scores.length)
                            .mapToObj(length -> new Passage(start, start + length, scores[length]))
                            .toList();
                })
                .toList();
        return byWindow ? windows(byStart, limits) : disjoint(byStart, limits, algorithm.equals("smawk"));
    }

    private static List<Passage> disjoint(List<List<Passage>> byStart, PassageLimits limits, boolean onePerEnd) {
        List<Passage> taken = new ArrayList<>();
        Set<Integer> ends = new HashSet<>();
        byStart.stream()
                .flatMap(List::stream)
                .filter(passage -> passage.score() >= limits.minScore())
                .sorted(Passage.RANK)
                .filter(passage -> ends.add(passage.end()) || !onePerEnd)
                .forEachOrdered(passage -> {
                    if (taken.stream()
                            .allMatch(other -> passage.end() <= other.start() || other.end() <= passage.start())) {
                        taken.add(passage);
                    }
                });
        return taken;
    }

    private static List<Passage> windows(List<List<Passage>> byStart, PassageLimits limits) {
        Set<Passage> picks = new HashSet<>();
        int width = limits.maxLength();
        for (int window = 0; width >= limits.minLength() && window + width <= byStart.size(); window++) {
            int end = window + width;
            if (byStart.get(window).get(width - limits.minLength()).score() >= limits.minScore()) {
                picks.add(byStart.subList(window, end).stream()
                        .flatMap(List::stream)
                        .filter(passage -> passage.end() <= end)
                        .min(Passage.RANK)
                        .orElseThrow());
            }
        }
        return picks.stream()
                .filter(pick -> picks.stream()
                        .noneMatch(other ->
                                !other.equals(pick) && other.start() <= pick.start() && pick.end() <= other.end()))
                .sorted(Passage.RANK)
                .toList();
    }
}

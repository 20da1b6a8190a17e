package io.nearmatch.bench;

import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Metric;
import io.nearmatch.core.distance.StringPair;
import io.nearmatch.core.search.Report;
import io.nearmatch.core.search.SearchText;
import io.nearmatch.core.text.PackedStrings;
import io.nearmatch.core.text.span.FoldedText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** The searches and distances of the {@link AutoGrid}, over lengths, bounds and alphabets. */
final class TextCases {
    private static final int LONGEST_TEXT = 1 << 20;

    private record Errors(Metric metric, int k) {}

    private final List<AutoCase> cases = new ArrayList<>();

    List<AutoCase> all() {
        String english = Inputs.text("bible").substring(0, LONGEST_TEXT).replace('\n', ' ');
        int[] ideographs = IntStream.range(0, LONGEST_TEXT)
                .map(i -> 0x4E00 + english.charAt(i) * 97 + english.charAt(i / 2))
                .toArray();
        add("DNA", Inputs.text("genome").substring(0, LONGEST_TEXT));
        add("English", english);
        add("Cyrillic", Inputs.cyrillic(english));
        add("CJK", new String(ideographs, 0, LONGEST_TEXT));
        add("repetitive", "ACACACAT".repeat(LONGEST_TEXT / 8));
        return cases;
    }

    private void add(String name, String whole) {
        addSearches(name, whole);
        addDistances(name, whole);
    }

    private void addSearches(String name, String whole) {
        for (int n : new int[] {256, 4096, 65_536, LONGEST_TEXT}) {
            FoldedText text = Jobs.inline(whole.substring(0, n)).folded();
            for (int m : new int[] {8, 32, 120}) {
                for (Errors errors : List.of(
                        new Errors(Metric.LEVENSHTEIN, 0),
                        new Errors(Metric.HAMMING, Math.max(1, m / 10)),
                        new Errors(Metric.LEVENSHTEIN, Math.max(1, m / 10)),
                        new Errors(Metric.LEVENSHTEIN, m / 4),
                        new Errors(Metric.TYPO, Math.max(1, m / 16)))) {
                    String pattern = Inputs.mutated(
                            whole.substring(n / 3, n / 3 + m), Math.min(1, errors.k()), false, new Random(m));
                    // A new haystack each time, as for an inline text.
                    cases.add(new AutoCase(
                            "search",
                            name + ", n = " + n + ", m = " + m + ", `"
                                    + errors.metric().name() + "`, k = " + errors.k(),
                            Jobs.SEARCH,
                            algorithm -> Jobs.search(
                                    Jobs.searcher(
                                            new SearchText.Prose(text), errors.metric(), errors.k(), Report.DISJOINT),
                                    algorithm,
                                    pattern)));
                }
            }
        }
    }

    private void addDistances(String name, String whole) {
        for (int length : new int[] {8, 40, 200, 1000}) {
            for (Metric metric : List.of(Metric.LEVENSHTEIN, Metric.KEYBOARD, Metric.TYPO)) {
                for (int k : new int[] {2, length}) {
                    Random random = new Random(length);
                    List<StringPair> pairs =
                            Inputs.patterns(whole, Math.max(1, 800 / length), length, 0, false).stream()
                                    .map(pattern -> new StringPair(
                                            Inputs.mutated(pattern, 1 + length / 10, true, random), pattern))
                                    .toList();
                    PackedStrings packed = StringPair.pack(pairs, Work.unlimited());
                    cases.add(new AutoCase(
                            "distance",
                            name + ", length " + length + ", `" + metric.name() + "`, k = " + k,
                            Jobs.DISTANCE,
                            algorithm -> Arrays.asList(Jobs.matcher(algorithm, metric, k, pairs.size(), length)
                                    .matchAll(packed))));
                }
            }
        }
    }
}

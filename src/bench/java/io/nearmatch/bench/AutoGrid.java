package io.nearmatch.bench;

import io.nearmatch.core.Engine;
import io.nearmatch.core.Router;
import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Bound;
import io.nearmatch.core.cost.Metric;
import io.nearmatch.core.distance.DistanceJob;
import io.nearmatch.core.distance.PairMatcher;
import io.nearmatch.core.distance.StringPair;
import io.nearmatch.core.lookup.Dictionary;
import io.nearmatch.core.lookup.Lookup;
import io.nearmatch.core.lookup.LookupJob;
import io.nearmatch.core.search.Report;
import io.nearmatch.core.search.SearchJob;
import io.nearmatch.core.search.SearchText;
import io.nearmatch.core.search.Searcher;
import io.nearmatch.core.text.FoldedText;
import io.nearmatch.core.text.Folding;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How close {@code auto} comes to the best engine, over lengths, bounds and alphabets. It runs in this JVM. */
final class AutoGrid {
    private static final double TOLERANCE = 1.2;
    private static final long NANOS_PER_TURN = 1_000_000;
    private static final int TURNS = 11;

    /** Given an algorithm's name, the job runs and returns its answer. */
    private record Cell(String task, String label, List<String> engines, Function<String, Object> job) {}

    private final Map<String, String> texts = new LinkedHashMap<>();
    private final List<Cell> cells = new ArrayList<>();

    AutoGrid() {
        String english = Inputs.text("bible").substring(0, 1 << 20).replace('\n', ' ');
        texts.put("DNA", Inputs.text("genome").substring(0, english.length()));
        texts.put("English", english);
        texts.put(
                "Cyrillic",
                shifted(
                        english,
                        i -> Character.isLetter(english.charAt(i))
                                ? 0x3CF + Character.toLowerCase(english.charAt(i))
                                : english.charAt(i)));
        texts.put("CJK", shifted(english, i -> 0x4E00 + english.charAt(i) * 97 + english.charAt(i / 2)));
        texts.put("repetitive", "ACACACAT".repeat(english.length() / 8));
    }

    private static String shifted(String text, IntUnaryOperator symbolAt) {
        return new String(IntStream.range(0, text.length()).map(symbolAt).toArray(), 0, text.length());
    }

    void run() throws IOException {
        texts.forEach(this::addSearches);
        texts.forEach(this::addDistances);
        addLookups();
        // The first pass lets the compiler see every path.
        cells.forEach(AutoGrid::times);
        Table table = new Table("auto", List.of("Task", "Cases", "Within 20% of the best", "Worst", "Where"));
        Table details = new Table("auto-misses", List.of("Case", "Ratio", "Times"));
        for (List<Cell> task : cells.stream()
                .collect(Collectors.groupingBy(Cell::task, LinkedHashMap::new, Collectors.toList()))
                .values()) {
            TreeMap<Double, String> misses = new TreeMap<>();
            for (Cell cell : task) {
                Map<String, Double> nanos = times(cell);
                double ratio = Objects.requireNonNull(nanos.get(Router.AUTO)) / Collections.min(nanos.values());
                misses.put(ratio + misses.size() * 1e-9, cell.label());
                if (ratio > TOLERANCE) {
                    details.add(
                            cell.task() + ", " + cell.label(),
                            Table.times(ratio),
                            nanos.entrySet().stream()
                                    .map(entry -> entry.getKey() + " " + Table.time(entry.getValue()))
                                    .toList());
                }
            }
            table.add(
                    task.get(0).task(),
                    task.size(),
                    misses.headMap(TOLERANCE).size(),
                    Table.times(misses.lastKey()),
                    misses.lastEntry().getValue());
        }
        rates();
    }

    private void rates() throws IOException {
        Table table = new Table(
                "auto-rates",
                List.of(
                        "1 Mi characters inline, m = 32",
                        "Exact",
                        "hamming, k = 3",
                        "levenshtein, k = 3",
                        "typo, k = 2"));
        for (String name : texts.keySet()) {
            Stream<String> times = Stream.of(
                            "levenshtein, k = 0", "hamming, k = 3", "levenshtein, k = 3", "typo, k = 2")
                    .map(job -> name + ", n = 1048576, m = 32, " + job)
                    .map(label -> cells.stream()
                            .filter(cell -> cell.label().equals(label))
                            .findFirst()
                            .orElseThrow())
                    .map(cell -> Table.time(Objects.requireNonNull(times(cell).get(Router.AUTO))));
            table.add(Stream.concat(Stream.of(name), times).toArray());
        }
    }

    private void addSearches(String name, String whole) {
        record Errors(Metric metric, int k) {}
        for (int n : new int[] {256, 4096, 65_536, 1 << 20}) {
            FoldedText text = Jobs.inline(whole.substring(0, n)).folded();
            for (int m : new int[] {8, 32, 120}) {
                for (Errors errors : List.of(
                        new Errors(Metric.LEVENSHTEIN, 0),
                        new Errors(Metric.HAMMING, Math.max(1, m / 10)),
                        new Errors(Metric.LEVENSHTEIN, Math.max(1, m / 10)),
                        new Errors(Metric.LEVENSHTEIN, m / 4),
                        new Errors(Metric.TYPO, Math.max(1, m / 16)))) {
                    String pattern = Inputs.mutated(
                                    whole.substring(n / 3, n / 3 + m + 1),
                                    Math.min(1, errors.k()),
                                    false,
                                    new Random(m))
                            .substring(0, m);
                    // A new haystack each time, as for an inline text.
                    Supplier<Searcher> searcher = () ->
                            Jobs.searcher(new SearchText.Prose(text), errors.metric(), errors.k(), Report.DISJOINT);
                    SearchJob job = searcher.get().job(searcher.get().prepare(pattern), 1);
                    String label = name + ", n = " + n + ", m = " + m + ", "
                            + errors.metric().name() + ", k = " + errors.k();
                    cells.add(new Cell(
                            "search",
                            label,
                            serving(Jobs.SEARCH, job),
                            algorithm -> Jobs.search(searcher.get(), algorithm, pattern)));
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
                    cells.add(new Cell(
                            "distance",
                            name + ", length " + length + ", " + metric.name() + ", k = " + k,
                            serving(Jobs.DISTANCE, DistanceJob.any(metric.model())),
                            algorithm -> {
                                PairMatcher matcher = Jobs.matcher(algorithm, metric, k, pairs.size(), length);
                                return Arrays.asList(matcher.matchAll(pairs));
                            }));
                }
            }
        }
    }

    private void addLookups() {
        List<String> words = new ArrayList<>(Inputs.words());
        Collections.shuffle(words, new Random(1));
        for (int size : new int[] {20, 1000, 30_000}) {
            for (int count : new int[] {1, 30, 300}) {
                for (Bound bound : List.of(Bound.of(2000), Bound.NONE)) {
                    List<String> patterns = Inputs.misspellings(count);
                    Lookup.Options options = new Lookup.Options(Metric.OSA.model(), Folding.NFC, bound, 5, false);
                    cells.add(new Cell(
                            "lookup",
                            size + " candidates, " + count + " patterns, "
                                    + (bound == Bound.NONE ? "unbounded" : "k = 2"),
                            List.of("scan", "trie"),
                            algorithm -> {
                                Dictionary dictionary =
                                        new Dictionary(words.subList(0, size), Folding.NFC, Work.unlimited());
                                Lookup lookup = new Lookup(
                                        Jobs.LOOKUP.route(algorithm, new LookupJob(dictionary, count, bound)),
                                        dictionary,
                                        options,
                                        Work.unlimited());
                                return patterns.stream().map(lookup::nearest).toList();
                            }));
                }
            }
        }
    }

    private static <J> List<String> serving(Router<J, ?> router, J job) {
        return router.engines().stream()
                .filter(engine -> engine.supports(job))
                .map(Engine::name)
                .toList();
    }

    /** Engines take turns and keep their best; one that is three times behind drops out. */
    private static Map<String, Double> times(Cell cell) {
        Object expected = cell.job().apply(Router.AUTO);
        Map<String, Double> best = new LinkedHashMap<>();
        for (int turn = 0; turn < TURNS; turn++) {
            for (String algorithm : Stream.concat(Stream.of(Router.AUTO), cell.engines().stream())
                    .toList()) {
                double known = best.getOrDefault(algorithm, 0.0);
                boolean slow = turn > 1 && known > 30 * NANOS_PER_TURN;
                if (turn == 0 || !slow && known < 3 * Collections.min(best.values())) {
                    long start = System.nanoTime();
                    Object answer = cell.job().apply(algorithm);
                    int runs = 1;
                    for (; System.nanoTime() - start < NANOS_PER_TURN; runs++) {
                        answer = cell.job().apply(algorithm);
                    }
                    best.merge(algorithm, (double) (System.nanoTime() - start) / runs, Math::min);
                    Checks.requireSame(cell.label(), answer, expected);
                }
            }
        }
        return best;
    }
}

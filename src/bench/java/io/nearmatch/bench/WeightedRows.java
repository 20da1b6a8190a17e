package io.nearmatch.bench;

import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Bound;
import io.nearmatch.core.cost.CostModel;
import io.nearmatch.core.cost.CostOverrides;
import io.nearmatch.core.cost.Metric;
import io.nearmatch.core.distance.StringPair;
import io.nearmatch.core.distance.lanes.LanePattern;
import io.nearmatch.core.distance.lanes.WeightedLanes;
import io.nearmatch.core.list.Dictionary;
import io.nearmatch.core.text.fold.Folding;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lookups and pairs under weighted metrics. */
final class WeightedRows {
    private static final int BATCH = 100;
    private static final int PAIRS = 2000;

    /** The letters and prices of peers.cpp's table for parasail, which counts in tenths. */
    private static final String LETTERS = "abcdefghijklmnopqrstuvwxyz ";

    private static final long TENTH = 100;
    private static final long GAP = 8 * TENTH;

    private static final Map<String, ?> OCR_COSTS =
            Map.of("insert", 0.7, "delete", 0.9, "substitutions", List.of(Map.of("from", "e", "to", "c", "cost", 0.3)));

    private WeightedRows() {}

    static List<Row> all() {
        return List.of(
                new Row(
                        "Weighted lookup, dblp-acm, `typo`, top 10",
                        services -> records(services, Map.of("metric", "typo"), BATCH)),
                new Row(
                        "Weighted lookup, dblp-acm, own costs, top 10",
                        services -> records(services, Map.of("costs", OCR_COSTS), BATCH)),
                new Row(
                        "Weighted lookup, dblp-acm, `shape`, one pattern",
                        services -> records(services, Map.of("metric", "shape"), 1)),
                new Row("Weighted lookup, 50,000 names, `typo`, top 5", WeightedRows::names),
                new Row("Weighted pairs of verses, a tenth edited, `typo`", services -> pairs(services, true)),
                new Row("Weighted pairs of unrelated verses, `typo`", services -> pairs(services, false)),
                new Row("In process: weighted, a million names, `typo`, top 5", services -> millionNames()),
                new Row("In process: weighted kernel, 25 patterns × dblp-acm", services -> kernel(25)),
                new Row("In process: weighted kernel, one pattern × dblp-acm", services -> kernel(1)));
    }

    private static Race lookups(Services services, Map<String, ?> options, List<String> patterns, int batch)
            throws IOException, InterruptedException {
        return services.race(
                Workload.batches("lookup", options, patterns, batch),
                Workload.batches("lookup", options, patterns, Math.min(2, batch)),
                2);
    }

    private static Race records(Services services, Map<String, ?> metric, int batch)
            throws IOException, InterruptedException {
        Map<String, ?> options = Workload.with(metric, "candidates", Inputs.records("candidates"));
        return lookups(services, options, Inputs.records("queries").subList(0, BATCH), batch);
    }

    private static Race names(Services services) throws IOException, InterruptedException {
        List<String> names = EntryList.NAMES.entries().subList(0, 50_000);
        Map<String, ?> options = Map.of("candidates", names, "metric", "typo", "limit", 5);
        return lookups(services, options, Inputs.edited(names, BATCH, length -> 3), BATCH);
    }

    private static Race pairs(Services services, boolean related) throws IOException, InterruptedException {
        List<String> verses = EntryList.VERSES.entries();
        Random random = new Random(1);
        List<StringPair> pairs = IntStream.range(0, PAIRS)
                .mapToObj(verses::get)
                .map(verse -> new StringPair(
                        verse,
                        related
                                ? Inputs.mutated(verse, verse.length() / 10, true, random)
                                : verses.get(random.nextInt(verses.size()))))
                .toList();
        return services.race(
                new Workload("/v1/distance/batch", List.of(Map.of("pairs", pairs, "metric", "typo"))), PAIRS);
    }

    private static Race millionNames() {
        List<String> words = Inputs.words();
        Random random = new Random(1);
        List<String> names = Stream.generate(() -> String.join(
                        " ",
                        random.ints(3, 0, words.size()).mapToObj(words::get).toList()))
                .limit(1_000_000)
                .toList();
        Dictionary dictionary = Jobs.dictionary(names);
        List<String> patterns = Inputs.edited(names, BATCH, length -> 3);
        return new Race(
                Side.of(
                        "Nearmatch",
                        () -> ListWorkerRows.nanos(() ->
                                        ListWorkerRows.topFive(dictionary, Metric.TYPO, patterns, Work.unlimited()))
                                / BATCH),
                List.of(),
                null);
    }

    /** Both sides fill every table whole, and must agree on the sum of each pattern's distances. */
    private static Race kernel(int together) throws IOException, InterruptedException {
        List<String> texts = plain(Inputs.records("candidates"))
                .sorted(Comparator.comparingInt(String::length))
                .toList();
        List<int[]> entries = texts.stream().map(text -> text.chars().toArray()).toList();
        List<String> patterns = plain(Inputs.records("queries")).limit(25).toList();
        CostModel model = sharedTable();
        Supplier<List<List<Long>>> sums = () -> Inputs.chunks(patterns, together).stream()
                .flatMap(some -> Arrays.stream(sums(model, entries, some)).mapToObj(sum -> List.of(sum / TENTH)))
                .toList();
        NativePeer peer = new NativePeer(
                "parasail", "parasail", 0, List.of(new NativePeer.Share(String.join("\n", texts), patterns)));
        Checks.requireSame("beside parasail", sums.get(), peer.answers());
        return new Race(Side.of("Nearmatch", () -> ListWorkerRows.nanos(sums) / patterns.size()), List.of(peer), null);
    }

    private static Stream<String> plain(List<String> records) {
        return records.stream().map(text -> text.toLowerCase(Locale.ROOT).replaceAll("[^a-z]+", " "));
    }

    private static CostModel sharedTable() {
        List<CostOverrides.Substitution> prices = new ArrayList<>();
        for (int a = 0; a < LETTERS.length(); a++) {
            for (int b = 0; b < LETTERS.length(); b++) {
                prices.add(new CostOverrides.Substitution(
                        LETTERS.substring(a, a + 1), LETTERS.substring(b, b + 1), (5 + (a + b) % 10) * TENTH));
            }
        }
        return Metric.LEVENSHTEIN.model(
                new CostOverrides(GAP, GAP, null, null, prices, List.of(), List.of()), Folding.NFC, Work.unlimited());
    }

    private static long[] sums(CostModel model, List<int[]> entries, List<String> patterns) {
        Work work = Work.unlimited();
        WeightedLanes lanes = new WeightedLanes(model, work);
        List<LanePattern> prepared = patterns.stream()
                .map(pattern -> lanes.prepare(pattern.chars().toArray(), work))
                .toList();
        long[] sums = new long[patterns.size()];
        for (List<int[]> some : Inputs.chunks(entries, lanes.capacity())) {
            lanes.clear();
            some.forEach(lanes::add);
            for (int i = 0; i < sums.length; i++) {
                lanes.compare(prepared.get(i), Bound.UNBOUNDED);
                sums[i] +=
                        IntStream.range(0, lanes.size()).mapToLong(lanes::floor).sum();
            }
        }
        return sums;
    }
}

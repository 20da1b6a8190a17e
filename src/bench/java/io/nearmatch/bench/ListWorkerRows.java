package io.nearmatch.bench;

import io.nearmatch.core.BadItems;
import io.nearmatch.core.Choice;
import io.nearmatch.core.Lender;
import io.nearmatch.core.Router;
import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Bound;
import io.nearmatch.core.cost.Metric;
import io.nearmatch.core.distance.StringPair;
import io.nearmatch.core.distance.lanes.VectorWeighted;
import io.nearmatch.core.distance.run.PairMatcher;
import io.nearmatch.core.list.Dictionary;
import io.nearmatch.core.lookup.LookupCriteria;
import io.nearmatch.core.lookup.run.Lookup;
import io.nearmatch.core.text.PackedStrings;
import io.nearmatch.core.text.fold.Folding;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Batches of lookups and pairs, and a list's indexes, on two workers beside one. */
final class ListWorkerRows {
    private static final class TwoWorkers implements Work.Supervisor {
        @Override
        public void checkpoint() {}

        @Override
        public long grant(long totalBytes) {
            return Long.MAX_VALUE;
        }

        @Override
        public void expect(double steps) {}

        @Override
        public Lender lender() {
            return Lender.of(parts -> new Thread(parts).start(), 1);
        }
    }

    private ListWorkerRows() {}

    static List<Row> all() {
        return List.of(
                new Row("Two workers: 200 lookups among 100,000 names", services -> lookups()),
                new Row("Two workers: 10,000 pairs of verses, `typo`", services -> pairs()),
                new Row("Two workers: indexing 100,000 names", services -> indexing()));
    }

    private static Race lookups() {
        List<String> names = EntryList.NAMES.entries();
        Dictionary dictionary = Jobs.dictionary(names);
        List<String> patterns = Inputs.edited(names, 200, length -> 4);
        return race(work -> topFive(dictionary, Metric.LEVENSHTEIN, patterns, work));
    }

    private static Race pairs() {
        List<String> verses = EntryList.VERSES.entries();
        PackedStrings pairs = StringPair.pack(
                IntStream.range(0, 10_000)
                        .mapToObj(i -> new StringPair(verses.get(i), verses.get(i + 1)))
                        .toList(),
                Work.unlimited());
        return race(work -> Arrays.asList(
                new PairMatcher(new VectorWeighted(), Metric.TYPO.model(), Folding.NFC, Bound.NONE, false, work)
                        .matchAll(pairs)));
    }

    private static Race indexing() {
        List<String> names = EntryList.NAMES.entries();
        return race(work -> {
            Dictionary dictionary = new Dictionary(names, Folding.NFC, work);
            dictionary.index(work);
            return dictionary.tries(work).backwards().size();
        });
    }

    private static Race race(Function<Work, Object> job) {
        Checks.requireSame("beside one worker", job.apply(new Work(new TwoWorkers())), job.apply(Work.unlimited()));
        return new Race(
                Side.of("Nearmatch", () -> nanos(() -> job.apply(new Work(new TwoWorkers())))),
                List.of(Side.of("one worker", () -> nanos(() -> job.apply(Work.unlimited())))),
                null);
    }

    static List<List<Lookup.Match>> topFive(Dictionary dictionary, Metric metric, List<String> patterns, Work work) {
        LookupCriteria options = new LookupCriteria(metric.model(), Folding.NFC, Bound.NONE, 5, false);
        return new Lookup(
                        new Choice<>(Jobs.LOOKUP, Router.AUTO, engine -> {}),
                        dictionary,
                        patterns.size(),
                        options,
                        work)
                .nearestAll(patterns, BadItems.failing("patterns"));
    }

    static double nanos(Supplier<?> job) {
        long start = System.nanoTime();
        Objects.requireNonNull(job.get());
        return (double) (System.nanoTime() - start);
    }
}

package io.nearmatch.tools;

import static io.nearmatch.core.text.fold.Ignore.CASE;
import static io.nearmatch.core.text.fold.Ignore.PUNCTUATION;
import static io.nearmatch.core.text.fold.Ignore.WORD_ORDER;

import io.nearmatch.core.Choice;
import io.nearmatch.core.Engine;
import io.nearmatch.core.Router;
import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Bound;
import io.nearmatch.core.cost.CostOverrides;
import io.nearmatch.core.cost.Measure;
import io.nearmatch.core.cost.Metric;
import io.nearmatch.core.cost.Score;
import io.nearmatch.core.distance.StringPair;
import io.nearmatch.core.fit.FitEngine;
import io.nearmatch.core.fit.FitJob;
import io.nearmatch.core.fit.ViterbiTraining;
import io.nearmatch.core.list.Dictionary;
import io.nearmatch.core.lookup.LookupCriteria;
import io.nearmatch.core.lookup.LookupEngine;
import io.nearmatch.core.lookup.LookupJob;
import io.nearmatch.core.lookup.Ranking;
import io.nearmatch.core.lookup.run.Lookup;
import io.nearmatch.core.lookup.score.BagFilter;
import io.nearmatch.core.lookup.score.InvertedIndex;
import io.nearmatch.core.lookup.sliced.SlicedLookup;
import io.nearmatch.core.lookup.trie.TrieLookup;
import io.nearmatch.core.text.fold.Folding;
import io.nearmatch.core.text.fold.Ignore;
import io.nearmatch.corpus.file.TextFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Prints the table of docs/lists.md: how often each metric's first guess is right, on public labelled data. */
public final class ListScorer {
    private static final Ranking LIKELIHOOD = new Ranking(Ranking.By.LIKELIHOOD, Ranking.USUAL_WEIGHT);
    private static final Router<LookupJob, Engine<LookupJob>> ENGINES = new Router<>(
            LookupEngine.TASK, List.of(new TrieLookup(), new SlicedLookup(), new BagFilter(), new InvertedIndex()));

    private record Query(String pattern, List<String> rightIds) {}

    private record Task(List<String> entries, List<String> ids, List<Query> queries) {}

    private final Path folder;
    private final Map<String, Long> counts;

    private ListScorer(Path folder) throws IOException {
        this.folder = folder;
        this.counts =
                rows("word-counts.tsv").stream().collect(Collectors.toMap(row -> row[0], row -> Long.valueOf(row[1])));
    }

    public static void main(String[] args) throws IOException, InterruptedException {
        if (args.length != 1) {
            throw new IllegalArgumentException("Arguments: DATA_FOLDER");
        }
        ListScorer scorer = new ListScorer(Path.of(args[0]));
        System.out.println("| Data | Options | First guess |\n|---|---|---|");
        scorer.words();
        scorer.names();
        scorer.products();
        scorer.scans();
    }

    private void words() throws IOException, InterruptedException {
        List<String[]> errors = rows("common-misspellings.tsv");
        Task all = corrections(column(rows("words.txt"), 0), errors);
        print("Misspellings, among 370,099 words", "`levenshtein`", share(all, Metric.LEVENSHTEIN.model()));
        print("", "`typo`", share(all, Metric.TYPO.model()));
        print("", "`typo`, by `likelihood`", share(all, Metric.TYPO.model(), LIKELIHOOD));
        Task own = corrections(Aspell.words(), errors);
        List<String> guesses = Aspell.firstGuesses(column(errors, 0));
        print("The same, among Aspell's words", "Aspell itself", shareRight(own, guesses));
        print("", "`typo`", share(own, Metric.TYPO.model()));
        print("", "`typo`, by `likelihood`", share(own, Metric.TYPO.model(), LIKELIHOOD));
    }

    private void names() throws IOException {
        Task task = records("febrl-names");
        print("People's names", "`levenshtein`", share(task, Metric.LEVENSHTEIN.model()));
        print("", "`levenshtein`, ignoring `wordOrder`", share(task, Metric.LEVENSHTEIN.model(), WORD_ORDER));
        print("", "`jaro-winkler`", share(task, Score.JARO_WINKLER));
        print("", "`jaro-winkler`, ignoring `wordOrder`", share(task, Score.JARO_WINKLER, WORD_ORDER));
        print("", "`trigram`", share(task, Score.TRIGRAM));
    }

    private void products() throws IOException {
        Task task = records("abt-buy");
        print(
                "Products, ignoring `case` and `punctuation`",
                "`levenshtein`",
                share(task, Metric.LEVENSHTEIN.model(), CASE, PUNCTUATION));
        print("", "`jaro-winkler`", share(task, Score.JARO_WINKLER, CASE, PUNCTUATION));
        print("", "`trigram`", share(task, Score.TRIGRAM, CASE, PUNCTUATION));
    }

    /** The halves are split by the word meant, and each is scored with the costs fitted on the other. */
    private void scans() throws IOException {
        List<String> words = column(rows("word-counts.tsv"), 0);
        List<String[]> errors = rows("ocr-words.tsv");
        Task all = corrections(words, errors);
        print("Scanned words, among 82,834", "`levenshtein`", share(all, Metric.LEVENSHTEIN.model()));
        print("", "`shape`", share(all, Metric.SHAPE.model()));
        List<List<String[]>> halves = List.copyOf(errors.stream()
                .collect(Collectors.partitioningBy(row -> row[1].hashCode() % 2 == 0))
                .values());
        double fitted = 0;
        for (int half = 0; half < 2; half++) {
            List<StringPair> pairs = halves.get(1 - half).stream()
                    .map(row -> new StringPair(row[1], row[0]))
                    .toList();
            CostOverrides costs = new ViterbiTraining().fit(new FitJob(pairs, Folding.NFC), Work.unlimited());
            Measure model = FitEngine.BASE.model(costs, Folding.NFC, Work.unlimited());
            fitted += share(corrections(words, halves.get(half)), model)
                    * halves.get(half).size()
                    / errors.size();
        }
        print("", "Costs fitted on about 500 other pairs", fitted);
    }

    private double share(Task task, Measure measure, Ignore... ignored) {
        return share(task, measure, Ranking.BY_DISTANCE, ignored);
    }

    private double share(Task task, Measure measure, Ranking ranking, Ignore... ignored) {
        Work work = Work.unlimited();
        Folding folding = Folding.of(true, List.of(ignored));
        long[] entryCounts = task.entries().stream()
                .mapToLong(entry -> counts.getOrDefault(entry, 0L))
                .toArray();
        Lookup lookup = new Lookup(
                new Choice<>(ENGINES, Router.AUTO, engine -> {}),
                new Dictionary(task.entries(), entryCounts, null, folding, work),
                task.queries().size(),
                new LookupCriteria(measure, folding, Bound.NONE, ranking, 1, false),
                work);
        List<String> guesses = new ArrayList<>();
        for (Query query : task.queries()) {
            guesses.add(task.ids().get(lookup.nearest(query.pattern()).get(0).index()));
        }
        return shareRight(task, guesses);
    }

    private static double shareRight(Task task, List<String> guesses) {
        long right = IntStream.range(0, guesses.size())
                .filter(i -> task.queries().get(i).rightIds().contains(guesses.get(i)))
                .count();
        return (double) right / guesses.size();
    }

    private static void print(String data, String options, double share) {
        System.out.printf(Locale.ROOT, "| %s | %s | %.1f%% |%n", data, options, 100 * share);
    }

    private static Task corrections(List<String> words, List<String[]> errors) {
        return new Task(
                words,
                words,
                errors.stream().map(row -> new Query(row[0], List.of(row[1]))).toList());
    }

    private Task records(String name) throws IOException {
        List<String[]> entries = rows("records/" + name + "-candidates.tsv");
        return new Task(
                column(entries, 1),
                column(entries, 0),
                rows("records/" + name + "-queries.tsv").stream()
                        .map(row -> new Query(row[1], List.of(row[2].split("[ ,]", -1))))
                        .toList());
    }

    private List<String[]> rows(String name) throws IOException {
        return TextFiles.read(folder.resolve(name + ".gz"))
                .lines()
                .map(line -> line.split("\t", -1))
                .toList();
    }

    private static List<String> column(List<String[]> rows, int column) {
        return rows.stream().map(row -> row[column]).toList();
    }
}

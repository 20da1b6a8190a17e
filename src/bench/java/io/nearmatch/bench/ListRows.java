package io.nearmatch.bench;

import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Bound;
import io.nearmatch.core.cost.Metric;
import io.nearmatch.core.list.Dictionary;
import io.nearmatch.core.lookup.LookupCriteria;
import io.nearmatch.core.lookup.Ranking;
import io.nearmatch.core.lookup.run.Lookup;
import io.nearmatch.core.text.fold.Folding;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.text.similarity.JaroWinklerSimilarity;
import tools.jackson.databind.JsonNode;

/** Joins by a score, ranking by likelihood, and clusters. */
final class ListRows {
    private static final int CHECKED = 20;
    private static final int BATCH = 200;
    private static final int MISSPELLINGS = 1000;
    private static final int TOP = 10;

    /** Comparing all pairs checks a list of this size in about a second. */
    static final int CLUSTERS_CHECKED = 2000;

    /** Commons Text does not round the half of the transpositions down, which now and then changes the winner. */
    private static final int AGREEING_WITH_COMMONS_TEXT = 17;

    private ListRows() {}

    static List<Row> all() {
        List<Row> rows = new ArrayList<>(List.of(
                new Row("Lists, the whole dblp-acm join, `trigram`, top 1", ListRows::trigramJoin),
                new Row("Lists, febrl-names inline, `jaro-winkler`, top 1", services -> jaro(services, "febrl-names")),
                new Row("Lists, dblp-acm inline, `jaro-winkler`, top 1", services -> jaro(services, "dblp-acm")),
                new Row("Lists, 370,099 words inline, `typo` by `likelihood`, top 10", ListRows::likelihoodInline),
                new Row("Lists, the same words indexed, in process", services -> likelihoodIndexed())));
        for (int size : List.of(100_000, 10_000)) {
            String job = "Lists, clusters of " + size / 1000 + ",000 ";
            Map<String, ?> twoEdits = Map.of("maxDistance", 2);
            Map<String, ?> cosine = Map.of("metric", "trigram", "minSimilarity", 0.8);
            IntFunction<List<String>> equal = count -> Collections.nCopies(count, "one and the same name");
            rows.add(new Row(job + "names, k = 2", services -> clusters(services, ListRows::names, size, twoEdits)));
            rows.add(new Row(
                    job + "names, `trigram` 0.8", services -> clusters(services, ListRows::names, size, cosine)));
            rows.add(new Row(job + "equal entries, k = 2", services -> clusters(services, equal, size, twoEdits)));
        }
        rows.addAll(JoinRows.all());
        return rows;
    }

    private static Requests checkedByScan(Services services, Map<String, ?> options, List<String> patterns, int batch)
            throws IOException, InterruptedException {
        Requests ours = services.ours(Workload.batches("lookup", options, patterns, batch));
        Workload scan = Workload.batches("lookup", options, patterns.subList(0, CHECKED), CHECKED)
                .with("algorithm", "scan");
        Checks.requireSameAnswers(ours, new Requests("`scan`", services.current(), scan), CHECKED);
        return ours;
    }

    private static Race trigramJoin(Services services) throws IOException, InterruptedException {
        Map<String, ?> options = Map.of("candidates", Inputs.records("candidates"), "limit", 1);
        List<String> queries = Inputs.records("queries");
        return new Race(
                checkedByScan(services, Workload.with(options, "metric", "trigram"), queries, queries.size()),
                List.of(),
                null);
    }

    private static Race jaro(Services services, String data) throws IOException, InterruptedException {
        List<String> entries = Inputs.records(data, "candidates");
        List<String> queries = Inputs.records(data, "queries").subList(0, 4 * BATCH);
        Map<String, ?> options = Map.of("candidates", entries, "metric", "jaro-winkler", "limit", 1);
        Requests ours = checkedByScan(services, options, queries, BATCH);
        List<JsonNode> answers = ours.answers(CHECKED);
        long agreeing = IntStream.range(0, CHECKED)
                .filter(i ->
                        answers.get(i).at("/matches/0/index").asInt() == bestByCommonsText(entries, queries.get(i)))
                .count();
        if (agreeing < AGREEING_WITH_COMMONS_TEXT) {
            throw new IllegalStateException("Commons Text picks the same entry for only " + agreeing + " patterns");
        }
        Side loop = new Loop<>("Commons Text", queries, query -> bestByCommonsText(entries, query));
        return new Race(ours, List.of(loop), null);
    }

    private static int bestByCommonsText(List<String> entries, String query) {
        JaroWinklerSimilarity measure = new JaroWinklerSimilarity();
        int best = 0;
        double highest = -1;
        for (int index = 0; index < entries.size(); index++) {
            double similarity = measure.apply(entries.get(index), query);
            if (similarity > highest) {
                highest = similarity;
                best = index;
            }
        }
        return best;
    }

    private static Race likelihoodInline(Services services) throws IOException, InterruptedException {
        List<String> words = Inputs.words();
        List<String> patterns = Inputs.misspellings(MISSPELLINGS);
        Map<String, ?> plain = Map.of("candidates", words, "metric", "typo", "timeoutMillis", 60_000);
        Map<String, ?> likely =
                Workload.with(Workload.with(plain, "counts", Inputs.counts(words)), "rankBy", "likelihood");
        Workload byDistance = Workload.batches("lookup", plain, patterns, MISSPELLINGS);
        return new Race(
                checkedByScan(services, likely, patterns, MISSPELLINGS),
                List.of(new Requests("by `distance`", services.current(), byDistance)),
                null);
    }

    /** As for a corpus, where no request pays for reading and indexing the words. */
    private static Race likelihoodIndexed() {
        List<String> words = Inputs.words();
        Dictionary dictionary = new Dictionary(words, Inputs.counts(words), null, Folding.NFC, Work.unlimited());
        dictionary.index(Work.unlimited());
        Ranking likelihood = new Ranking(Ranking.By.LIKELIHOOD, Ranking.USUAL_WEIGHT);
        return new Race(
                lookups("Nearmatch", dictionary, likelihood),
                List.of(lookups("by `distance`", dictionary, Ranking.BY_DISTANCE)),
                null);
    }

    private static Side lookups(String name, Dictionary dictionary, Ranking ranking) {
        Lookup lookup = Jobs.lookup(
                dictionary,
                "auto",
                1,
                new LookupCriteria(Metric.TYPO.model(), Folding.NFC, Bound.NONE, ranking, TOP, false));
        return new Loop<>(name, Inputs.misspellings(MISSPELLINGS), lookup::nearest);
    }

    /** Three-word names, of which a tenth are copies of others with two edits. */
    static List<String> names(int size) {
        List<String> names = new ArrayList<>(EntryList.NAMES.entries().subList(0, size - size / 10));
        names.addAll(Inputs.edited(names, size / 10, length -> 2));
        Collections.shuffle(names, new Random(size));
        return names;
    }

    private static Race clusters(Services services, IntFunction<List<String>> list, int size, Map<String, ?> bound)
            throws IOException, InterruptedException {
        return clusters(services, list, size, bound, CLUSTERS_CHECKED);
    }

    static Race clusters(Services services, IntFunction<List<String>> list, int size, Map<String, ?> bound, int checked)
            throws IOException, InterruptedException {
        IntFunction<Workload> workload =
                count -> new Workload("/v1/clusters", List.of(Workload.with(bound, "candidates", list.apply(count))));
        Workload small = workload.apply(checked);
        Checks.requireSameAnswers(
                services.ours(small),
                new Requests("`all-pairs`", services.current(), small.with("algorithm", "all-pairs")),
                1);
        return new Race(services.ours(workload.apply(size)), List.of(), null);
    }
}

package io.nearmatch.bench;

import static io.nearmatch.bench.EntryList.NAMES;

import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Bound;
import io.nearmatch.core.cost.Costs;
import io.nearmatch.core.cost.Metric;
import io.nearmatch.core.list.Dictionary;
import io.nearmatch.core.lookup.LookupCriteria;
import io.nearmatch.core.lookup.Ranking;
import io.nearmatch.core.lookup.run.Lookup;
import io.nearmatch.core.text.Extent;
import io.nearmatch.core.text.fold.Folding;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.core.KeywordAnalyzer;
import org.apache.lucene.search.suggest.FileDictionary;
import org.apache.lucene.search.suggest.analyzing.FuzzySuggester;
import org.apache.lucene.store.ByteBuffersDirectory;

/** Type-ahead beside Lucene, and lookups of parts and words beside those of whole phrases. */
final class PartialRows {
    private static final int TOP = 5;
    private static final int PATTERNS = 800;
    private static final int BATCH = 50;
    private static final int CHECKED = 16;

    private PartialRows() {}

    static List<Row> all() {
        return List.of(
                new Row("Type-ahead, `osa`, k = 1, 1 to 8 letters", services -> typeAhead(Metric.OSA, 1, 1, 8)),
                new Row("Type-ahead, `osa`, k = 1, 1 or 2 letters", services -> typeAhead(Metric.OSA, 1, 1, 2)),
                new Row("Type-ahead, `osa`, k = 1, 7 or 8 letters", services -> typeAhead(Metric.OSA, 1, 7, 8)),
                new Row("Type-ahead, `osa`, k = 2, 1 to 8 letters", services -> typeAhead(Metric.OSA, 2, 1, 8)),
                new Row("Type-ahead, `typo`, k = 1, 1 to 8 letters", services -> typeAhead(Metric.TYPO, 1, 1, 8)),
                new Row("Lookup by `part`, 100,000 names, top 5", services -> phrases(services, "match", "part")),
                new Row("Lookup by `words`, 100,000 names, top 5", services -> phrases(services, "metric", "words")));
    }

    /** Both sides run in process. Lucene keeps its defaults, which fix the first letter and allow no edit below three. */
    private static Race typeAhead(Metric metric, int edits, int shortest, int longest) throws IOException {
        List<String> words = Inputs.words();
        long[] counts = Inputs.counts(words);
        Dictionary dictionary = new Dictionary(words, counts, null, Folding.NFC, Work.unlimited());
        dictionary.index(Work.unlimited());
        LookupCriteria options = new LookupCriteria(
                metric.model().over(Extent.PREFIX),
                Folding.NFC,
                Bound.of(edits * Costs.UNIT),
                new Ranking(Ranking.By.LIKELIHOOD, Ranking.USUAL_WEIGHT),
                TOP,
                false);
        List<String> misspelt = Inputs.misspellings(PATTERNS);
        List<String> typed = IntStream.range(0, PATTERNS)
                .mapToObj(i -> start(misspelt.get(i), shortest + i % (longest - shortest + 1)))
                .toList();
        Lookup ours = Jobs.lookup(dictionary, "auto", 1, options);
        Lookup scan = Jobs.lookup(dictionary, "scan", 1, options);
        for (String pattern : typed.subList(0, CHECKED)) {
            Checks.requireSame("beside `scan`", ours.nearest(pattern), scan.nearest(pattern));
        }
        FuzzySuggester lucene = suggester(words, counts, edits);
        return new Race(
                new Loop<>("Nearmatch", typed, ours::nearest),
                List.of(new Loop<>("Lucene's FuzzySuggester", typed, pattern -> suggest(lucene, pattern))),
                null);
    }

    private static String start(String word, int length) {
        return word.substring(0, Math.min(length, word.length()));
    }

    private static FuzzySuggester suggester(List<String> words, long[] counts, int edits) throws IOException {
        Analyzer analyzer = new KeywordAnalyzer();
        FuzzySuggester suggester = new FuzzySuggester(
                new ByteBuffersDirectory(),
                "suggest",
                analyzer,
                analyzer,
                FuzzySuggester.EXACT_FIRST | FuzzySuggester.PRESERVE_SEP,
                256,
                -1,
                true,
                edits,
                FuzzySuggester.DEFAULT_TRANSPOSITIONS,
                FuzzySuggester.DEFAULT_NON_FUZZY_PREFIX,
                FuzzySuggester.DEFAULT_MIN_FUZZY_LENGTH,
                FuzzySuggester.DEFAULT_UNICODE_AWARE);
        // Its weights are ints.
        long divisor = 1 + Arrays.stream(counts).max().orElse(0) / Integer.MAX_VALUE;
        StringBuilder lines = new StringBuilder();
        for (int i = 0; i < counts.length; i++) {
            lines.append(words.get(i)).append('\t').append(counts[i] / divisor).append('\n');
        }
        suggester.build(new FileDictionary(new StringReader(lines.toString())));
        return suggester;
    }

    private static Object suggest(FuzzySuggester lucene, String typed) {
        try {
            return lucene.lookup(typed, false, TOP);
        } catch (IOException inMemory) {
            throw new UncheckedIOException(inMemory);
        }
    }

    /** Each pattern is two of an entry's three words, with two edits. */
    private static Race phrases(Services services, String field, String value)
            throws IOException, InterruptedException {
        Random random = new Random(1);
        List<String> shortened = NAMES.entries().stream()
                .map(name -> random.nextBoolean()
                        ? name.substring(name.indexOf(' ') + 1)
                        : name.substring(0, name.lastIndexOf(' ')))
                .toList();
        List<String> patterns = Inputs.edited(shortened, PATTERNS, length -> 2);
        Map<String, ?> options = Map.of("corpus", NAMES.corpus(), "limit", TOP);
        Workload whole = Workload.batches("lookup", options, patterns, BATCH);
        Requests ours = services.ours(whole.with(field, value));
        Workload scan = Workload.batches("lookup", options, patterns, CHECKED)
                .with(field, value)
                .with("algorithm", "scan");
        Checks.requireSameAnswers(ours, services.ours(scan), CHECKED);
        return new Race(ours, List.of(new Requests("`whole` `levenshtein`", services.current(), whole)), null);
    }
}

package io.nearmatch.bench;

import io.nearmatch.core.Choice;
import io.nearmatch.core.Indexes;
import io.nearmatch.core.Router;
import io.nearmatch.core.Work;
import io.nearmatch.core.clusters.ClusterEngine;
import io.nearmatch.core.clusters.ClusterJob;
import io.nearmatch.core.clusters.Clusters;
import io.nearmatch.core.cost.Bound;
import io.nearmatch.core.cost.Metric;
import io.nearmatch.core.list.Dictionary;
import io.nearmatch.core.lookup.score.ScoreIndex;
import io.nearmatch.core.mentions.MentionEngine;
import io.nearmatch.core.mentions.MentionJob;
import io.nearmatch.core.mentions.Mentions;
import io.nearmatch.core.search.Layout;
import io.nearmatch.core.search.Report;
import io.nearmatch.core.search.run.Searcher;
import io.nearmatch.core.text.fold.Folding;
import io.nearmatch.core.text.span.Boundary;
import io.nearmatch.core.text.span.SpanStyle;
import io.nearmatch.task.Routers;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;

/** The clusters and mentions of the {@link AutoGrid}. A job takes an algorithm's name, and then the work to run on. */
final class JoinCases {
    private static final Routers ROUTERS = Routers.builtIn();
    private static final int PAGE = 3000;
    private static final int BETWEEN_MENTIONS = 120;

    // Without the baselines, which would take minutes.
    private static final Router<ClusterJob, ClusterEngine> CLUSTERS = new Router<>(
            ClusterEngine.TASK,
            ROUTERS.clusters().engines().stream()
                    .filter(engine -> !engine.name().equals("all-pairs"))
                    .toList());
    private static final Router<MentionJob, MentionEngine> MENTIONS = new Router<>(
            MentionEngine.TASK,
            ROUTERS.mentions().engines().stream()
                    .filter(engine -> !engine.name().equals("sellers"))
                    .toList());

    private JoinCases() {}

    static List<AutoCase> all() {
        List<AutoCase> cases = new ArrayList<>();
        Map<String, List<String>> lists = new TreeMap<>(Map.of(
                "words", DocumentRows.glossary().subList(0, 5000),
                "names", ListRows.names(5000),
                "verses", EntryList.VERSES.entries().subList(0, 500)));
        lists.forEach((kind, entries) -> {
            for (Metric metric : List.of(Metric.LEVENSHTEIN, Metric.TYPO)) {
                String label = entries.size() + " " + kind + ", `" + metric.name() + "`, ";
                for (String least : List.of("0.8", "0.93")) {
                    cases.add(cell(CLUSTERS, label + "similarity " + least, clusters(entries, metric, least)));
                }
                for (int length : new int[] {150, 10_000}) {
                    String text = label + length + " characters, ";
                    cases.add(cell(MENTIONS, text + "inline", mentions(entries, false, length, metric, "0.15")));
                    cases.add(cell(MENTIONS, text + "a corpus", mentions(entries, true, length, metric, "0.15")));
                }
            }
        });
        return cases;
    }

    private static AutoCase cell(Router<?, ?> router, String label, Function<String, Function<Work, Object>> job) {
        return new AutoCase(
                router.task(), label, router, name -> job.apply(name).apply(Work.unlimited()));
    }

    static Function<String, Function<Work, Object>> clusters(List<String> entries, Metric metric, String similarity) {
        Bound bound = Bound.NONE.withSimilarity(new BigDecimal(similarity));
        return algorithm -> work -> {
            Dictionary list = new Dictionary(entries, Folding.NFC, work);
            ClusterJob job =
                    new ClusterJob(list, score -> ScoreIndex.of(score, list, work), metric.model(), bound, work);
            return Clusters.find(CLUSTERS.route(algorithm, job), job, work);
        };
    }

    static Function<String, Function<Work, Object>> mentions(
            List<String> entries, boolean isCorpus, int length, Metric metric, String rate) {
        String text = mentioning(entries, length, 1);
        Dictionary corpus = Jobs.dictionary(entries);
        Indexes kept = Indexes.own(Work.unlimited());
        Searcher.SearchRules options = new Searcher.SearchRules(
                metric.model(),
                Folding.NFC,
                Bound.errorRate(new BigDecimal(rate)),
                Layout.within(Boundary.WORD),
                Report.DISJOINT,
                1000,
                false,
                false,
                SpanStyle.USUAL);
        return algorithm -> work -> {
            MentionJob job = isCorpus
                    ? new MentionJob(Jobs.inline(text), corpus, kept, true, options)
                    : new MentionJob(Jobs.inline(text), Jobs.dictionary(entries), Indexes.own(work), false, options);
            return Mentions.find(new Choice<>(MENTIONS, algorithm, engine -> {}), job, work);
        };
    }

    /** Stretches of the Bible, with an edited entry after each. */
    static String mentioning(List<String> entries, int length, int seed) {
        String bible = Inputs.text("bible");
        Random random = new Random(seed);
        int from = random.nextInt(bible.length() / 2);
        StringBuilder text = new StringBuilder();
        while (text.length() < length) {
            String entry = entries.get(random.nextInt(entries.size()));
            text.append(bible, from + text.length(), from + text.length() + BETWEEN_MENTIONS);
            text.append(' ')
                    .append(Inputs.mutated(entry, entry.length() / 10, true, random))
                    .append(' ');
        }
        return text.toString();
    }

    /** Stretches of the Bible, of which a tenth are copies of others with one character in twelve edited. */
    static List<String> pages(int count) {
        String bible = Inputs.text("bible");
        Random random = new Random(count);
        List<String> pages = new ArrayList<>();
        for (int page = 0; page < count - count / 10; page++) {
            pages.add(bible.substring(page * PAGE, page * PAGE + PAGE * 9 / 10 + random.nextInt(PAGE / 5)));
        }
        pages.addAll(Inputs.edited(pages, count / 10, length -> length / 12));
        return pages;
    }
}

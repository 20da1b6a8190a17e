package io.nearmatch.tools;

import static io.nearmatch.tools.TableVariants.glued;
import static io.nearmatch.tools.TableVariants.split;
import static io.nearmatch.tools.TableVariants.stacked;
import static io.nearmatch.tools.TableVariants.thinned;

import io.nearmatch.api.Nearmatch;
import io.nearmatch.api.Options;
import io.nearmatch.api.answers.TableAnswers.Link;
import io.nearmatch.api.answers.TableAnswers.RowCluster;
import io.nearmatch.tools.LabelledTable.PairScore;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.Stream;

/** Prints the tables of docs/tables.md on quality. Its argument is the folder of public data. */
public final class TableScorer {
    private static final Nearmatch LIBRARY = Nearmatch.create().withExecutor(ForkJoinPool.commonPool(), 2);
    private static final Options DEFAULTS = Options.defaults();
    private static final double[] BANDS = {0.1, 0.3, 0.5, 0.7, 0.9, 0.99};
    private static final String ENDING = ".csv.gz";
    private static final int SMALL_TABLES = 60;

    private final Map<String, LabelledTable> tables = new TreeMap<>();
    private final PairScore[] linkBands = new PairScore[BANDS.length];
    private final PairScore[] clusterBands = new PairScore[BANDS.length];

    private TableScorer(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder.resolve("tables"))) {
            files.filter(file -> file.toString().endsWith(ENDING))
                    .forEach(file ->
                            tables.put(file.getFileName().toString().replace(ENDING, ""), LabelledTable.read(file)));
        }
    }

    public static void main(String[] args) throws IOException {
        if (args.length != 1) {
            throw new IllegalArgumentException("Argument: the folder with tables, records and names-russian.csv.gz");
        }
        TableScorer scorer = new TableScorer(Path.of(args[0]));
        for (Map<String, LabelledTable> tables : List.of(scorer.tables, HeldOutTables.read(Path.of(args[0])))) {
            printScores(tables);
            scorer.printBands(tables);
        }
        scorer.printHardCases();
    }

    private static void printScores(Map<String, LabelledTable> tables) {
        print("| Table | Route | Rows | Precision | Recall | F1 |%n|---|---|---|---|---|---|");
        double sum = 0;
        for (Map.Entry<String, LabelledTable> named : tables.entrySet()) {
            LabelledTable table = named.getValue();
            PairScore score = table.score(LIBRARY, DEFAULTS);
            print(
                    "| `%s` | %s | %,d | %.1f | %.1f | %.1f |",
                    named.getKey(),
                    table.isPair() ? "link" : "dedupe",
                    table.left().size() + table.right().size(),
                    score.precision(),
                    score.recall(),
                    score.f1());
            sum += score.f1();
        }
        print("| Mean | | | | | %.1f |%n", sum / tables.size());
    }

    /** A cluster is right if all its rows are. Each is counted once, as it stands when the bound is at the foot of its band. */
    private void printBands(Map<String, LabelledTable> tables) {
        Arrays.fill(linkBands, PairScore.NONE);
        Arrays.fill(clusterBands, PairScore.NONE);
        for (LabelledTable table : tables.values()) {
            if (table.isPair()) {
                for (Link link : table.link(LIBRARY, DEFAULTS.with("minConfidence", BANDS[0]))
                        .links()) {
                    count(linkBands, band(link.confidence()), table.isRight(link));
                }
            } else if (table.left().size() < 10_000) {
                countClusters(table);
            }
        }
        print("| `confidence` from | Links | Right | Clusters | Wholly right |%n|---|---|---|---|---|");
        for (int band = 0; band < BANDS.length; band++) {
            PairScore links = linkBands[band];
            PairScore clusters = clusterBands[band];
            print(
                    "| %s | %,d | %.0f%% | %,d | %.0f%% |",
                    BANDS[band], links.found(), links.precision(), clusters.found(), clusters.precision());
        }
        print("");
    }

    private void countClusters(LabelledTable table) {
        for (int band = 0; band < BANDS.length; band++) {
            Options bound = DEFAULTS.with("minConfidence", BANDS[band]);
            for (RowCluster cluster :
                    LIBRARY.dedupe(table.prepare(table.left()), bound).clusters()) {
                if (band(cluster.confidence()) == band) {
                    long entities = cluster.rows().stream()
                            .map(row -> table.left().get(row).entity())
                            .distinct()
                            .count();
                    count(clusterBands, band, entities == 1);
                }
            }
        }
    }

    private static int band(double confidence) {
        return (int) Arrays.stream(BANDS).filter(foot -> confidence >= foot).count() - 1;
    }

    private static void count(PairScore[] bands, int band, boolean right) {
        bands[band] = bands[band].plus(new PairScore(right ? 1 : 0, 1, 0));
    }

    private void printHardCases() {
        LabelledTable products = tables.get("abt-buy");
        LabelledTable papers = tables.get("dblp-acm-thin");
        LabelledTable people = tables.get("fake1000");
        if (products == null || papers == null || people == null) {
            return;
        }
        print("| Hard case | Pairs found | Precision | Recall | F1 |%n|---|---|---|---|---|");
        printCase("Link `abt-buy`, 5% of entities shared", thinned(products, 0.05));
        printCase("Link `abt-buy`, none shared", thinned(products, 0));
        printCase("Link `dblp-acm-thin`, 5% of its shared entities left", thinned(papers, 0.05));
        printCase("Link `dblp-acm-thin`, none shared", thinned(papers, 0));
        printCase("Link `dblp-acm-thin`, titles alone", glued(papers, 1));
        printCase(
                "Link `fake1000`, `many-to-one`",
                split(people, Integer.MAX_VALUE).score(LIBRARY, DEFAULTS.with("relation", "many-to-one")));
        printCase("Link `fake1000`, none shared", thinned(split(people, 1), 0));
        printSmall("Link `dblp-acm-thin`", papers, 3);
        printSmall("Link `dblp-acm-thin`", papers, 30);
        printCase("Dedupe `fake1000`, no duplicates", thinned(people, 0));
        printCase(
                "Dedupe `fake1000`, as one column",
                glued(people, people.columns().size()));
        printCase("Dedupe `fake1000`, with a constant column", TableVariants.withConstant(people));
        printSmall("Dedupe `fake1000`", people, 2);
        printSmall("Dedupe `fake1000`", people, 15);
        printCase("Dedupe both sides of `dblp-acm-thin` together", stacked(papers));
        printCase("Dedupe both sides of `abt-buy` together", stacked(products));
    }

    private static void printSmall(String name, LabelledTable table, int entities) {
        Random random = new Random(1);
        List<LabelledTable> samples = Stream.generate(() -> TableVariants.sample(table, entities, random))
                .filter(sample -> sample.isPair() == table.isPair())
                .limit(SMALL_TABLES)
                .toList();
        printCase(
                name + ", " + SMALL_TABLES + " samples of " + entities + " entities",
                samples.stream()
                        .map(sample -> sample.score(LIBRARY, DEFAULTS))
                        .reduce(PairScore.NONE, PairScore::plus));
    }

    private static void printCase(String name, LabelledTable table) {
        printCase(name, table.score(LIBRARY, DEFAULTS));
    }

    private static void printCase(String name, PairScore score) {
        if (score.wanted() == 0) {
            print("| %s | %,d | | | |", name, score.found());
        } else {
            print(
                    "| %s | %,d | %.1f | %.1f | %.1f |",
                    name, score.found(), score.precision(), score.recall(), score.f1());
        }
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}

package io.nearmatch.bench;

import io.nearmatch.core.cost.Metric;
import io.nearmatch.core.distance.CellStats;
import io.nearmatch.core.distance.StringPair;
import io.nearmatch.core.distance.run.PairMatcher;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.jfree.data.category.DefaultCategoryDataset;

/** Figures 6 to 9 and Table 2 of Kim's paper, on 100,000 random pairs of words. */
final class KimExperiments {
    private static final List<String> METRICS = List.of("levenshtein", "shape", "keyboard");
    private static final List<String> UNBOUNDED = List.of("wagner-fischer", "diagonal");
    private static final List<String> PRUNING =
            List.of("diagonal-skipping", "diagonal-skipping-checked", "diagonal-band");
    private static final int LARGEST_BOUND = 8;

    private final Jvm jvm;
    private final List<StringPair> pairs = Inputs.wordPairs();

    KimExperiments(Jvm jvm) {
        this.jvm = jvm;
    }

    void run() throws IOException {
        skipped();
        times();
        regression();
    }

    private static Table byBound(String name, String second) throws IOException {
        return new Table(
                name,
                Stream.concat(
                                Stream.of("Metric", second),
                                IntStream.rangeClosed(1, LARGEST_BOUND).mapToObj(k -> "k = " + k))
                        .toList());
    }

    private void skipped() throws IOException {
        Table table = byBound("kim-skipped", "Skipped");
        DefaultCategoryDataset plot = new DefaultCategoryDataset();
        for (String metric : METRICS) {
            List<Object> cells = new ArrayList<>(List.of(metric, "cells"));
            List<Object> withInsertions = new ArrayList<>(List.of(metric, "cells and insertions"));
            List<Object> twoSided = new ArrayList<>(List.of(metric, "cells, by `diagonal-band`"));
            for (int k = 1; k <= LARGEST_BOUND; k++) {
                CellStats stats = count("diagonal-skipping", metric, k);
                double both = (double) stats.skippedCells() + stats.skippedInsertions();
                double all = (double) stats.cells();
                cells.add(Table.percent((double) stats.skippedCells(), all));
                withInsertions.add(Table.percent(both, all));
                twoSided.add(
                        Table.percent((double) count("diagonal-band", metric, k).skippedCells(), all));
                plot.addValue(100 * both / all, metric + ", with insertions", String.valueOf(k));
                plot.addValue(100 * stats.skippedCells() / all, metric, String.valueOf(k));
            }
            for (List<Object> row : List.of(cells, withInsertions, twoSided)) {
                table.add(row.toArray());
            }
        }
        Plots.lines("kim-skipped.png", "Skipped by diagonal-skipping (Fig. 9)", "% of cells", plot);
    }

    private CellStats count(String algorithm, String metric, int k) {
        PairMatcher matcher = Jobs.matcher(algorithm, Metric.builtIn(metric), k, 1, Integer.MAX_VALUE);
        pairs.forEach(pair -> Jobs.distance(matcher, pair));
        return matcher.stats();
    }

    private void times() throws IOException {
        Table table = byBound("kim-times", "Nanoseconds a pair");
        for (String metric : METRICS) {
            DefaultCategoryDataset plot = new DefaultCategoryDataset();
            for (String algorithm :
                    Stream.concat(UNBOUNDED.stream(), PRUNING.stream()).toList()) {
                List<Object> row = new ArrayList<>(List.of(metric, "`" + algorithm + "`"));
                double nanos = 0;
                for (int k = 1; k <= LARGEST_BOUND; k++) {
                    boolean measured = k == 1 || PRUNING.contains(algorithm);
                    nanos = measured
                            ? jvm.nanos(WordPairs.class, "ours", "metric", metric, "algorithm", algorithm, "k", k)
                            : nanos;
                    row.add(measured ? Math.round(nanos) : "");
                    plot.addValue(nanos, algorithm, String.valueOf(k));
                }
                table.add(row.toArray());
            }
            Plots.lines(
                    "kim-" + metric + ".png",
                    metric + " (Fig. " + (6 + METRICS.indexOf(metric)) + ")",
                    "ns a pair",
                    plot);
        }
    }

    /** JMH cannot time single pairs, so each gets the least of five passes, which leaves out interruptions. */
    private void regression() throws IOException {
        Table table = new Table(
                "kim-regression", List.of("Metric", "Constant (ns)", "Per text letter", "Per pattern letter", "R²"));
        double[][] lengths = pairs.stream()
                .map(pair -> new double[] {pair.text().length(), pair.pattern().length()})
                .toArray(double[][]::new);
        for (String metric : METRICS) {
            PairMatcher matcher = Jobs.matcher("diagonal-skipping", Metric.builtIn(metric), 2, 1, Integer.MAX_VALUE);
            double[] nanos = new double[pairs.size()];
            Arrays.fill(nanos, Double.MAX_VALUE);
            for (int pass = 0; pass < 5; pass++) {
                for (int i = 0; i < nanos.length; i++) {
                    long start = System.nanoTime();
                    Jobs.distance(matcher, pairs.get(i));
                    nanos[i] = Math.min(nanos[i], (double) (System.nanoTime() - start));
                }
            }
            OLSMultipleLinearRegression fit = new OLSMultipleLinearRegression();
            fit.newSampleData(nanos, lengths);
            double[] slopes = fit.estimateRegressionParameters();
            double[] errors = fit.estimateRegressionParametersStandardErrors();
            IntFunction<String> term = i -> Table.digits(slopes[i]) + " ± " + Table.digits(errors[i]);
            table.add(metric, term.apply(0), term.apply(1), term.apply(2), Table.digits(fit.calculateRSquared()));
        }
    }
}

package io.nearmatch.core.distance;

import static org.assertj.core.api.Assertions.assertThat;

import io.nearmatch.core.Engines;
import io.nearmatch.core.PlainDistance;
import io.nearmatch.core.RandomCases;
import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Bound;
import io.nearmatch.core.cost.CostModel;
import io.nearmatch.core.cost.Costs;
import io.nearmatch.core.cost.Metric;
import io.nearmatch.core.distance.run.PairMatcher;
import io.nearmatch.core.distance.table.BandComparer;
import io.nearmatch.core.distance.table.DiagonalBand;
import io.nearmatch.core.distance.table.DiagonalTraversal;
import io.nearmatch.core.distance.table.WagnerFischer;
import io.nearmatch.core.text.fold.Folding;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Each engine's cells, against the textbook table. */
class CellTraceTest {
    private static final List<DistanceEngine> ENGINES = Engines.of(DistanceEngine.class);

    private record Case(String text, String pattern, CostModel model, long bound, boolean align) {
        static Case of(long seed) {
            RandomCases cases = new RandomCases(seed);
            String pattern = cases.string(cases.length() - cases.random.nextInt(2));
            String text = cases.random.nextInt(4) == 0
                    ? cases.string(cases.random.nextInt(9))
                    : cases.mutated(pattern, cases.pick(List.of(0, 1, 2, 3, 6, 20)));
            long bound = cases.random.nextInt(5) == 0 ? Bound.UNBOUNDED : cases.bound();
            return new Case(cut(text), cut(pattern), cases.model(), bound, cases.random.nextBoolean());
        }

        private static String cut(String string) {
            int[] symbols = string.codePoints().limit(CellTrace.LONGEST).toArray();
            return new String(symbols, 0, symbols.length);
        }

        List<DistanceEngine> served(List<? extends DistanceEngine> engines) {
            DistanceJob job = new DistanceJob(model, 1, text.length(), Bound.of(bound), true);
            return List.copyOf(
                    engines.stream().filter(engine -> engine.supports(job)).toList());
        }

        PairMatcher matcher(DistanceEngine engine) {
            return new PairMatcher(engine, model, Folding.NFC, Bound.of(bound), align, Work.unlimited());
        }

        long[][] traced(DistanceEngine engine) {
            CellTrace trace = matcher(engine).trace(text, pattern).trace();
            return IntStream.range(0, trace.rows())
                    .mapToObj(i -> IntStream.range(0, trace.columns())
                            .mapToLong(j -> trace.at(i, j))
                            .toArray())
                    .toArray(long[][]::new);
        }

        Costs costs() {
            return model.forPattern(pattern.codePointCount(0, pattern.length()));
        }

        long[][] plain() {
            return PlainDistance.table(
                    text.codePoints().toArray(), pattern.codePoints().toArray(), costs());
        }
    }

    @Test
    void theManualsFiveEnginesServeIt() {
        assertThat(new Case("a", "b", Metric.LEVENSHTEIN.model(), 0, false).served(ENGINES))
                .map(DistanceEngine::name)
                .containsExactlyInAnyOrder(
                        "wagner-fischer",
                        "diagonal",
                        "diagonal-skipping",
                        "diagonal-skipping-checked",
                        "diagonal-band");
    }

    @Test
    void aTracedBandIsNeverWidened() {
        assertThat(CellTrace.LONGEST).isLessThanOrEqualTo(BandComparer.SHORT);
    }

    @Property(tries = 1000)
    void aTraceChangesNothingAndItsBlanksAreTheSkippedCells(@ForAll long seed) {
        Case pair = Case.of(seed);
        for (DistanceEngine engine : pair.served(ENGINES)) {
            PairMatcher usual = pair.matcher(engine);
            PairMatcher tracing = pair.matcher(engine);
            PairMatcher.Traced found = tracing.trace(pair.text, pair.pattern);
            assertThat(found.match()).as(engine.name()).isEqualTo(usual.match(pair.text, pair.pattern));
            assertThat(tracing.stats()).usingRecursiveComparison().isEqualTo(usual.stats());

            CellTrace trace = found.trace();
            assertThat(List.of(trace.text(), trace.pattern())).containsExactly(pair.text, pair.pattern);
            long blanks = 0;
            for (int i = 1; i < trace.rows(); i++) {
                for (int j = 1; j < trace.columns(); j++) {
                    blanks += trace.at(i, j) == CellTrace.UNWRITTEN ? 1 : 0;
                }
            }
            assertThat(blanks).as(engine.name()).isEqualTo(tracing.stats().skippedCells());
        }
    }

    @Property(tries = 1000)
    void enginesThatDoNotPruneWriteTheTextbookTable(@ForAll long seed) {
        Case pair = Case.of(seed);
        for (DistanceEngine engine : pair.served(List.of(new WagnerFischer(), DiagonalTraversal.plain()))) {
            assertThat(pair.traced(engine)).as(engine.name()).isDeepEqualTo(pair.plain());
        }
    }

    @Property(tries = 1000)
    void skippingWritesEachColumnDownToWhereItCloses(@ForAll long seed) {
        Case pair = Case.of(seed);
        long[][] plain = pair.plain();
        int n = plain.length - 1;
        for (DistanceEngine engine :
                pair.served(List.of(DiagonalTraversal.skipping(), DiagonalTraversal.skippingChecked()))) {
            long[][] traced = pair.traced(engine);
            int closesAt = 1;
            for (int j = 0; j < plain[0].length; j++) {
                while (closesAt < n && (plain[closesAt][j] <= pair.bound || pair.bound == Bound.UNBOUNDED)) {
                    closesAt++;
                }
                for (int i = 0; i <= n; i++) {
                    boolean exact = plain[i][j] <= pair.bound;
                    assertThat(traced[i][j])
                            .as("%s at %d, %d", engine.name(), i, j)
                            .isBetween(
                                    i > closesAt ? CellTrace.UNWRITTEN : plain[i][j],
                                    i > closesAt ? CellTrace.UNWRITTEN : exact ? plain[i][j] : Costs.NEVER);
                }
            }
        }
    }

    @Property(tries = 1000)
    void theBandIsExactWhereAnAlignmentCanPassAndNeverTooLow(@ForAll long seed) {
        Case pair = Case.of(seed);
        long[][] plain = pair.plain();
        long[][] traced = pair.traced(new DiagonalBand());
        Costs costs = pair.costs();
        int n = plain.length - 1;
        int m = plain[0].length - 1;
        for (int i = 0; i <= n; i++) {
            for (int j = 0; j <= m; j++) {
                long after = costs.forcedGaps(n - i, m - j);
                if (plain[i][j] + after <= pair.bound) {
                    assertThat(traced[i][j]).as("%d, %d", i, j).isEqualTo(plain[i][j]);
                } else if (costs.forcedGaps(i, j) + after > pair.bound) {
                    assertThat(traced[i][j]).as("%d, %d", i, j).isEqualTo(CellTrace.UNWRITTEN);
                } else if (traced[i][j] != CellTrace.UNWRITTEN) {
                    assertThat(traced[i][j]).as("%d, %d", i, j).isBetween(plain[i][j], Costs.NEVER);
                }
            }
        }
    }
}

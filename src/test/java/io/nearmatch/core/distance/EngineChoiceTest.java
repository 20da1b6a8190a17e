package io.nearmatch.core.distance;

import static org.assertj.core.api.Assertions.assertThat;

import io.nearmatch.core.Engines;
import io.nearmatch.core.Probe;
import io.nearmatch.core.RandomCases;
import io.nearmatch.core.Router;
import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Bound;
import io.nearmatch.core.cost.CostModel;
import io.nearmatch.core.cost.CostOverrides;
import io.nearmatch.core.cost.Metric;
import io.nearmatch.core.distance.run.PairMatcher;
import io.nearmatch.core.distance.table.DiagonalBand;
import io.nearmatch.core.distance.table.GuidedBand;
import io.nearmatch.core.distance.unit.UnitEngine;
import io.nearmatch.core.text.fold.Folding;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What {@code auto} picks, and that its picks do less work. Work is counted in checkpoints and cells, not timed. */
class EngineChoiceTest {
    private static final Router<DistanceJob, DistanceEngine> ROUTER =
            new Router<>(DistanceEngine.TASK, Engines.of(DistanceEngine.class));

    private final RandomCases cases = new RandomCases(1, "asdfghjk");

    private static DistanceEngine auto(Metric metric, int length) {
        return ROUTER.route(null, new DistanceJob(metric.model(), 1, length, Bound.of(2000)));
    }

    private static long checkpoints(DistanceEngine engine, CostModel model, String text, String pattern) {
        Probe probe = new Probe();
        new PairMatcher(engine, model, Folding.NFC, Bound.NONE, false, new Work(probe)).match(text, pattern);
        return probe.checkpoints();
    }

    private static long computedCells(DistanceEngine engine, String text, String pattern, Bound bound) {
        PairMatcher matcher = new PairMatcher(engine, Metric.TYPO.model(), Folding.NFC, bound, false, Work.unlimited());
        matcher.match(text, pattern);
        return matcher.stats().cells() - matcher.stats().skippedCells();
    }

    @Test
    void longPairsGoToTheEnginesThatAdapt() {
        assertThat(auto(Metric.OSA, 10).name()).isEqualTo("bit-parallel");
        assertThat(auto(Metric.OSA, 10_000).name()).isEqualTo("adaptive");
        assertThat(auto(Metric.TYPO, 10).name()).isEqualTo("diagonal-band");
        assertThat(auto(Metric.TYPO, 10_000).name()).isEqualTo("guided-band");
    }

    @Test
    void weightedMetricsAndHammingHaveStatsAtAnyLength() {
        for (Metric metric : List.of(Metric.HAMMING, Metric.KEYBOARD, Metric.TYPO)) {
            assertThat(List.of(1, 100, 1_000_000))
                    .allMatch(length -> auto(metric, length).fillsTable());
        }
    }

    @Test
    void adaptiveKeepsWavefrontsOnNearStringsAndLeavesThemOnDistantOnes() {
        CostModel model = Metric.LEVENSHTEIN.model();
        String pattern = cases.string(1_000_000);
        String near = cases.mutated(pattern, 400);
        assertThat(checkpoints(UnitEngine.ADAPTIVE, model, near, pattern))
                .isEqualTo(checkpoints(UnitEngine.WAVEFRONT, model, near, pattern));
        String one = cases.string(8000);
        String other = cases.string(8000);
        assertThat(10 * checkpoints(UnitEngine.ADAPTIVE, model, one, other))
                .isLessThan(checkpoints(UnitEngine.WAVEFRONT, model, one, other));
    }

    @Test
    void aGuideNarrowsTheBandOrSparesIt() {
        String pattern = cases.string(3000);
        String text = cases.mutated(pattern, 200);
        assertThat(computedCells(new GuidedBand(), text, pattern, Bound.NONE))
                .isLessThan(computedCells(new DiagonalBand(), text, pattern, Bound.NONE));
        assertThat(computedCells(new GuidedBand(), cases.string(3000), pattern, Bound.of(100_000)))
                .isZero();
    }

    @Test
    void aGuideGivesUpWhereFreeEditsMakeTheUnitDistanceHuge() {
        CostOverrides free = new CostOverrides(
                null, null, null, null, List.of(new CostOverrides.Substitution("a", "b", 0L)), List.of(), List.of());
        CostModel model = Metric.LEVENSHTEIN.model(free, Folding.NFC, Work.unlimited());
        String text = "a".repeat(200_000);
        String pattern = "b".repeat(200_000);
        assertThat((double) checkpoints(new GuidedBand(), model, text, pattern))
                .isLessThan(1.1 * checkpoints(new DiagonalBand(), model, text, pattern));
    }
}

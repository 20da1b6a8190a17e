package io.nearmatch.core.semilocal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.nearmatch.core.Engines;
import io.nearmatch.core.PlainScores;
import io.nearmatch.core.Probe;
import io.nearmatch.core.RandomCases;
import io.nearmatch.core.Work;
import io.nearmatch.core.simd.comb.CombKernel;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SemiLocalEnginesTest {
    private static final List<SemiLocalEngine> ENGINES = Engines.of(SemiLocalEngine.class);

    private static void assertQuadrants(
            RandomCases cases, SemiLocalEngine engine, int[] pattern, int[] text, PlainScores plain) {
        int m = pattern.length;
        int n = text.length;
        ScoreMatrix matrix = new ScoreMatrix(
                engine, pattern, text, Scoring.of(plain.match(), plain.mismatch(), plain.gap()), Work.unlimited());
        ScoreMatrix.ScoreCursor cursor = matrix.cursor();
        for (int round = 0; round < 3; round++) {
            int[] p = cases.random.ints(2, 0, m + 1).sorted().toArray();
            int[] t = cases.random.ints(2, 0, n + 1).sorted().toArray();
            for (int[] q :
                    new int[][] {{0, m, t[0], t[1]}, {p[0], p[1], 0, n}, {0, p[1], t[0], n}, {p[0], m, 0, t[1]}}) {
                assertThat(matrix.score(q[0], q[1], q[2], q[3]))
                        .as("%s %s", engine.name(), Arrays.toString(q))
                        .isEqualTo(plain.score(Arrays.copyOfRange(pattern, q[0], q[1]), text, q[2], q[3]));
            }
            assertThat(cursor.score(t[0], t[1])).isEqualTo(plain.score(pattern, text, t[0], t[1]));
        }
        int width = cases.random.nextInt(Math.min(n, 100) + 1);
        long[] windows = matrix.windowScores(width);
        assertThat(windows).hasSize(n - width + 1);
        cases.random
                .ints(10, 0, windows.length)
                .forEach(start ->
                        assertThat(windows[start]).isEqualTo(plain.score(pattern, text, start, start + width)));
    }

    @Property(tries = 300)
    void everyQuadrantHoldsTheTextbookScores(@ForAll long seed) {
        RandomCases cases = new RandomCases(seed);
        int[] pattern = cases.string(cases.random.nextInt(40)).codePoints().toArray();
        int[] text = cases.string(cases.random.nextInt(70)).codePoints().toArray();
        PlainScores plain = cases.pick(PlainScores.SCHEMES);
        List<SemiLocalEngine> engines = new ArrayList<>(ENGINES);
        engines.add(new Combing(CombKernel.BEST, 1 + cases.random.nextInt(50), 1 + cases.random.nextInt(50)));
        engines.add(new SteadyAnt(plain.gap() == 0 ? 1 : 8));
        engines.forEach(engine -> assertQuadrants(cases, engine, pattern, text, plain));
    }

    @Property(tries = 6)
    void stringsLongerThanALabelOrATileAreExact(@ForAll long seed) {
        RandomCases cases = new RandomCases(seed);
        int[] brief = cases.string(35).codePoints().toArray();
        int[] lengthy = cases.string(70_000).codePoints().toArray();
        for (SemiLocalEngine engine : ENGINES) {
            assertQuadrants(cases, engine, brief, lengthy, PlainScores.SCHEMES.get(0));
            assertQuadrants(cases, engine, lengthy, brief, PlainScores.SCHEMES.get(0));
        }
    }

    @Property(tries = 100)
    void bothTwinsAndTheAntCombTheSameBraid(@ForAll long seed) {
        RandomCases cases = new RandomCases(seed);
        int[] pattern = cases.string(cases.random.nextInt(300)).codePoints().toArray();
        int[] text = cases.string(cases.random.nextInt(515)).codePoints().toArray();
        assertThat(new Combing(CombKernel.BEST).exits(pattern, text, Work.unlimited()))
                .isEqualTo(new Combing(CombKernel.SCALAR).exits(pattern, text, Work.unlimited()))
                .isEqualTo(new SteadyAnt().exits(pattern, text, Work.unlimited()));
    }

    @Test
    void aSchemeWithALargeDenominatorIsRefusedWithOneThatWorks() {
        String detail = catchThrowable(() -> Scoring.of(1000, 137, -500)).getMessage();
        long[] near = Pattern.compile("\": (-?[\\d.]+)")
                .matcher(detail)
                .results()
                .mapToLong(found ->
                        new BigDecimal(found.group(1)).movePointRight(3).longValueExact())
                .toArray();
        Scoring scoring = Scoring.of(near[0], near[1], near[2]);
        assertThat(scoring.match()).isBetween(980L, 1020L);
        assertThat(scoring.mismatch()).isBetween(100L, 170L);
    }

    @Test
    void everyEngineStopsWhenTold() {
        int[] text = new RandomCases(1, "ACGT").string(50_000).chars().toArray();
        for (SemiLocalEngine engine : ENGINES) {
            assertThatThrownBy(() -> engine.exits(text, text, new Work(new Probe(20))))
                    .as(engine.name())
                    .hasMessage("stopped");
        }
    }
}

package io.nearmatch.core.distance.unit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.nearmatch.core.Alignments;
import io.nearmatch.core.PlainDistance;
import io.nearmatch.core.Probe;
import io.nearmatch.core.RandomCases;
import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Bound;
import io.nearmatch.core.cost.CostOverrides;
import io.nearmatch.core.cost.Costs;
import io.nearmatch.core.cost.Metric;
import io.nearmatch.core.distance.Alignment;
import io.nearmatch.core.distance.CellStats;
import io.nearmatch.core.distance.Comparer;
import io.nearmatch.core.distance.DistanceEngine;
import io.nearmatch.core.distance.EditStep;
import io.nearmatch.core.distance.Moves;
import io.nearmatch.core.distance.align.Aligner;
import io.nearmatch.core.text.sequence.Dna;
import io.nearmatch.core.text.sequence.Residues;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Wavefronts and bit-parallel blocks, on the way out and on the way back, against the plain table. */
class UnitAlignmentTest {
    private static final List<Metric> METRICS = List.of(Metric.LEVENSHTEIN, Metric.OSA, Metric.INDEL);
    private static final List<DistanceEngine> ENGINES =
            List.of(UnitEngine.BIT_PARALLEL, UnitEngine.WAVEFRONT, UnitEngine.ADAPTIVE);
    private static final List<String> ALPHABETS =
            List.of("ab", "ACGT", "ACGT", "abcdefghijklmnopqrst ", "абвгдa0", "東京都\u6771\u0071大阪府", "aé東🚀😀š");

    private static RandomCases cases(long seed) {
        return new RandomCases(seed, new RandomCases(seed).pick(ALPHABETS));
    }

    /** Near, far, unrelated, repetitive, with a long gap or a moved stretch, or of very unequal lengths. */
    private static List<String> pair(RandomCases cases, int length) {
        String left = cases.random.nextInt(4) == 0
                ? cases.mutated(cases.string(1 + cases.random.nextInt(5)).repeat(length / 6), 2)
                : cases.string(cases.random.nextInt(length + 1));
        String right = cases.string(cases.random.nextInt(length / 2 + 1));
        String extra = cases.string(cases.random.nextInt(length / 2 + 1));
        String other = cases.pick(List.of(
                left + right, left + right, left + extra + right, right + left, extra + left, right, cases.string(3)));
        other = cases.mutated(other, cases.random.nextInt(1 + length / cases.pick(List.of(1, 4, 20, 100))));
        return cases.random.nextBoolean() ? List.of(left + right, other) : List.of(other, left + right);
    }

    private static int[] symbols(String string) {
        return string.codePoints().toArray();
    }

    private static void assertAligned(List<String> pair, Costs costs, long distance, long bound) {
        int[] text = symbols(pair.get(0));
        int[] pattern = symbols(pair.get(1));
        for (DistanceEngine engine : ENGINES) {
            Work work = Work.unlimited();
            Comparer comparer = engine.open(new CellStats(), work);
            long found = comparer.distance(text, pattern, costs, bound);
            assertThat(work.reserved()).isZero();
            Alignment alignment = comparer.align(text, pattern, costs, bound, new Aligner(work));
            if (distance > bound) {
                assertThat(found).as(engine.name()).isGreaterThan(bound);
                assertThat(alignment).as(engine.name()).isNull();
            } else {
                assertThat(List.of(found, alignment.distance()))
                        .as(engine.name())
                        .containsOnly(distance);
                Alignments.assertValid(alignment.steps(), pair.get(0), pair.get(1), costs, distance);
            }
        }
        List<EditStep> steps = new Aligner(Work.unlimited()).align(text, pattern, costs, distance);
        Alignments.assertValid(steps, pair.get(0), pair.get(1), costs, distance);
    }

    private static void assertCheapest(RandomCases cases, int length) {
        List<String> pair = pair(cases, length);
        Costs costs = cases.pick(METRICS).model().forPattern(1);
        long distance = PlainDistance.of(symbols(pair.get(0)), symbols(pair.get(1)), costs);
        long bound = cases.pick(List.of(distance, Math.max(0, distance - 1), distance + 1000, Bound.UNBOUNDED));
        assertAligned(pair, costs, distance, bound);
    }

    @Property(tries = 1500)
    void shortAlignmentsAreCheapest(@ForAll long seed) {
        RandomCases cases = cases(seed);
        assertCheapest(cases, cases.pick(List.of(3, 12, 70, 200, 400)));
    }

    /** These are long enough for checkpoints to be dropped, and for several blocks to run side by side. */
    @Property(tries = 40)
    void longAlignmentsAreCheapest(@ForAll long seed) {
        assertCheapest(cases(seed), 2500);
    }

    /** Too long for the plain table: the methods must agree, and each alignment must add up to that distance. */
    @Property(tries = 8)
    void theMethodsAgreeWhereTheWayBackTakesSeveralLevels(@ForAll long seed) {
        RandomCases cases = cases(seed);
        List<String> pair = pair(cases, 12_000);
        Costs costs = cases.pick(METRICS).model().forPattern(1);
        long distance = UnitEngine.WAVEFRONT
                .open(new CellStats(), Work.unlimited())
                .distance(symbols(pair.get(0)), symbols(pair.get(1)), costs, Bound.UNBOUNDED);
        assertAligned(pair, costs, distance, Bound.UNBOUNDED);
    }

    @Property(tries = 600)
    void iupacCodesMatchTheBasesThatTheyStandFor(@ForAll long seed) {
        RandomCases cases = new RandomCases(seed, "ACGTACGTACGTNRYB");
        List<String> pair = pair(cases, cases.pick(List.of(6, 23, 23, 23, 200, 200, 1500)));
        int[] text = pair.get(0).chars().map(Dna::code).toArray();
        int[] pattern = pair.get(1).chars().map(Dna::code).toArray();
        Costs costs = cases.pick(METRICS)
                .sequenceModel(Residues.DNA, CostOverrides.NONE, Work.unlimited())
                .forPattern(1);
        long distance = PlainDistance.of(text, pattern, costs);
        List<EditStep> steps = new Aligner(Work.unlimited()).align(text, pattern, costs, distance);
        assertThat(steps.stream().map(EditStep::text).collect(Collectors.joining()))
                .isEqualTo(pair.get(0));
        assertThat(steps.stream().map(EditStep::pattern).collect(Collectors.joining()))
                .isEqualTo(pair.get(1));
        assertThat(steps.stream().mapToLong(EditStep::cost).sum()).isEqualTo(distance);
        for (EditStep step : steps) {
            if (step.op() == EditStep.Op.MATCH) {
                assertThat(IntStream.range(0, step.text().length()))
                        .allMatch(i -> Dna.matches(
                                Dna.code(step.text().charAt(i)),
                                Dna.code(step.pattern().charAt(i))));
            } else if (step.op() == EditStep.Op.TRANSPOSE) {
                assertThat(new StringBuilder(step.text()).reverse()).hasToString(step.pattern());
            }
        }
    }

    @Property(tries = 800)
    void aMatchStartsWhereItsLengthIsClosestToThePatterns(@ForAll long seed) {
        boolean dna = seed % 3 == 0;
        boolean protein = seed % 3 == 1;
        RandomCases cases = dna || protein ? new RandomCases(seed, dna ? "ACGTACGTNR" : "MKVLMKV*X") : cases(seed);
        List<String> pair = pair(cases, cases.pick(List.of(5, 23, 23, 100, 100, 500, 1500)));
        int[] text = Arrays.stream(symbols(cases.string(1) + pair.get(0)))
                .map(c -> dna ? Dna.code(c) : c)
                .toArray();
        int[] pattern = Arrays.stream(symbols(cases.string(1) + pair.get(1)))
                .map(c -> dna ? Dna.code(c) : c)
                .toArray();
        Metric metric = cases.pick(METRICS);
        Costs costs = (dna || protein
                        ? metric.sequenceModel(
                                dna ? Residues.DNA : Residues.PROTEIN, CostOverrides.NONE, Work.unlimited())
                        : metric.model())
                .forPattern(1);
        long[][] table = PlainDistance.table(backwards(text), backwards(pattern), costs);
        int m = pattern.length;
        int expected = IntStream.rangeClosed(1, text.length)
                .boxed()
                .min(Comparator.<Integer>comparingLong(length -> table[length][m])
                        .thenComparingInt(length -> Math.abs(length - m))
                        .thenComparingInt(length -> length))
                .orElseThrow();
        assertThat(new Aligner(Work.unlimited()).suffixLength(text, pattern, costs, table[expected][m]))
                .isEqualTo(expected);
    }

    private static int[] backwards(int[] symbols) {
        return IntStream.range(0, symbols.length)
                .map(i -> symbols[symbols.length - 1 - i])
                .toArray();
    }

    @Test
    void unrelatedStringsAreAlignedInLinearMemoryAndCanBeStopped() {
        RandomCases cases = new RandomCases(1, "ACGT");
        int length = 20_000;
        int[] text = symbols(cases.string(length));
        int[] pattern = symbols(cases.string(length));
        Costs costs = Metric.LEVENSHTEIN.model().forPattern(length);
        for (Widening.Method method : Widening.Method.values()) {
            Probe probe = new Probe();
            Work work = new Work(probe);
            new UnitEdits(method, work).align(new Moves(text, pattern, costs, work), costs, length, false);
            assertThat(probe.peakBytes()).as("%s", method).isBetween(2L * length, 60L * length);
            assertThat(work.reserved()).isZero();

            Work stopped = new Work(new Probe(probe.checkpoints() - 1));
            Moves moves = new Moves(text, pattern, costs, stopped);
            assertThatThrownBy(() -> new UnitEdits(method, stopped).align(moves, costs, length, false))
                    .hasMessage("stopped");
        }
    }
}

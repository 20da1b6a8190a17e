package io.nearmatch.core.passages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.nearmatch.core.Engines;
import io.nearmatch.core.Probe;
import io.nearmatch.core.RandomCases;
import io.nearmatch.core.Work;
import io.nearmatch.core.passages.Comparison.Found;
import io.nearmatch.core.passages.Comparison.Place;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PassageEnginesTest {
    private static final List<PassageEngine> ENGINES = Engines.of(PassageEngine.class);
    private static final PassageEngine FAST = new AdaptiveSeeds();
    private static final int ALL = Integer.MAX_VALUE;

    private int nextWord;

    /** Words that occur nowhere else. */
    private int[] fresh(int count) {
        nextWord += count;
        return IntStream.range(nextWord - count, nextWord).toArray();
    }

    private static int[] join(int[]... parts) {
        return Stream.of(parts).flatMapToInt(IntStream::of).toArray();
    }

    private static int[] repeat(int times, IntFunction<int[]> part) {
        return join(IntStream.range(0, times).mapToObj(part).toArray(int[][]::new));
    }

    private static List<int[]> folder(RandomCases cases, List<int[]> shared, int vocabulary) {
        Random random = cases.random;
        return Stream.generate(() -> repeat(random.nextInt(5), piece -> {
                    int[] passage = cases.pick(shared);
                    double kept = cases.pick(List.of(1.0, 1.0, 0.93, 0.7));
                    return join(
                            random.ints(cases.pick(List.of(0, 1, 5, 40)), 0, vocabulary)
                                    .toArray(),
                            repeat(
                                    cases.pick(List.of(1, 1, 1, 2, 11)),
                                    copy -> Arrays.stream(passage)
                                            .filter(word -> random.nextDouble() < kept)
                                            .toArray()));
                }))
                .limit(cases.pick(List.of(0, 1, 1, 1, 2, 4)))
                .toList();
    }

    @Property(tries = 60)
    void everyEngineKeepsTheThreePromises(@ForAll long seed) {
        RandomCases cases = new RandomCases(seed);
        int vocabulary = cases.pick(List.of(1, 2, 5, 40, 5000));
        List<int[]> shared = Stream.generate(() -> cases.random
                        .ints(1 + cases.random.nextInt(25), 0, vocabulary)
                        .toArray())
                .limit(3)
                .toList();
        Comparison comparison = new Comparison(
                folder(cases, shared, vocabulary),
                cases.random.nextBoolean() ? folder(cases, shared, vocabulary) : null,
                cases.pick(List.of(2, 3, 4, 8, 9, 12, 30)),
                cases.pick(List.of("0", "0.5", "0.5", "0.8", "0.9123", "1")));
        for (PassageEngine engine : ENGINES) {
            List<Found> matches = comparison.find(engine, ALL, Work.unlimited());
            comparison.assertTrue(matches);
            comparison.assertComplete(matches);
            Comparison.assertWhole(matches);
            Comparator<Found> listing = Comparator.comparing(Found::place).thenComparing(Found::copy);
            assertThat(matches).isSortedAccordingTo(listing);
            assertThat(comparison.find(engine, 3, Work.unlimited()))
                    .isEqualTo(matches.stream()
                            .sorted(Comparator.comparing(Found::words).reversed())
                            .limit(3)
                            .sorted(listing)
                            .toList());
        }
    }

    @Property(tries = 60)
    void anEditedCopyIsOneMatch(@ForAll long seed) {
        Random random = new RandomCases(seed).random;
        int[] passage = fresh(100 + random.nextInt(300));
        int[] stray = fresh(random.nextInt(passage.length / 3));
        // One word in each four is changed, dropped or followed by a new one.
        int[] copy = repeat(passage.length, at -> {
            int[] word = {passage[at]};
            if (at == passage.length / 2) {
                return join(word, stray);
            }
            return at % 4 != 1 || at > passage.length - 3
                    ? word
                    : List.of(fresh(1), fresh(0), join(word, fresh(1))).get(random.nextInt(3));
        });
        Comparison comparison =
                new Comparison(List.of(join(fresh(50), passage, fresh(9))), List.of(join(fresh(7), copy, fresh(70))));
        for (PassageEngine engine : ENGINES) {
            assertThat(comparison.find(engine, ALL, Work.unlimited()))
                    .map(match -> List.of(match.place(), match.copy()))
                    .containsExactly(List.of(new Place(0, 50, 50 + passage.length), new Place(1, 7, 7 + copy.length)));
        }
    }

    @Test
    void aMatchGoesOnWhereTheRunsAreTooShortToSeed() {
        int[] passage = fresh(201);
        int[] copy = repeat(
                201,
                at -> at % 2 == 1 && Math.abs(at - 60) > 10 && Math.abs(at - 160) > 10
                        ? fresh(1)
                        : new int[] {passage[at]});
        assertThat(new Comparison(List.of(passage), List.of(copy)).find(FAST, ALL, Work.unlimited()))
                .map(Found::place)
                .containsExactly(new Place(0, 0, 201));
    }

    @Test
    void aFewCopiesAreAllPaired() {
        int[] passage = fresh(20);
        List<int[]> files =
                Stream.generate(() -> join(fresh(3), passage)).limit(8).toList();
        assertThat(new Comparison(files, null).find(FAST, ALL, Work.unlimited()))
                .hasSize(8 * 7 / 2);
    }

    /** Repeats of some kind, and then two files that share less than any two of those do. */
    private Comparison crowd(String kind, int copies) {
        int[] line = fresh(kind.equals("one word") ? 1 : 30);
        List<int[]> files = new ArrayList<>(
                switch (kind) {
                    case "headers" ->
                        Stream.generate(() -> join(line, fresh(20)))
                                .limit(copies)
                                .toList();
                    case "signed headers" -> {
                        int[] rest = fresh(9);
                        yield Stream.generate(() -> join(rest, fresh(2), line, fresh(20)))
                                .limit(copies)
                                .toList();
                    }
                    case "numbered lines" -> List.of(repeat(4 * copies, copy -> join(fresh(1), line)));
                    default -> List.of(repeat(4 * copies, copy -> line));
                });
        int[] quote = fresh(14);
        files.addAll(List.of(quote, quote));
        return new Comparison(files, null);
    }

    @ParameterizedTest
    @ValueSource(strings = {"headers", "signed headers", "lines", "numbered lines", "one word"})
    void aCrowdTakesLinearTimeAndBuriesNothing(String kind) {
        Work few = Work.unlimited();
        Work many = Work.unlimited();
        Comparison small = crowd(kind, 100);
        small.assertComplete(small.find(FAST, ALL, few));
        assertThat(crowd(kind, 1000).find(FAST, 1000, many))
                .hasSizeLessThan(kind.endsWith("headers") ? 600 : 5)
                .anyMatch(match -> match.words() == 14);
        assertThat(many.steps()).isLessThan(15 * few.steps());
    }

    @Test
    void twoPeriodicTextsTakeLinearTime() {
        int[] line = fresh(3);
        Work work = Work.unlimited();
        Comparison comparison =
                new Comparison(List.of(repeat(7001, copy -> line)), List.of(repeat(3000, copy -> line)));
        List<Found> matches = comparison.find(FAST, ALL, work);
        assertThat(matches).hasSizeLessThan(8);
        comparison.assertComplete(matches);
        assertThat(work.steps()).isLessThan(1000L * 30_000);
    }

    @Test
    void aLongCopyWithStuttersTakesLinearTime() {
        long[] steps = IntStream.of(100, 1000)
                .mapToLong(count -> {
                    // Each stutter seeds a chain beside the long run, and its extension leads into that.
                    List<int[]> text = List.of(repeat(count, part -> {
                        int[] phrase = fresh(7);
                        return join(phrase, phrase, fresh(50));
                    }));
                    Work work = Work.unlimited();
                    assertThat(new Comparison(text, text).find(FAST, ALL, work)).hasSize(1);
                    return work.steps();
                })
                .toArray();
        assertThat(steps[1]).isLessThan(12 * steps[0]);
    }

    @Test
    void aFewWordsBeyondAStrayLineBelongToTheMatch() {
        int[] passage = fresh(20);
        int[] end = fresh(3);
        assertThat(new Comparison(List.of(join(passage, fresh(20), end)), List.of(join(passage, end)))
                        .find(FAST, ALL, Work.unlimited()))
                .map(Found::words)
                .containsExactly(23);
    }

    @Test
    void everyEngineKeepsToTheDeadline() {
        Comparison comparison = crowd("headers", 200);
        for (PassageEngine engine : ENGINES) {
            assertThatThrownBy(() -> comparison.find(engine, ALL, new Work(new Probe(2))))
                    .hasMessage("stopped");
        }
    }
}

package io.nearmatch.core.simd.slice;

import static org.assertj.core.api.Assertions.assertThat;

import io.nearmatch.core.RandomCases;
import io.nearmatch.core.Work;
import io.nearmatch.core.simd.ByteTest;
import java.nio.charset.StandardCharsets;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Both twins of the sliced filters against plain tables. One that passed too much would go unseen elsewhere. */
class StripeSweepTest {
    private static final int GRANULE = StripeSweep.GRANULE;

    /** A whole number of granules. */
    private static String planted(RandomCases cases, String pattern, int edits) {
        StringBuilder planted = new StringBuilder();
        for (int copy = 0; copy < 30; copy++) {
            planted.append(cases.string(cases.random.nextInt(cases.pick(List.of(20, 3000)))))
                    .append(cases.mutated(pattern, edits));
        }
        return planted.substring(0, planted.length() / GRANULE * GRANULE);
    }

    private static List<List<ByteTest>> rows(String pattern, int mask) {
        return pattern.chars()
                .mapToObj(c -> List.of(new ByteTest(c & mask, mask)))
                .toList();
    }

    private static List<BitSet> flaggedByEachTwin(String text, Function<StripedText, StripeSweep> sweep) {
        byte[] bytes = text.getBytes(StandardCharsets.ISO_8859_1);
        return List.of(SliceKernel.SCALAR, SliceKernel.BEST).stream()
                .map(kernel -> sweep.apply(StripedText.ofBytes(bytes, 0, bytes.length, kernel, Work.unlimited()))
                        .granules(Integer.MAX_VALUE)
                        .get(0, bytes.length / GRANULE))
                .toList();
    }

    @Property(tries = 80)
    void myersFlagsExactlyTheGranulesWithAMatch(@ForAll long seed) {
        // These differ in their low four bits too.
        RandomCases cases = new RandomCases(seed, "ACGé");
        String pattern = cases.string(cases.pick(List.of(6, 14, 70, 140)));
        int k = cases.random.nextInt(pattern.length() / 3);
        boolean swaps = cases.random.nextBoolean();
        String text = planted(cases, pattern, k + 1);

        BitSet expected = new BitSet();
        int[] left = IntStream.rangeClosed(0, pattern.length()).toArray();
        int[] farLeft = left;
        for (int i = 0; i < text.length(); i++) {
            int[] column = new int[left.length];
            for (int j = 1; j < column.length; j++) {
                column[j] = Math.min(
                        left[j - 1] + (text.charAt(i) == pattern.charAt(j - 1) ? 0 : 1),
                        Math.min(left[j], column[j - 1]) + 1);
                if (swaps
                        && i > 0
                        && j > 1
                        && text.charAt(i) == pattern.charAt(j - 2)
                        && text.charAt(i - 1) == pattern.charAt(j - 1)) {
                    column[j] = Math.min(column[j], farLeft[j - 2] + 1);
                }
            }
            if (column[pattern.length()] <= k) {
                expected.set(i / GRANULE);
            }
            farLeft = left;
            left = column;
        }
        List<List<ByteTest>> rows = rows(pattern, cases.pick(List.of(0x0F, 0xFF)));
        assertThat(flaggedByEachTwin(text, striped -> new SlicedMyers(striped, rows, k, swaps, Work.unlimited())))
                .containsOnly(expected);
    }

    @Property(tries = 60)
    void theSubsequenceFilterIsOutByLessThanOneSymbol(@ForAll long seed) {
        RandomCases cases = new RandomCases(seed, "abcdefghijklmnoé");
        int m = cases.pick(List.of(12, 70, 140));
        String pattern = cases.string(m);
        String text = planted(cases, pattern, m / 2);
        int toll = 250 + cases.random.nextInt(250);
        int threshold = Math.max(1, toll * m / 1000);

        // Scores are in thousandths.
        BitSet reached = new BitSet();
        BitSet nearlyReached = new BitSet();
        int[] column = new int[m + 1];
        for (int i = 0; i < text.length(); i++) {
            for (int j = 1, diagonal = 0; j <= m; j++) {
                int paired = diagonal + (text.charAt(i) == pattern.charAt(j - 1) ? 1000 : 0);
                diagonal = column[j];
                column[j] = Math.max(column[j - 1], Math.max(paired, column[j]) - toll);
            }
            if (column[m] >= 1000 * threshold) {
                reached.set(i / GRANULE);
            }
            if (column[m] > 1000 * (threshold - 1)) {
                nearlyReached.set(i / GRANULE);
            }
        }
        SlicedLcs.Toll fraction = new SlicedLcs.Toll(toll, 1000);
        for (BitSet flagged : flaggedByEachTwin(
                text,
                striped -> new SlicedLcs(striped, rows(pattern, 0xFF), fraction, threshold, 4 * m, Work.unlimited()))) {
            assertThat(reached.stream().filter(granule -> !flagged.get(granule)))
                    .isEmpty();
            assertThat(flagged.stream().filter(granule -> !nearlyReached.get(granule)))
                    .isEmpty();
        }
    }
}

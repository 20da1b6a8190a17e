package io.nearmatch.core.simd;

import static org.assertj.core.api.Assertions.assertThat;

import io.nearmatch.core.PlainDistance;
import io.nearmatch.core.RandomCases;
import io.nearmatch.core.cost.Metric;
import io.nearmatch.core.simd.block.BlockKernel;
import io.nearmatch.core.simd.comb.CombKernel;
import io.nearmatch.core.simd.entry.EntryKernel;
import io.nearmatch.core.simd.pair.PairKernel;
import io.nearmatch.core.simd.probe.ProbeKernel;
import io.nearmatch.core.simd.slice.SliceKernel;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Both twins of each kernel against its definition. A filter that passed too much would go unseen elsewhere. */
class KernelTwinsTest {
    @Test
    void vectorsAreUsedExactlyWhenTheModuleIsThere() {
        boolean present = ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent();
        assertThat(VectorSupport.enabled()).isEqualTo(present);
        assertThat(ProbeKernel.BEST != ProbeKernel.SCALAR).isEqualTo(present);
        assertThat(PairKernel.BEST != PairKernel.SCALAR).isEqualTo(present);
        assertThat(BlockKernel.best().blocks() > 1).isEqualTo(present);
        assertThat(CombKernel.BEST != CombKernel.SCALAR).isEqualTo(present);
        assertThat(EntryKernel.BEST != EntryKernel.SCALAR).isEqualTo(present);
        assertThat(SliceKernel.BEST != SliceKernel.SCALAR).isEqualTo(present);
    }

    @Property(tries = 200)
    void probesCountEveryMiss(@ForAll long seed) {
        Random random = new RandomCases(seed).random;
        byte[] text = new byte[700];
        random.nextBytes(text);
        ProbeKernel.Probes probes = new ProbeKernel.Probes(random.ints(8, 0, 50).toArray(), new byte[8], new byte[8]);
        random.nextBytes(probes.values());
        IntStream.range(0, 8)
                .forEach(probe -> probes.masks()[probe] = (byte) (random.nextInt(128) & random.nextInt(128)));
        int from = random.nextInt(70);
        int windows = ProbeKernel.GRAIN * (1 + random.nextInt(8));
        byte[] expected = new byte[windows];
        for (int i = 0; i < windows; i++) {
            for (int probe = 0; probe < 8; probe++) {
                expected[i] += (byte)
                        (((text[from + i + probes.offsets()[probe]] ^ probes.values()[probe]) & probes.masks()[probe])
                                        == 0
                                ? 0
                                : 1);
            }
        }
        int allowed = random.nextInt(5);
        int after = random.nextInt(windows);
        for (ProbeKernel kernel : List.of(ProbeKernel.SCALAR, ProbeKernel.BEST)) {
            byte[] misses = new byte[windows];
            kernel.countMisses(text, from, windows, probes, 0, misses);
            kernel.countMisses(text, from, windows, probes, 4, misses);
            assertThat(misses).isEqualTo(expected);
            assertThat(kernel.nextWithin(misses, after, windows, allowed))
                    .isEqualTo(IntStream.range(after, windows)
                            .filter(i -> expected[i] <= allowed)
                            .findFirst()
                            .orElse(windows));
        }
    }

    @Property(tries = 200)
    void pairLanesEachHoldTheirOwnTable(@ForAll long seed) {
        RandomCases cases = new RandomCases(seed, "abcé");
        Metric metric = cases.pick(List.of(Metric.LEVENSHTEIN, Metric.INDEL, Metric.OSA));
        int size = PairKernel.LONGEST;
        for (PairKernel kernel : List.of(PairKernel.SCALAR, PairKernel.BEST)) {
            int lanes = kernel.lanes();
            byte[] texts = cases.string(size * lanes).getBytes(StandardCharsets.ISO_8859_1);
            byte[] patterns = cases.string(size * lanes).getBytes(StandardCharsets.ISO_8859_1);
            byte[] table = PairKernel.newTable(lanes);
            for (int row = 1; row <= size; row++) {
                if (metric == Metric.OSA && row > 1) {
                    kernel.fillRowWithSwaps(table, row, texts, patterns, size);
                } else {
                    kernel.fillRow(table, row, texts, patterns, size, (byte) (metric == Metric.INDEL ? 2 : 1));
                }
            }
            int lane = cases.random.nextInt(lanes);
            long[][] expected = PlainDistance.table(
                    IntStream.range(0, size)
                            .map(i -> texts[i * lanes + lane] & 0xFF)
                            .toArray(),
                    IntStream.range(0, size)
                            .map(i -> patterns[i * lanes + lane] & 0xFF)
                            .toArray(),
                    metric.model().forPattern(size));
            for (int row = 0; row <= size; row++) {
                int at = row;
                assertThat(IntStream.rangeClosed(0, size)
                                .mapToLong(column -> table[PairKernel.cell(at, column, lanes) + lane] * 1000L)
                                .toArray())
                        .isEqualTo(expected[row]);
            }
        }
    }
}

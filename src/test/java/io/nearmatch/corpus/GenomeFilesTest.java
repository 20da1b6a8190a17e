package io.nearmatch.corpus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.nearmatch.core.Probe;
import io.nearmatch.core.RandomCases;
import io.nearmatch.core.Work;
import io.nearmatch.core.text.sequence.Sequences;
import io.nearmatch.corpus.file.Sidecar;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** UCSC's .2bit, and files of sequences that are handed over as they are read. */
class GenomeFilesTest {
    /** By UCSC's description of the format, with the runs of N and of lower case that the letters have. */
    private static byte[] twoBit(List<String> records, ByteOrder order, int version) {
        ByteBuffer file = ByteBuffer.allocate(1 << 20).order(order);
        file.putInt(0x1A412743).putInt(version).putInt(records.size()).putInt(0);
        int entry = 1 + 2 + (version == 0 ? 4 : 8);
        file.position(16 + entry * records.size());
        for (int i = 0; i < records.size(); i++) {
            String letters = records.get(i);
            int at = 16 + entry * i;
            file.put(at, (byte) 2).put(at + 1, (byte) 'c').put(at + 2, (byte) ('0' + i));
            if (version == 0) {
                file.putInt(at + 3, file.position());
            } else {
                file.putLong(at + 3, file.position());
            }
            file.putInt(letters.length());
            for (String kind : List.of("[Nn]+", "[a-z]+")) {
                List<MatchResult> runs =
                        Pattern.compile(kind).matcher(letters).results().toList();
                file.putInt(runs.size());
                runs.forEach(run -> file.putInt(run.start()));
                runs.forEach(run -> file.putInt(run.end() - run.start()));
            }
            file.putInt(0);
            String padded = letters.toUpperCase(Locale.ROOT).replace('N', 'T') + "TTT";
            for (int from = 0; from < letters.length(); from += 4) {
                file.put((byte) padded.substring(from, from + 4)
                        .chars()
                        .reduce(0, (bits, base) -> bits << 2 | "TCAG".indexOf(base)));
            }
        }
        return Arrays.copyOf(file.array(), file.position());
    }

    private static InputFile input(byte[] bytes, String name) {
        return InputFile.of(new ByteArrayInputStream(bytes), name, Sidecar.NONE, warning -> {});
    }

    private static List<String> records(Sequences volume) {
        int[] starts = volume.recordStarts();
        Work work = Work.unlimited();
        return IntStream.range(0, starts.length - 1)
                .mapToObj(i -> volume.name(i, work) + ":" + volume.letters(starts[i], starts[i + 1], work))
                .toList();
    }

    @Property(tries = 20)
    void twoBitReadsAsItsLetters(@ForAll long seed) throws IOException {
        RandomCases cases = new RandomCases(seed, "ACGTACGTacgtN");
        List<String> records = List.of(
                cases.string(cases.random.nextInt(9)),
                "",
                cases.string(65_000)
                        + "N".repeat(cases.pick(List.of(0, 536, 70_000)))
                        + cases.string(cases.random.nextInt(900)));
        byte[] file = twoBit(
                records, cases.pick(List.of(ByteOrder.BIG_ENDIAN, ByteOrder.LITTLE_ENDIAN)), cases.random.nextInt(2));
        List<String> expected = IntStream.range(0, 3)
                .mapToObj(i -> "c" + i + ":" + records.get(i).toUpperCase(Locale.ROOT))
                .toList();

        Corpus.Sequence loaded = (Corpus.Sequence) input(file, "genome.2bit").textCorpus();
        assertThat(records(loaded.volumes().get(0).sequences())).isEqualTo(expected);
        List<String> streamed = new ArrayList<>();
        input(file, "stdin").sequences(1, volume -> streamed.addAll(records(volume)), Work.unlimited());
        assertThat(streamed).isEqualTo(expected);
    }

    @Test
    void aTwoBitFileThatIsCutAnywhereIsRefused() {
        byte[] file = twoBit(List.of("ACgtNNA", "TTGA"), ByteOrder.LITTLE_ENDIAN, 0);
        for (int length = 0; length < file.length; length++) {
            InputFile cut = input(Arrays.copyOf(file, length), "genome.2bit");
            assertThatThrownBy(cut::textCorpus)
                    .isInstanceOf(IOException.class)
                    .hasMessageContaining(length < 4 ? "does not start" : "cut short");
        }
    }

    @Test
    void aStreamIsHandedOverInVolumesAndTakesTheMemoryOfOne() throws IOException {
        int reads = 500_000;
        String read = "@a-rather-long-name-as-sequencers-give-them\nACGT.\n+\nIIII!\n";
        Probe probe = new Probe();
        List<Integer> firstRecords = new ArrayList<>();
        int[] seen = {0};

        input(read.repeat(reads).getBytes(StandardCharsets.US_ASCII), "reads.fq")
                .sequences(
                        1,
                        volume -> {
                            assertThat(volume.firstRecord()).isEqualTo(seen[0]);
                            assertThat(volume.letters(0, 10, Work.unlimited())).isEqualTo("ACGTNACGTN");
                            firstRecords.add(volume.firstRecord());
                            seen[0] += volume.recordStarts().length - 1;
                        },
                        new Work(probe));

        assertThat(seen[0]).isEqualTo(reads);
        assertThat(firstRecords).hasSizeGreaterThan(4);
        assertThat(probe.peakBytes()).isLessThan(12_000_000);
    }
}

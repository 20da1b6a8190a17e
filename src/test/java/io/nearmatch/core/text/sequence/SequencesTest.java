package io.nearmatch.core.text.sequence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.nearmatch.core.RandomCases;
import io.nearmatch.core.Work;
import io.nearmatch.core.text.Symbols;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SequencesTest {
    private static final Work WORK = Work.unlimited();

    private static Sequences parse(String text) {
        return Sequences.parse(Symbols.of(text, WORK), Residues.DNA, WORK);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ">one\nACGTN\n>two\nGG\n",
                "\n\n > one plasmid\r\nac gt\r\n\r\nn \r\n>two\tx\rg\rg",
                "\uFEFF>one\nAC\nGT\nN\n\uFEFF>two\nGG",
                "; old\n>one\n;note\n1 AC--G.T\n61 x\n>two\nGG",
                "@one 1:N\nACGTN\n+one\n@>+;I\n\n@two\r\nGG\r\n+\r\n;I",
                "@one\nAC-\nGT.\n+\nIII\n@II\n@two\nGG\n+\n+I\n"
            })
    void recordsReadTheSameHoweverTheyWereSaved(String fasta) {
        Sequences genome = parse(fasta);
        assertThat(genome.letters(0, genome.codes().length(), WORK)).isEqualTo("ACGTNGG");
        assertThat(genome.recordStarts()).containsExactly(0, 5, 7);
        assertThat(List.of(genome.name(0, WORK), genome.name(1, WORK))).containsExactly("one", "two");
    }

    @Test
    void uracilMatchesAsThymineAndIsShownAsSent() {
        Sequences genome = parse("ACu T");
        assertThat(genome.codes().at(2)).isEqualTo(genome.codes().at(3));
        assertThat(genome.letters(1, 4, WORK)).isEqualTo("CUT");
        assertThat(genome.name(0, WORK)).isNull();
    }

    @Test
    void anyOtherLetterIsRefusedWithItsPlace() {
        assertThatThrownBy(() -> parse("ACIT")).hasMessageContaining("'I' at position 2");
        assertThatThrownBy(() -> parse(">a\r\nAC\r\n>b\r\nG*T")).hasMessageContaining("line 4; base 1 of record 'b'");
        assertThatThrownBy(() -> parse("AC\n>late\nGT")).hasMessageContaining("'>' at position 3");
    }

    @ParameterizedTest
    @CsvSource({
        "@a/ACGT/+/III,cut short",
        "@a/ACGT/,cut short",
        "@a/AC/+/II/@b,cut short",
        "@a/AC/+/III/,another number of qualities (line 4)",
        "@a/AC/+/II/GT/+/II,does not start a read",
        "@a/AC/@b/GT/+/II,'@'"
    })
    void damagedFastqIsRefused(String lines, String cause) {
        assertThatThrownBy(() -> parse(lines.replace('/', '\n'))).hasMessageContaining(cause);
    }

    @Property(tries = 300)
    void readsMayArriveInAnyPieces(@ForAll long seed) throws IOException {
        RandomCases cases = new RandomCases(seed, "ACGTACGTACGTUNNR");
        RandomCases qualities = new RandomCases(seed, "@+;>I5");
        List<String> reads = Stream.generate(() -> cases.string(cases.random.nextInt(30)))
                .limit(1 + cases.random.nextInt(6))
                .toList();
        String wrapped = "$0" + cases.pick(List.of("", "\n", "\r\n"));
        StringBuilder fastq = new StringBuilder();
        for (String read : reads) {
            fastq.append("@é" + read + " x\r\n" + read.replaceAll(".{7}", wrapped) + "\n+\n")
                    .append(qualities.string(read.length()).replaceAll(".{7}", wrapped) + "\n");
        }
        Reader pieces = new StringReader(fastq.toString()) {
            @Override
            public int read(char[] into, int from, int most) throws IOException {
                return super.read(into, from, 1 + cases.random.nextInt(8));
            }
        };
        List<Sequences> volumes = new ArrayList<>();
        VolumeSizes sizes =
                new VolumeSizes(1 << 20, cases.pick(List.of(0, 20, 1000)), 1 + cases.random.nextInt(20), false);
        SequenceParser.inVolumes(pieces, Residues.DNA, sizes, cases.random.nextInt(40), volumes::add, WORK);
        Sequences parsed = volumes.get(0);
        int[] starts = parsed.recordStarts();
        assertThat(starts).hasSize(reads.size() + 1);
        for (int i = 0; i < reads.size(); i++) {
            assertThat(parsed.letters(starts[i], starts[i + 1], WORK)).isEqualTo(reads.get(i));
            assertThat(parsed.name(i, WORK)).isEqualTo("é" + reads.get(i));
        }
    }

    @Test
    void aDotIsABaseInAReadAndAGapElsewhere() {
        Sequences read = parse("@r\n.AC.G\n+\n!II!I\n");
        assertThat(read.letters(0, read.codes().length(), WORK)).isEqualTo("NACNG");
        Sequences aligned = parse(">r\n.AC.G\n");
        assertThat(aligned.letters(0, aligned.codes().length(), WORK)).isEqualTo("ACG");
    }

    @Test
    void complementsFollowIupac() {
        int[] opposite =
                Dna.reverseComplement("ACGTRYSWKMBDHVN".chars().map(Dna::code).toArray());
        assertThat(Arrays.stream(opposite)
                        .mapToObj(code -> "" + Dna.letter(code))
                        .collect(Collectors.joining()))
                .isEqualTo("NBDHVKMWSRYACGT");
    }
}

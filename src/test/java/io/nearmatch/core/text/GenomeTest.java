package io.nearmatch.core.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.nearmatch.core.Work;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GenomeTest {
    private static final Work WORK = Work.unlimited();

    private static Genome parse(String text) {
        return Genome.parse(Symbols.of(text, WORK), WORK);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ">one\nACGTN\n>two\nGG\n",
                "\n\n > one plasmid\r\nac gt\r\n\r\nn \r\n>two\tx\rg\rg",
                "\uFEFF>one\nAC\nGT\nN\n\uFEFF>two\nGG"
            })
    void fastaReadsTheSameHoweverItWasSaved(String fasta) {
        Genome genome = parse(fasta);
        assertThat(genome.bases(0, genome.codes().length(), WORK)).isEqualTo("ACGTNGG");
        assertThat(genome.recordStarts()).containsExactly(0, 5, 7);
        assertThat(List.of(genome.name(0), genome.name(1))).containsExactly("one", "two");
    }

    @Test
    void uracilMatchesAsThymineAndIsShownAsSent() {
        Genome genome = parse("ACu T");
        assertThat(genome.codes().at(2)).isEqualTo(genome.codes().at(3));
        assertThat(genome.bases(1, 4, WORK)).isEqualTo("CUT");
        assertThat(genome.name(0)).isNull();
    }

    @Test
    void anyOtherLetterIsRefusedWithItsPlace() {
        assertThatThrownBy(() -> parse("ACXT")).hasMessageContaining("'X' at position 2");
        assertThatThrownBy(() -> parse(">a\r\nAC\r\n>b\r\nG-T")).hasMessageContaining("line 4; base 1 of record 'b'");
        assertThatThrownBy(() -> parse("AC\n>late\nGT")).hasMessageContaining("'>' at position 3");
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

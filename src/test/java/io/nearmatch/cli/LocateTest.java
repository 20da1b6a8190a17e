package io.nearmatch.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LocateTest extends InProcess {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --circular GATTACA                          | ring 20 27 0 +/read 0 7 0 +/
            --anchor end TGTAATC                        | read 0 7 0 -/
            --overhang end AGATCGGAAGAGC                | read 19 26 0 +/
            -k 1 --max-edits-gaps 0 GATTACA             | read 0 7 0 +/other 17 24 1 +/
            -k 1 --max-edits-substitutions 0 GATTTACA   | read 0 7 1 +/other 17 24 1 +/
            --gap ... --gap-max 20 GATTACA...AGATC      | read 0 24 0 +/
            --circular --pair CCCCGAT CCCTGTA           | ring 16 30 0 +/
            """)
    void locateGoesByTheEndsOfRecords(String flags, String found) {
        String records =
                ">ring\nTACAGGGGGGGGCCCCCCCCGAT\n>read\nGATTACACCCCCCCCCCCCAGATCGG\n>other\nCCCCCCGATACACCCCCGATTTCACC\n";
        Ran ran = run(records, ("locate " + flags).split(" +"));
        assertThat(ran.out().replaceAll("\t[ACGT./]+\t", " ").replace('\t', ' ').replace('\n', '/'))
                .as(ran.err())
                .isEqualTo(found);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            guides.csv | name,sequence/g1,GATTACA/
            guides.csv | Name;Sequence (5-3);Note/g1;gat tac a;a good one/
            guides.csv | Primer order,/,/name,sequence/g1,GATTACA/
            guides.csv | Primer order,/Sequence,Name/GATTACA,g1/
            guides.tsv | GATTACA\\tg1/
            guides.txt | # ordered in May/Primer name\\tSequence/g1\\tGATTACA/
            guides.txt | g1  GATTACA/
            """)
    void locateTakesItsPatternsFromATable(String name, String text) throws IOException {
        String patterns = file(name, text.replace("/", "\r\n").replace("\\t", "\t"));
        assertThat(run(">r\nTTGATTACA\n", "locate", "--patterns", patterns).out())
                .isEqualTo("r\t2\t9\tg1\t0\t+\n");
    }

    @Test
    void aMistypedFirstPatternIsNotTakenForAHeader() throws IOException {
        assertThat(run(">r\nTTGATTACA\n", "locate", "--patterns", file("g.csv", "g1,GATZACA\ng2,GATTACA\n"))
                        .err())
                .startsWith("nearmatch: g.csv, row 1: 'Z'");
    }

    @Test
    void locateNamesItsPatternsAndTellsProteinsFromDna() throws IOException {
        String reads = file("reads", "@r1\nTTGATTACA\n+\nIIIIIIIII\n@r2\nTGTAATCCC\n+\nIIIIIIIII\n");
        assertThat(run(">one first\nGATT\nACA\n>two\nCCC\n", "locate", "--patterns", "-", reads)
                        .out())
                .isEqualTo("r1\t2\t9\tone\t0\t+\nr2\t0\t7\tone\t0\t-\nr2\t6\t9\ttwo\t0\t+\n");
        assertThat(run("", "locate", "--no-both-strands", "GATTACA", reads).out())
                .isEqualTo("r1\t2\t9\tGATTACA\t0\t+\n");
        assertThat(run(">p\nMKLLEEFPQ\n", "locate", "LEEF", "-").out()).isEqualTo("p\t3\t7\tLEEF\t0\t+\n");
        assertThat(run(
                                ">c\nTTGATTACA" + "C".repeat(1400) + "AAGGTTGGA\n",
                                "locate",
                                "--pair",
                                "5'-GATTACA-3'",
                                "CCAAYCTT")
                        .out())
                .isEqualTo("c\t2\t1417\t5'-GATTACA-3'/CCAAYCTT\t0\t+\n");
    }

    @Test
    void aNameIsNotSearchedForWhereItsSequenceIsMissing() throws IOException {
        assertThat(run(">r\nTTGATTACA\n", "locate", "--patterns", file("g.csv", "name,sequence\ng1,GATTACA\nA,\n"))
                        .err())
                .startsWith("nearmatch: g.csv, row 3: it is empty");
    }

    @Test
    void flatFilesAreStreamedToo() {
        String dna = "LOCUS       one   9 bp\r\nVERSION     X1.2\r\nORIGIN\r\n  1 ttgat\r\n  6 taca\r\n//\r\n";
        assertThat(run(dna + dna, "locate", "GATTACA").out()).isEqualTo("X1.2\t2\t9\tGATTACA\t0\t+\n".repeat(2));
        assertThat(run("ID   P1; 6 AA.\nSQ   SEQUENCE\n  MKLEEF\n//\n", "locate", "LEEF")
                        .out())
                .isEqualTo("P1\t2\t6\tLEEF\t0\t+\n");
        assertThat(run(dna.replace("//", ""), "locate", "GATTACA").err()).contains("it is cut short: record 'X1.2'");
    }

    @Test
    void anEmptyFileGetsAWarning() {
        assertThat(run("", "locate", "GATTACA"))
                .isEqualTo(new Ran(0, "", "nearmatch: warning: (standard input): it holds no sequence.\n"));
    }
}

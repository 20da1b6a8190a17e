package io.nearmatch.corpus;

import static io.nearmatch.corpus.Folders.packed;
import static io.nearmatch.corpus.Folders.spell;
import static io.nearmatch.corpus.Folders.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.nearmatch.FuzzTest;
import io.nearmatch.core.RandomCases;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.util.FileSystemUtils;

class DamagedFilesTest {
    private static final String BASES = new RandomCases(1, "ACGT").string(200);
    private static final byte[] FASTA = (">a\n" + BASES).getBytes(StandardCharsets.UTF_8);

    private static final List<Map.Entry<String, String>> SAMPLES = List.of(
            Map.entry("texts/a.fq", "@r1 é\nACGTN\n+\n@III;\n@r2\nGG.U\nAC\n+r2\n+III\nII\n"),
            Map.entry("texts/a.fas", "; note\n>p1\nMEEPQ-SD*\n>p2 🚀\n1 mkv x\n"),
            Map.entry("texts/a/b/c.md", "# Wałęsa\n\nЛодка и 佐藤太郎 e\u0301\n"),
            Map.entry("dictionaries/a.csv", "sep=;\nTitle;;\n\nid;name;count\n1;\"Lee; \"\"Jo\"\"\";1.234\n2;Zoë;\n"),
            Map.entry("dictionaries/a.csv", ",name,n\n0,\"a\nb\",5\n1,=\"07\",1e3\n"),
            Map.entry("dictionaries/a.tsv", "\"\t12\nof\t1,200\nnew york\t3\n"),
            Map.entry("dictionaries/a.dic", "3\ncat/SM\nand\\/or\ngo\tis:verb\n"),
            Map.entry("dictionaries/a", "the 900\n".repeat(20) + "of 1,000\nend 1\n"));

    private static final List<String> SETTINGS = List.of(
            "{\"encoding\": \"Shift_JIS\"}",
            "{\"encoding\": \"UTF-16\"}",
            "{\"alphabet\": \"dna\"}",
            "{\"alphabet\": \"text\"}",
            "{\"header\": false, \"count\": true, \"id\": true}",
            "{\"header\": 2, \"columns\": [2, 1]}",
            "{\"columns\": [\"name\"], \"id\": 1, \"count\": \"n\"}");

    @ParameterizedTest
    @ValueSource(strings = {"gz", "bgz", "xz", "zst", "bz2"})
    void aCompressedFileLoadsWholeOrNotAtAll(String packing, @TempDir Path root) throws IOException {
        byte[] whole = packed(packing, FASTA);
        String name = "texts/a.fas." + packing;
        write(root, name, whole);
        assertThat(spell(DataFolder.load(root).corpora().get("a"))).isEqualTo("dna a:" + BASES);
        for (int at = 1; at < whole.length; at++) {
            write(root, name, Arrays.copyOf(whole, at));
            DataFolder cut = DataFolder.load(root);
            assertThat(cut.corpora()).as("cut at %d", at).isEmpty();
            assertThat(cut.warnings()).last().asString().contains(name, "cut short");
            byte[] flipped = whole.clone();
            flipped[at] ^= 4;
            write(root, name, flipped);
            assertThat(spell(DataFolder.load(root).corpora().get("a"))).isIn("nothing", "dna a:" + BASES);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"gz", "bgz", "xz", "zst", "bz2"})
    void filesThatWereJoinedAreReadToTheEnd(String packing, @TempDir Path root) throws IOException {
        Path file = write(root, "texts/a.fas." + packing, packed(packing, FASTA));
        Files.write(file, packed(packing, "\n>b\nGG".getBytes(StandardCharsets.UTF_8)), StandardOpenOption.APPEND);
        assertThat(spell(DataFolder.load(root).corpora().get("a"))).isEqualTo("dna a:" + BASES + " b:GG");
    }

    @Test
    void aLaterGzipMemberMustBeWholeButPaddingDoesNoHarm(@TempDir Path root) throws IOException {
        byte[] member = packed("gz", FASTA);
        Path file = write(root, "texts/a.fa.gz", Arrays.copyOf(member, 512));
        assertThat(spell(DataFolder.load(root).corpora().get("a"))).isEqualTo("dna a:" + BASES);
        for (byte[] tail :
                List.of(Arrays.copyOf(member, 1), Arrays.copyOf(member, 6), Arrays.copyOfRange(member, 1, 99))) {
            Files.write(Files.write(file, member), tail, StandardOpenOption.APPEND);
            assertThatThrownBy(() -> DataFolder.load(root)).hasMessageContainingAll("a.fa.gz", "gzip data is damaged");
        }
    }

    @Property(tries = 600)
    void anyDamagedFileLoadsOrIsSkippedWithAWarning(@ForAll long seed) throws IOException {
        RandomCases cases = new RandomCases(seed);
        Map.Entry<String, String> sample = cases.pick(SAMPLES);
        byte[] saved = sample.getValue()
                .getBytes(Charset.forName(cases.pick(List.of("UTF-8", "UTF-8", "UTF-8", "UTF-16", "cp1250", "MS932"))));
        if (cases.random.nextInt(5) == 0) {
            saved = packed(cases.pick(List.of("gz", "bgz", "xz", "zst", "bz2")), saved);
        }
        Path root = Files.createTempDirectory("nearmatch");
        try {
            write(root, sample.getKey(), FuzzTest.damaged(saved, cases.random));
            if (cases.random.nextBoolean()) {
                byte[] settings = cases.pick(SETTINGS).getBytes(StandardCharsets.UTF_8);
                write(
                        root,
                        sample.getKey().replaceFirst("/a.*", "/a.json"),
                        cases.random.nextBoolean() ? settings : FuzzTest.damaged(settings, cases.random));
            }
            DataFolder loaded = DataFolder.load(root);
            assertThat(loaded.warnings().stream()
                            .anyMatch(warning -> warning.startsWith("Skipping " + sample.getKey() + ":")))
                    .isEqualTo(loaded.corpora().isEmpty());
        } finally {
            FileSystemUtils.deleteRecursively(root);
        }
    }
}

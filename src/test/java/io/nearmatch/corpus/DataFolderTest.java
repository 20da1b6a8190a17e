package io.nearmatch.corpus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.nearmatch.Api;
import io.nearmatch.core.Work;
import io.nearmatch.core.text.Symbols;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.logging.Handler;
import java.util.logging.Logger;
import java.util.logging.SimpleFormatter;
import java.util.logging.StreamHandler;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class DataFolderTest {
    @TempDir
    private Path root;

    private Path write(String name, byte[] bytes) throws IOException {
        Files.createDirectories(root.resolve(name).getParent());
        return Files.write(root.resolve(name), bytes);
    }

    private Path write(String name, String text) throws IOException {
        return write(name, text.getBytes(StandardCharsets.UTF_8));
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,false,LF,txt",
        "UTF-8,true,CRLF,TXT",
        "UTF-16LE,true,CRLF,txt.gz",
        "UTF-16BE,true,CR,Txt.GZ",
        "UTF-16LE,false,LF,txt",
        "UTF-16BE,false,LF,txt",
        "UTF-32LE,true,LF,txt",
        "windows-1252,false,CRLF,txt"
    })
    void filesReadTheSameHoweverTheyWereSaved(String charset, boolean marked, String lineEnd, String ending)
            throws IOException {
        String clean = "café\n\n \u00a0it’s €5\t\nlast";
        String saved = (marked ? "\uFEFF" : "")
                + clean.replace("\n", lineEnd.replace("CR", "\r").replace("LF", "\n"));
        byte[] bytes = saved.getBytes(Charset.forName(charset));
        write("texts/my.notes." + ending, ending.length() > 3 ? Api.gzip(bytes) : bytes);
        write("dictionaries/list." + ending, ending.length() > 3 ? Api.gzip(bytes) : bytes);
        Map<String, Corpus> corpora = DataFolder.load(root).corpora();
        Symbols text = ((Corpus.Text) corpora.get("my.notes")).original();
        assertThat(text.substring(0, text.length(), Work.unlimited())).isEqualTo(clean);
        assertThat(((Corpus.Words) corpora.get("list")).list().entries()).containsExactly("café", "it’s €5", "last");
    }

    @Test
    void aGuessedEncodingAndASkippedFileAreLogged() throws IOException {
        write("texts/old.txt", "café".getBytes(StandardCharsets.ISO_8859_1));
        write("texts/notes.pdf", "");
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        Handler handler = new StreamHandler(log, new SimpleFormatter());
        Logger logger = Logger.getLogger("io.nearmatch.corpus");
        logger.addHandler(handler);
        try {
            assertThat(DataFolder.load(root).corpora()).containsOnlyKeys("old");
        } finally {
            logger.removeHandler(handler);
            handler.close();
        }
        assertThat(log.toString(StandardCharsets.UTF_8))
                .containsPattern("old.txt.*guessing windows-1252")
                .containsPattern("Skipping.*notes.pdf");
    }

    @Test
    void aKubernetesVolumesLinksAreFollowedOnce() throws IOException {
        write("texts/..2026_01_01/genes.fna", ">a\nACGT");
        Files.createSymbolicLink(root.resolve("texts/..data"), Path.of("..2026_01_01"));
        Files.createSymbolicLink(root.resolve("texts/genes.fna"), Path.of("..data/genes.fna"));
        write("..data/dictionaries/list.txt", "one");
        Files.createSymbolicLink(root.resolve("dictionaries"), Path.of("..data/dictionaries"));
        assertThat(DataFolder.load(root).corpora()).containsOnlyKeys("genes", "list");
    }

    static Stream<Arguments> unreadable() {
        return Stream.of(
                Arguments.of("texts/a.fa", ">r\nAC!T", "line 2"),
                Arguments.of("texts/a.txt", "PK\3\4\0\0\0\0x\0\0\0", "Save it as UTF-8"),
                Arguments.of("texts/a.txt", "\u00ef\u00bb\u00bfcaf\u00e9", "byte 6"),
                Arguments.of("texts/a.txt", "UTF-8 caf\u00c3\u00a9 with a stray \u00eb", "byte 25 is not valid UTF-8"),
                Arguments.of(
                        "texts/a.txt",
                        "Windows-1251 \u00cf\u00f0\u00e8\u00e2\u00e5\u00f2",
                        "byte 13 is not valid UTF-8"),
                Arguments.of("texts/a.txt.gz", "\u001f\u008b\b", "gzip"),
                Arguments.of("metrics/a.json", "{\"cost\": {}}", "'cost' is unknown"),
                Arguments.of("metrics/a.json", "{\"metric\": \"other\"}", "levenshtein"),
                Arguments.of("metrics/osa.json", "{}", "built-in"));
    }

    @ParameterizedTest
    @MethodSource("unreadable")
    void aBadFileStopsTheStartWithItsNameAndTheCause(String name, String latin1, String cause) throws IOException {
        Path file = write(name, latin1.getBytes(StandardCharsets.ISO_8859_1));
        assertThatThrownBy(() -> DataFolder.load(root)).hasMessageContainingAll(file.toString(), cause);
    }

    @Test
    void twoFilesWithOneNameABrokenLinkAndAMissingFolderStopItToo() throws IOException {
        write("texts/same.txt", "a");
        Path twin = write("texts/same.fa", "a");
        assertThatThrownBy(() -> DataFolder.load(root)).hasMessageContainingAll("same.txt", "same.fa");
        Files.delete(twin);
        Files.createSymbolicLink(root.resolve("texts/gone.txt"), Path.of("nowhere"));
        assertThatThrownBy(() -> DataFolder.load(root)).hasMessageContainingAll("gone.txt", "link");
        assertThatThrownBy(() -> DataFolder.load(root.resolve("absent"))).hasMessageContaining("no such folder");
    }
}

package io.nearmatch.corpus;

import io.nearmatch.core.Work;
import io.nearmatch.core.text.sequence.Sequences;
import io.nearmatch.corpus.file.Compression;
import io.nearmatch.corpus.file.DataFile;
import io.nearmatch.corpus.file.Doubts;
import io.nearmatch.corpus.file.Sidecar;
import io.nearmatch.corpus.file.SourceFile;
import io.nearmatch.corpus.file.StreamedText;
import io.nearmatch.corpus.file.Warnings;
import io.nearmatch.corpus.list.EntryList;
import io.nearmatch.corpus.table.Table;
import io.nearmatch.corpus.table.TableRows;
import io.nearmatch.corpus.table.Tables;
import java.io.Closeable;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One file, folder or stream outside any data folder, read as a data folder's would be. Call one of the reading methods,
 * then close it, which passes on the one warning that there may be.
 *
 * <p>What cannot be read throws an {@link IOException}, which {@link DataFile#cause} puts into words, or a {@code
 * Refusal}. Neither names the file.
 */
public final class InputFile implements Closeable {
    private final DataFile file;
    private final @Nullable InputStream pipe;
    private final Sidecar settings;
    private final Warnings warnings;
    private Doubts doubts;
    private @Nullable InputStream opened;

    private InputFile(DataFile file, @Nullable InputStream pipe, Sidecar settings, Consumer<String> warnings) {
        this.file = file;
        this.pipe = pipe;
        this.settings = settings;
        this.warnings = new Warnings(warnings);
        this.doubts = new Doubts(Doubts.sidecarAdvice(file.name()));
    }

    /** The path may lead to a named pipe. No NAME.json is looked for: see {@link #sidecarOf}. */
    public static InputFile of(Path path, Sidecar settings, Consumer<String> warnings) {
        return new InputFile(DataFile.alone(path), null, settings, warnings);
    }

    /** The name stands in warnings, and its endings, if it has any, count as a file's. */
    public static InputFile of(InputStream in, String name, Sidecar settings, Consumer<String> warnings) {
        return new InputFile(DataFile.piped(name), in, settings, warnings);
    }

    /** Where the file's NAME.json would be. */
    public static Path sidecarOf(Path path) {
        return path.resolveSibling(DataFile.alone(path).name() + ".json");
    }

    /** Messages then tell the user in this way to set fields, and not by "write … in NAME.json". */
    public InputFile advising(Function<Map<String, Object>, String> advice) {
        doubts = new Doubts(advice);
        return this;
    }

    /** Whether {@link #entries} would read it as a table, by its ending or its settings. */
    public boolean isTable() {
        return listFormat() == Format.TABLE;
    }

    /** The whole of it as a table, whatever its ending. */
    public Table table() throws IOException {
        return Tables.read(source());
    }

    /** The same rows one at a time. Only a workbook is held whole. */
    public TableRows rows() throws IOException {
        return Tables.stream(bytes(), file.ending(), settings, doubts);
    }

    /** As a dictionary. An ending that is unknown there means an entry a line. */
    public EntryList entries() throws IOException {
        Path affixes = pipe == null && listFormat() == Format.HUNSPELL
                ? file.path().resolveSibling(file.name() + ".aff")
                : null;
        return CorpusFiles.entries(
                source(), listFormat(), affixes != null && Files.exists(affixes) ? DataFile.alone(affixes) : null);
    }

    /** The same, indexed. */
    public Corpus.Words dictionary() throws IOException {
        return Corpus.Words.of(entries(), Work.unlimited());
    }

    /** As in the folder of texts, and indexed. An ending that is unknown there means prose. */
    public Corpus textCorpus() throws IOException {
        Format format = Shelf.TEXTS.formatOf(file);
        return CorpusFiles.read(source(), (format == null ? Format.PROSE : format).under(settings), null);
    }

    /** The whole of it decoded, with LF line ends. */
    public String text() throws IOException {
        return source().text();
    }

    /** Decoded as it arrives, in bounded memory; see {@link StreamedText}. */
    public StreamedText reader() throws IOException {
        return new StreamedText(bytes(), settings.encoding(), doubts);
    }

    /**
     * FASTA, FASTQ or .2bit as it arrives, in volumes that suit so many patterns and may end inside a record. Unless
     * the settings or the ending say which, its start tells DNA from protein.
     */
    public void sequences(int patterns, Consumer<Sequences> sink, Work work) throws IOException {
        String alphabet = settings.alphabet() == null && file.ending().equals("faa") ? "protein" : settings.alphabet();
        SequenceFiles.stream(
                SequenceFiles.reader(bytes(), settings.encoding(), doubts), alphabet, patterns, sink, work);
    }

    /** Inflated as it arrives. */
    public InputStream bytes() throws IOException {
        // A channel's stream cannot say how much a named pipe holds, which the buffer asks.
        InputStream raw = pipe != null
                ? pipe
                : Files.isRegularFile(file.path()) || Files.notExists(file.path())
                        ? Files.newInputStream(file.path())
                        : new FileInputStream(file.path().toFile());
        opened = Compression.open(raw, file.shown());
        return opened;
    }

    private Format listFormat() {
        Format format = Shelf.DICTIONARIES.formatOf(file);
        return (format == null ? Format.LINES : format).under(settings);
    }

    private SourceFile source() throws IOException {
        boolean readsAgain = pipe == null && (file.isFolder() || Files.isRegularFile(file.path()));
        return new SourceFile(file, readsAgain ? null : bytes().readAllBytes(), settings, doubts, warnings);
    }

    @Override
    public void close() throws IOException {
        warnings.about(file, doubts);
        if (opened != null) {
            opened.close();
        }
    }
}

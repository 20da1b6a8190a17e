package io.nearmatch.corpus.table;

import io.nearmatch.core.Refusal;
import io.nearmatch.core.Work;
import io.nearmatch.corpus.file.Doubts;
import io.nearmatch.corpus.file.Sidecar;
import io.nearmatch.corpus.file.SourceFile;
import io.nearmatch.corpus.file.StreamedText;
import io.nearmatch.corpus.file.TextFiles;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a whole table. A fault in its content is a {@code Refusal} that names the row. */
public final class Tables {
    /** The copies that tidying makes, and the parser's own of the row that it is in. */
    private static final int SCRATCH_BYTES_PER_CHARACTER = 4;

    private static final int SAMPLE = 1 << 14;
    private static final String ZIP = "PK\3\4";
    private static final String OBJECT = "{\"";

    private Tables() {}

    /** CSV or TSV from a request, read as a file would be. */
    public static Table ofCsv(String csv, Work work) {
        Doubts unheard = new Doubts(fields -> "send the table as columns and rows");
        try (Work.Scope scratch = work.scope()) {
            scratch.reserve((long) SCRATCH_BYTES_PER_CHARACTER * csv.length());
            return collect(CsvRows.of(TextFiles.tidied(csv), false, scratch), Sidecar.NONE, unheard, work);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    /** A workbook or JSON Lines if the file is named so, or starts so and has no ending, and otherwise CSV or TSV. */
    public static Table read(SourceFile source) throws IOException {
        Sidecar settings = source.settings();
        String ending = source.file().ending();
        Work work = Work.unlimited();
        if (ending.equals("xlsx") || ending.isEmpty() && isZip(source.bytes())) {
            return SheetRows.read(source.bytes(), settings, source.doubts());
        }
        String text = source.text();
        if (isJsonLines(ending, text)) {
            return JsonLines.read(text, settings.missing(), work);
        }
        return collect(CsvRows.of(text, ending.equals("tsv"), work), settings, source.doubts(), work);
    }

    /** The rows of {@link #read} as they arrive. Only a workbook is held whole. */
    public static TableRows stream(InputStream inflated, String ending, Sidecar settings, Doubts doubts)
            throws IOException {
        InputStream bytes = new BufferedInputStream(inflated);
        bytes.mark(ZIP.length());
        byte[] head = bytes.readNBytes(ZIP.length());
        bytes.reset();
        if (ending.equals("xlsx") || ending.isEmpty() && isZip(head)) {
            return TableRows.of(SheetRows.read(bytes.readAllBytes(), settings, doubts));
        }
        Reader text = new BufferedReader(new StreamedText(bytes, settings.encoding(), doubts));
        char[] start = new char[OBJECT.length()];
        text.mark(start.length);
        boolean json = isJsonLines(ending, new String(start, 0, Math.max(0, text.read(start))));
        text.reset();
        Work work = Work.unlimited();
        return json
                ? JsonLines.stream(text)
                : new RowStream(CsvRows.of(text, ending.equals("tsv"), work), settings, doubts, work);
    }

    private static boolean isJsonLines(String ending, String start) {
        return ending.equals("jsonl") || ending.isEmpty() && start.startsWith(OBJECT);
    }

    static boolean isZip(byte[] file) {
        return new String(file, 0, Math.min(ZIP.length(), file.length), StandardCharsets.ISO_8859_1).equals(ZIP);
    }

    /** The first rows of the table that a list of lines plainly is, or null. It has a header only if one stands out. */
    public static @Nullable Table inside(String lines) {
        String head = lines.length() <= SAMPLE ? lines : lines.substring(0, lines.lastIndexOf('\n', SAMPLE) + 1);
        Work work = Work.unlimited();
        try {
            List<FileRow> rows = new ArrayList<>();
            FileRows csv = CsvRows.of(head, false, work);
            for (FileRow row = csv.next(); row != null; row = csv.next()) {
                if (!Notes.isPlainComment(row)) {
                    rows.add(row);
                }
            }
            int width = rows.isEmpty() ? 0 : rows.get(rows.size() / 2).saved().size();
            // In "Lee, Jo" the comma is part of the entry.
            long alike = rows.stream()
                    .filter(row -> row.saved().size() == width && row.filled() > 1)
                    .filter(row -> !row.saved().get(1).startsWith(" ") || width > 2 && endsInNumber(row))
                    .count();
            if (alike < 2 || 10 * alike < 9L * rows.size()) {
                return null;
            }
            Sidecar settings = Sidecar.NONE.withHeader(!Header.looksLikeData(rows) && !endsInNumber(rows.get(0)));
            Iterator<FileRow> sample = rows.iterator();
            Doubts unheard = new Doubts(fields -> "");
            return collect(() -> sample.hasNext() ? sample.next() : null, settings, unheard, work);
        } catch (IOException | Refusal noTable) {
            return null;
        }
    }

    private static boolean endsInNumber(FileRow row) {
        return WholeNumbers.isWhole(row.cell(row.saved().size() - 1));
    }

    static Table collect(FileRows source, Sidecar settings, Doubts doubts, Work work) throws IOException {
        PackedRows.Packer packer = new PackedRows.Packer(work);
        List<String> header;
        try (Work.Scope scratch = work.scope()) {
            RowStream stream = new RowStream(source, settings, doubts, scratch);
            for (FileRow row = stream.nextRow(); row != null; row = stream.nextRow()) {
                packer.add(row.number(), row.saved());
            }
            header = stream.header();
        }
        PackedRows rows = packer.pack();
        int widest = rows.widest();
        int width = header == null ? widest : header.size();
        // Spreadsheets pad each row to the last column that was ever touched.
        while (header != null && width > widest && header.get(width - 1).isBlank()) {
            width--;
        }
        return new Table(header, width, rows, settings.missing(), work);
    }
}

package io.nearmatch.corpus.table;

import io.nearmatch.core.Refusal;
import io.nearmatch.core.Work;
import io.nearmatch.corpus.file.Doubts;
import io.nearmatch.corpus.file.Sidecar;
import io.nearmatch.corpus.file.SourceFile;
import io.nearmatch.corpus.file.TextFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a whole table. A fault in its content is a {@code Refusal} that names the row. */
public final class Tables {
    /** The copies that tidying makes, and the parser's own of the row that it is in. */
    private static final int SCRATCH_BYTES_PER_CHARACTER = 4;

    private static final int SAMPLE = 1 << 14;

    private Tables() {}

    /** CSV or TSV from a request, read as a file would be. */
    public static Table ofCsv(String csv, Work work) {
        Doubts unheard = new Doubts(fields -> "send the table as columns and rows");
        try (Work.Scope scratch = work.scope()) {
            scratch.reserve((long) SCRATCH_BYTES_PER_CHARACTER * csv.length());
            CsvRows rows = CsvRows.of(TextFiles.tidied(csv), false, scratch);
            return collect(new RowStream(rows, Sidecar.NONE, unheard, scratch), Sidecar.NONE, work);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    /** JSON Lines if the file is named so or starts so, and otherwise CSV or TSV. */
    public static Table read(SourceFile source, Work work) throws IOException {
        Sidecar settings = source.settings();
        String ending = source.file().ending();
        String text = source.text();
        if (ending.equals("jsonl") || ending.isEmpty() && text.startsWith("{\"")) {
            return JsonLines.read(text, settings.missing(), work);
        }
        FileRows rows = CsvRows.of(text, ending.equals("tsv"), work);
        return collect(new RowStream(rows, settings, source.doubts(), work), settings, work);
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
            return collect(
                    new RowStream(() -> sample.hasNext() ? sample.next() : null, settings, unheard, work),
                    settings,
                    work);
        } catch (IOException | Refusal noTable) {
            return null;
        }
    }

    private static boolean endsInNumber(FileRow row) {
        return WholeNumbers.isWhole(row.cell(row.saved().size() - 1));
    }

    private static Table collect(RowStream stream, Sidecar settings, Work work) throws IOException {
        PackedRows.Packer packer = new PackedRows.Packer(work);
        for (FileRow row = stream.nextRow(); row != null; row = stream.nextRow()) {
            packer.add(row.number(), row.saved());
        }
        PackedRows rows = packer.pack();
        List<String> header = stream.header();
        int widest = rows.widest();
        int width = header == null ? widest : header.size();
        // Spreadsheets pad each row to the last column that was ever touched.
        while (header != null && width > widest && header.get(width - 1).isBlank()) {
            width--;
        }
        return new Table(header, width, rows, settings.missing(), work);
    }
}

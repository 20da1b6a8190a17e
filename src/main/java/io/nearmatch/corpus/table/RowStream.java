package io.nearmatch.corpus.table;

import io.nearmatch.core.Refusal;
import io.nearmatch.core.Views;
import io.nearmatch.core.Work;
import io.nearmatch.corpus.file.Doubts;
import io.nearmatch.corpus.file.Sidecar;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A table's rows of data, one at a time, in bounded memory. Its first rows show where the header is. Titles, comments,
 * repeated headers and footnotes are left out.
 */
final class RowStream implements TableRows {
    private static final int SAMPLE_ROWS = 1000;
    private static final int STEPS_PER_CELL = 200;

    /** A string and its place in a list. */
    private static final int BYTES_PER_CELL = 56;

    private final FileRows source;
    private final Notes notes;
    private final Doubts doubts;
    private final Work work;
    private final @Nullable FileRow names;
    private final List<String> columns;
    private final Deque<FileRow> ahead;
    private boolean ended;

    RowStream(FileRows source, Sidecar settings, Doubts doubts, Work work) throws IOException {
        this.source = source;
        this.doubts = doubts;
        this.work = work;
        long headerRow = settings.header() == null ? 0 : settings.header().number();
        List<FileRow> sample = new ArrayList<>();
        while (!ended && sample.size() < SAMPLE_ROWS + headerRow) {
            FileRow row = read();
            if (row != null) {
                work.reserve(row.saved().stream()
                        .mapToLong(cell -> BYTES_PER_CELL + cell.length())
                        .sum());
                sample.add(row);
            }
        }
        Notes found = new Notes(sample, settings.comments(), doubts);
        sample.removeIf(row -> row.number() != headerRow && found.leavesOut(row));
        if (ended) {
            // A footnote must not pass for evidence about the header.
            sample.subList(found.dataAmong(sample), sample.size()).clear();
        }
        int widest = sample.stream().mapToInt(row -> row.saved().size()).max().orElse(0);
        Header header = Header.find(
                source.isGrid() ? Views.map(sample, row -> row.paddedTo(widest)) : sample, settings, doubts);
        this.notes = found;
        this.names = header.names();
        this.ahead = new ArrayDeque<>();
        header.data().forEach(this::queue);
        this.columns = Table.distinctNames(
                header(), names == null ? widest : names.saved().size());
    }

    @Override
    public List<String> columns() {
        return columns;
    }

    /** As {@link Table#header}. */
    @Nullable
    List<String> header() {
        return names == null ? null : names.saved();
    }

    @Override
    public @Nullable List<String> next() throws IOException {
        FileRow row = nextRow();
        if (row == null) {
            return null;
        }
        List<String> cells = row.paddedTo(columns.size()).saved();
        return names == null ? cells : cells.subList(0, columns.size());
    }

    @Nullable
    FileRow nextRow() throws IOException {
        while (!ended && ahead.size() <= Notes.MOST_FOOTNOTES) {
            FileRow row = read();
            if (row == null) {
                int data = notes.dataAmong(List.copyOf(ahead));
                while (ahead.size() > data) {
                    ahead.removeLast();
                }
            } else if (!notes.leavesOut(row)) {
                queue(row);
            }
        }
        FileRow row = ahead.pollFirst();
        if (row != null) {
            notes.checkData(row);
            checkWidth(row);
        }
        return row;
    }

    private @Nullable FileRow read() throws IOException {
        FileRow row = source.next();
        ended = row == null;
        work.tick(row == null ? 0 : (long) STEPS_PER_CELL * row.saved().size());
        return row;
    }

    /** Files that were joined repeat their header. */
    private void queue(FileRow row) {
        if (names == null
                || !row.cell(0).equals(names.cell(0))
                || !row.paddedTo(names.saved().size()).cells().equals(names.cells())
                || names.filled() < 2) {
            ahead.addLast(row);
        }
    }

    private void checkWidth(FileRow row) {
        for (int column = columns.size(); names != null && column < row.saved().size(); column++) {
            if (!row.cell(column).isEmpty()) {
                throw Refusal.invalid("row " + row.number() + " has more cells than the header's " + columns.size()
                        + ". Put quotes around a cell that holds the separator. If there is no header, "
                        + doubts.setting("header", false) + ".");
            }
        }
    }
}

package io.nearmatch.corpus.list;

import io.nearmatch.core.Refusal;
import io.nearmatch.corpus.file.Sidecar;
import io.nearmatch.corpus.file.SourceFile;
import io.nearmatch.corpus.table.CsvRows;
import io.nearmatch.corpus.table.FileRow;
import io.nearmatch.corpus.table.Header;
import io.nearmatch.corpus.table.WholeNumbers;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A dictionary in columns: one may hold ids and one counts, and the others make up the entry. */
public final class TableEntries {
    private static final int NO_COLUMN = -1;
    private static final Pattern TOTAL =
            Pattern.compile("(?iu)(grand )?(total|totale|totaal|sum|summe|gesamt|итого|合計|合计):?");

    private final SourceFile source;
    private final @Nullable FileRow names;
    private final List<FileRow> data;
    private final int width;

    private TableEntries(SourceFile source, Header header) {
        this.source = source;
        this.names = header.names();
        this.data = header.data();
        this.width = names != null
                ? names.cells().size()
                : data.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
    }

    public static EntryList read(SourceFile source) throws IOException {
        List<FileRow> rows = CsvRows.of(source.text(), source.file().ending().equals("tsv"));
        if (rows.isEmpty()) {
            return EntryList.of(List.of(), null);
        }
        // A frequency list that was only renamed has spaces for tabs.
        boolean oneColumn = rows.stream().allMatch(row -> row.cells().size() == 1);
        Sidecar settings = source.settings();
        if (oneColumn && !settings.describesTable() && !Sidecar.Selector.isOff(settings.count())) {
            EntryList counted =
                    WordLists.withCounts(rows.stream().map(row -> row.cell(0)).toList());
            if (counted != null) {
                source.warn("its rows end in numbers, which are read as counts. To keep the rows whole, "
                        + source.setting("count", false) + ".");
                return counted;
            }
        }
        return new TableEntries(source, Header.find(rows, source)).entries();
    }

    private EntryList entries() {
        Sidecar settings = source.settings();
        int id = column("id", settings.id(), Header.ID);
        int count = column("count", settings.count(), Header.COUNT);
        if (names == null && settings.count() == null && settings.id() == null && settings.columns() == null) {
            count = Header.areEntriesAndCounts(data) ? 1 : NO_COLUMN;
        }
        int[] parts = entryColumns(id, count);
        List<FileRow> rows = count == NO_COLUMN ? data : countedRows(count);
        List<@Nullable String> entries = new ArrayList<>(rows.size());
        long[] counts = count == NO_COLUMN ? null : new long[rows.size()];
        for (FileRow row : rows) {
            checkWidth(row);
            if (counts != null) {
                counts[entries.size()] = count(row, count);
            }
            String entry = IntStream.of(parts)
                    .mapToObj(row::cell)
                    .filter(cell -> !cell.isEmpty())
                    .collect(Collectors.joining(" "));
            entries.add(entry.isEmpty() ? null : entry);
        }
        return new EntryList(
                entries,
                counts,
                id == NO_COLUMN ? null : rows.stream().map(row -> row.cell(id)).toList());
    }

    /** Without those that only say that there is no count, and a last one that adds the others up. */
    private List<FileRow> countedRows(int column) {
        List<FileRow> rows = data.stream()
                .filter(row ->
                        row.filled() > 1 || row.cell(column).isEmpty() || !WholeNumbers.isMissing(row.cell(column)))
                .toList();
        rows.stream()
                .filter(row -> !row.cell(column).isEmpty() && WholeNumbers.isMissing(row.cell(column)))
                .findFirst()
                .ifPresent(row -> source.warn("a count such as " + Refusal.quote(row.cell(column)) + " in row "
                        + row.number() + " is read as 0."));
        FileRow last = rows.isEmpty() ? null : rows.get(rows.size() - 1);
        if (last == null || rows.size() < 3 || last.cells().stream().noneMatch(TOTAL.asMatchPredicate())) {
            return rows;
        }
        List<FileRow> above = rows.subList(0, rows.size() - 1);
        if (above.stream().mapToLong(row -> count(row, column)).sum() != count(last, column)) {
            return rows;
        }
        source.warn("row " + last.number() + " adds up the counts above it, and is left out.");
        return above;
    }

    private int column(String field, Sidecar.@Nullable Selector declared, List<String> usualNames) {
        if (Sidecar.Selector.isOff(declared)) {
            return NO_COLUMN;
        }
        if (declared != null && (declared.name() != null || declared.number() > 0)) {
            return declaredColumn(field, declared);
        }
        for (String name : usualNames) {
            if (names != null && Header.indexOf(names, name) >= 0) {
                return Header.indexOf(names, name);
            }
        }
        return declared == null ? NO_COLUMN : field.equals("id") ? 0 : width - 1;
    }

    private int declaredColumn(String field, Sidecar.Selector declared) {
        String name = declared.name();
        int column = name == null ? declared.number() - 1 : names == null ? NO_COLUMN : Header.indexOf(names, name);
        if (column < 0 || column >= width) {
            throw Refusal.invalid(field + " in " + source.corpus() + ".json: there is no column "
                    + (name == null ? String.valueOf(declared.number()) : Refusal.quote(name)) + ". Use "
                    + (names == null ? "" : "one of " + names.cells() + ", or ") + "a number from 1 to " + width + ".");
        }
        return column;
    }

    private int[] entryColumns(int id, int count) {
        List<Sidecar.Selector> declared = source.settings().columns();
        if (declared != null) {
            return declared.stream()
                    .mapToInt(choice -> declaredColumn("columns", choice))
                    .toArray();
        }
        int[] others = IntStream.range(0, width)
                .filter(column -> column != id && column != count && !isRowNumbers(column))
                .toArray();
        if (others.length == 0) {
            throw Refusal.invalid("it has no column for the entries, beside ids and counts. To take the first, "
                    + source.setting("columns", List.of(1)) + ".");
        }
        if (others.length > 1 && count == NO_COLUMN && source.settings().count() == null) {
            IntStream.of(others)
                    .filter(this::isWholeNumbers)
                    .max()
                    .ifPresent(column -> source.warn("column " + (column + 1) + " holds whole numbers, which are part"
                            + " of the entries. If they are " + (column == 0 ? "ids, " : "counts, ")
                            + source.setting(column == 0 ? "id" : "count", label(column)) + "."));
        }
        return others;
    }

    /** Data frames are saved with a first column that has no name, and numbers the rows. */
    private boolean isRowNumbers(int column) {
        boolean numbering =
                column == 0 && width > 1 && names != null && names.cell(0).isEmpty() && isWholeNumbers(0);
        if (numbering) {
            source.warn("its first column has no name, and is left out as row numbers. To keep those as ids, "
                    + source.setting("id", 1) + ".");
        }
        return numbering;
    }

    private boolean isWholeNumbers(int column) {
        return !data.isEmpty() && data.stream().allMatch(row -> WholeNumbers.isWhole(row.cell(column)));
    }

    private Object label(int column) {
        return names == null || names.cell(column).isEmpty() || WholeNumbers.isWhole(names.cell(column))
                ? column + 1
                : names.cell(column);
    }

    private void checkWidth(FileRow row) {
        for (int column = width; column < row.cells().size(); column++) {
            if (!row.cell(column).isEmpty()) {
                throw Refusal.invalid("row " + row.number() + " has more cells than the header's " + width
                        + ". Put quotes around a cell that holds the separator. If there is no header, "
                        + source.setting("header", false) + ".");
            }
        }
    }

    private long count(FileRow row, int column) {
        long count = WholeNumbers.isMissing(row.cell(column)) ? 0 : WholeNumbers.parse(row.cell(column));
        if (count == WholeNumbers.NONE) {
            throw Refusal.invalid("the count in row " + row.number() + ", " + Refusal.quote(row.cell(column))
                    + ", is no whole number. If that column holds no counts, " + source.setting("count", false) + ".");
        }
        return count;
    }
}

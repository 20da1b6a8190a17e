package io.nearmatch.corpus;

import io.nearmatch.core.Refusal;
import io.nearmatch.corpus.Rows.Row;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A dictionary in columns: one may hold ids and one counts, and the others make up the entry. */
final class Table {
    private static final int NO_COLUMN = -1;
    private static final Pattern TOTAL =
            Pattern.compile("(?iu)(grand )?(total|totale|totaal|sum|summe|gesamt|итого|合計|合计):?");

    private final Source source;
    private final @Nullable Row names;
    private final List<Row> data;
    private final int width;

    private Table(Source source, Header header) {
        this.source = source;
        this.names = header.names();
        this.data = header.data();
        this.width = names != null
                ? names.cells().size()
                : data.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
    }

    static EntryList read(Source source) throws IOException {
        List<Row> rows = Rows.of(source.text(), source.file().ending().equals("tsv"));
        if (rows.isEmpty()) {
            return EntryList.of(List.of(), null);
        }
        // A frequency list that was only renamed has spaces for tabs.
        boolean oneColumn = rows.stream().allMatch(row -> row.cells().size() == 1);
        Sidecar settings = source.settings();
        if (oneColumn && !settings.describesTable() && !Sidecar.Choice.isOff(settings.count())) {
            EntryList counted =
                    WordLists.withCounts(rows.stream().map(row -> row.cell(0)).toList());
            if (counted != null) {
                source.warn("its rows end in numbers, which are read as counts. To keep the rows whole, "
                        + source.setting("count", false) + ".");
                return counted;
            }
        }
        return new Table(source, Header.find(rows, source)).entries();
    }

    private EntryList entries() {
        Sidecar settings = source.settings();
        int id = column("id", settings.id(), Header.ID);
        int count = column("count", settings.count(), Header.COUNT);
        if (names == null && settings.count() == null && settings.id() == null && settings.columns() == null) {
            count = Header.areEntriesAndCounts(data) ? 1 : NO_COLUMN;
        }
        int[] parts = entryColumns(id, count);
        List<Row> rows = count == NO_COLUMN ? data : countedRows(count);
        List<@Nullable String> entries = new ArrayList<>(rows.size());
        long[] counts = count == NO_COLUMN ? null : new long[rows.size()];
        for (Row row : rows) {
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
    private List<Row> countedRows(int column) {
        List<Row> rows = data.stream()
                .filter(row -> row.filled() > 1 || row.cell(column).isEmpty() || !Counts.isMissing(row.cell(column)))
                .toList();
        rows.stream()
                .filter(row -> !row.cell(column).isEmpty() && Counts.isMissing(row.cell(column)))
                .findFirst()
                .ifPresent(row -> source.warn("a count such as " + Refusal.quote(row.cell(column)) + " in row "
                        + row.number() + " is read as 0."));
        Row last = rows.isEmpty() ? null : rows.get(rows.size() - 1);
        if (last == null || rows.size() < 3 || last.cells().stream().noneMatch(TOTAL.asMatchPredicate())) {
            return rows;
        }
        List<Row> above = rows.subList(0, rows.size() - 1);
        if (above.stream().mapToLong(row -> count(row, column)).sum() != count(last, column)) {
            return rows;
        }
        source.warn("row " + last.number() + " adds up the counts above it, and is left out.");
        return above;
    }

    private int column(String field, Sidecar.@Nullable Choice declared, List<String> usualNames) {
        if (Sidecar.Choice.isOff(declared)) {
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

    private int declaredColumn(String field, Sidecar.Choice declared) {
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
        List<Sidecar.Choice> declared = source.settings().columns();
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
        return !data.isEmpty() && data.stream().allMatch(row -> Counts.isWhole(row.cell(column)));
    }

    private Object label(int column) {
        return names == null || names.cell(column).isEmpty() || Counts.isWhole(names.cell(column))
                ? column + 1
                : names.cell(column);
    }

    private void checkWidth(Row row) {
        for (int column = width; column < row.cells().size(); column++) {
            if (!row.cell(column).isEmpty()) {
                throw Refusal.invalid("row " + row.number() + " has more cells than the header's " + width
                        + ". Put quotes around a cell that holds the separator. If there is no header, "
                        + source.setting("header", false) + ".");
            }
        }
    }

    private long count(Row row, int column) {
        long count = Counts.isMissing(row.cell(column)) ? 0 : Counts.parse(row.cell(column));
        if (count == Counts.NONE) {
            throw Refusal.invalid("the count in row " + row.number() + ", " + Refusal.quote(row.cell(column))
                    + ", is no whole number. If that column holds no counts, " + source.setting("count", false) + ".");
        }
        return count;
    }
}

package io.nearmatch.corpus.table;

import io.nearmatch.core.Refusal;
import io.nearmatch.core.Views;
import io.nearmatch.core.Work;
import io.nearmatch.corpus.file.TextFiles;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Named columns, and rows of data whose cells are as the file has them. Both count from 0. Threads may share it. */
public final class Table {
    /** How a spreadsheet is made to keep leading zeros. */
    private static final Pattern TEXT_FORMULA = Pattern.compile("=\"([^\"]*)\"");

    private final @Nullable List<String> header;
    private final List<String> columns;
    private final PackedRows rows;
    private final List<MissingValues> missing = new ArrayList<>();

    /** {@code markers} are the cells that stand for no value; null leaves them to be found. */
    Table(@Nullable List<String> header, int width, PackedRows rows, @Nullable List<String> markers, Work work) {
        this.header = header == null ? null : List.copyOf(header.subList(0, width));
        this.columns = distinctNames(header, width);
        this.rows = rows;
        MissingValues declared = markers == null ? null : new MissingValues(Set.copyOf(markers), Set.of());
        for (int column = 0; column < width; column++) {
            missing.add(declared == null ? MissingValues.in(this, column, work) : declared);
        }
    }

    private Table(Table whole, PackedRows rows) {
        this.header = whole.header;
        this.columns = whole.columns;
        this.rows = rows;
        this.missing.addAll(whole.missing);
    }

    /** From cells that a caller has cut apart. Null is an empty cell, and a row may end early. */
    public static Table of(List<String> columns, List<? extends List<? extends @Nullable String>> rows, Work work) {
        PackedRows.Packer packer = new PackedRows.Packer(work);
        int number = 0;
        for (List<? extends @Nullable String> row : rows) {
            if (row.size() > columns.size()) {
                throw Refusal.invalid("rows[" + number + "]: it has " + row.size() + " cells, but there are "
                        + columns.size() + " columns. Name a column for each cell.");
            }
            packer.add(number++, row);
        }
        return new Table(columns, columns.size(), packer.pack(), null, work);
    }

    /** Trimmed and distinct. A column without a name has its number from 1, and a repeated name gains _2, _3 and so on. */
    public List<String> columns() {
        return columns;
    }

    /** The header's cells as the file has them, or null if it has none. */
    public @Nullable List<String> header() {
        return header;
    }

    /** The number of rows. */
    public int size() {
        return rows.size();
    }

    /** As the file has it, for writing it out again. */
    public String cell(int row, int column) {
        return rows.cell(row, column);
    }

    /** A {@link #cell} for each column. */
    public List<String> row(int row) {
        return Views.of(columns.size(), column -> cell(row, column));
    }

    /** For comparing: trimmed, and empty where a marker such as NULL stands for no value. */
    public String value(int row, int column) {
        String cell = trimmed(cell(row, column));
        return missing.get(column).markers().contains(cell) ? "" : cell;
    }

    /** A row's trimmed cells by the names of their columns, as answers show it. */
    public Map<String, String> cells(int row) {
        Map<String, String> cells = new LinkedHashMap<>();
        for (int column = 0; column < columns.size(); column++) {
            cells.put(columns.get(column), trimmed(cell(row, column)));
        }
        return cells;
    }

    public MissingValues missing(int column) {
        return missing.get(column);
    }

    /** Where the file has this row, as a spreadsheet would number it. For messages. */
    public int numberInFile(int row) {
        return rows.number(row);
    }

    /** The column of this name, or else of this name in another case, or else −1. */
    public int indexOf(String name) {
        int exact = columns.indexOf(name);
        return exact >= 0
                ? exact
                : IntStream.range(0, columns.size())
                        .filter(column -> columns.get(column).equalsIgnoreCase(name.strip()))
                        .findFirst()
                        .orElse(-1);
    }

    /** As {@link #indexOf}, but a name that is unknown is refused as the value of this field. */
    public int column(String field, String name) {
        int column = indexOf(name);
        if (column < 0) {
            throw Refusal.unknown(field, name, columns);
        }
        return column;
    }

    /** With just these rows, whose cells are shared. */
    public Table keeping(IntPredicate rowsToKeep) {
        int[] kept = IntStream.range(0, size()).filter(rowsToKeep).toArray();
        return kept.length == size() ? this : new Table(this, rows.select(kept));
    }

    /** Whether it has no header, and its second and last column is all whole numbers, but for a few that are missing. */
    public boolean isEntriesAndCounts() {
        return header == null && Header.areEntriesAndCounts(Views.of(size(), row -> new FileRow(row, row(row))));
    }

    /** Without white space at its ends, and without the ="…" that keeps a spreadsheet from reading it as a number. */
    public static String trimmed(String cell) {
        String trimmed = TextFiles.trim(cell);
        return trimmed.startsWith("=") && TEXT_FORMULA.matcher(trimmed).matches()
                ? trimmed.substring(2, trimmed.length() - 1)
                : trimmed;
    }

    static List<String> distinctNames(@Nullable List<String> header, int width) {
        List<String> names = new ArrayList<>();
        Set<String> given = header == null ? Set.of() : new HashSet<>(Views.map(header, Table::trimmed));
        Set<String> taken = new HashSet<>();
        Map<String, Integer> repeats = new LinkedHashMap<>();
        for (int column = 0; column < width; column++) {
            String own = header == null ? "" : trimmed(header.get(column));
            String stem = own.isEmpty() ? String.valueOf(column + 1) : own;
            String name = stem;
            while (!name.equals(own) && given.contains(name) || !taken.add(name)) {
                name = stem + "_" + (repeats.merge(stem, 1, Integer::sum) + 1);
            }
            names.add(name);
        }
        return List.copyOf(names);
    }
}

package io.nearmatch.task.link;

import io.nearmatch.core.Refusal;
import io.nearmatch.core.link.rows.Cells;
import io.nearmatch.corpus.table.Table;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A table, and the request's field that holds it. */
record NamedTable(String field, Table table) {
    static final String ID = "id";

    private static final int MOST_COLUMNS = 2_000;
    private static final int LONGEST_CELL = 100_000;
    private static final int MOST_LISTED = 50;

    NamedTable {
        if (table.columns().size() > MOST_COLUMNS) {
            throw new Refusal(
                    Refusal.Reason.TOO_LARGE,
                    field + ": it has more than " + MOST_COLUMNS + " columns. Leave out those that are not compared.");
        }
    }

    /** Whether it has not even a header, as an empty file has not. */
    boolean isBlank() {
        return table.size() == 0 && table.columns().isEmpty();
    }

    /** Its columns, for a refusal. */
    String listed() {
        List<String> names =
                table.columns().stream().limit(MOST_LISTED).map(Refusal::quote).toList();
        return names.isEmpty()
                ? "none"
                : String.join(", ", names) + (table.columns().size() > MOST_LISTED ? ", …" : "");
    }

    /** The column of this name, which {@code source} gave. A blank table has any, as it has no row to lack it. */
    int column(String source, String name) {
        int column = table.indexOf(name);
        if (column < 0 && !isBlank()) {
            throw Refusal.invalid(source + ": " + field + " has no column " + Refusal.quote(name) + ". Use one of: "
                    + listed() + ".");
        }
        return column;
    }

    @Nullable
    String id(int row, int idColumn) {
        return idColumn < 0 ? null : Table.trimmed(table.cell(row, idColumn));
    }

    Cells cells(List<Integer> columns) {
        return new Cells() {
            @Override
            public int rows() {
                return table.size();
            }

            @Override
            public String cell(int row, int column) {
                String cell = table.value(row, columns.get(column));
                if (cell.length() > LONGEST_CELL && cell.codePointCount(0, cell.length()) > LONGEST_CELL) {
                    throw new Refusal(
                            Refusal.Reason.TOO_LARGE,
                            place(row, column) + ": it has more than " + LONGEST_CELL
                                    + " characters. Shorten it, or leave its column out of on.");
                }
                return withoutZeroFraction(cell);
            }

            @Override
            public String place(int row, int column) {
                return field + ", row " + row + ", column "
                        + Refusal.quote(table.columns().get(columns.get(column)));
            }
        };
    }

    /** A column of whole numbers that has gaps is often saved as 2210.0, which would fold to 22100. */
    private static String withoutZeroFraction(String cell) {
        boolean whole = cell.length() > 2
                && cell.endsWith(".0")
                && cell.chars().limit(cell.length() - 2L).allMatch(c -> c >= '0' && c <= '9');
        return whole ? cell.substring(0, cell.length() - 2) : cell;
    }
}

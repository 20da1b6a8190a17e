package io.nearmatch.corpus.list;

import io.nearmatch.core.Views;
import io.nearmatch.core.Work;
import io.nearmatch.core.list.Dictionary;
import io.nearmatch.core.text.fold.Folding;
import io.nearmatch.corpus.table.Table;
import java.util.AbstractList;
import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * A dictionary as its file has it. A table's row that has nothing in the entry's columns is a null entry.
 *
 * @param table null unless the file is one; its rows go with the entries one for one
 * @param columns those of the table that make up an entry
 */
public record EntryList(
        List<@Nullable String> entries,
        long @Nullable [] counts,
        @Nullable List<String> ids,
        @Nullable Table table,
        List<Integer> columns) {

    static EntryList of(List<String> entries, long @Nullable [] counts) {
        return new EntryList(Collections.<@Nullable String>unmodifiableList(entries), counts, null, null, List.of());
    }

    /** {@code idColumn} is −1 if there is none. */
    static EntryList of(Table table, List<Integer> columns, long @Nullable [] counts, int idColumn) {
        List<String> ids =
                idColumn < 0 ? null : Views.of(table.size(), row -> Table.trimmed(table.cell(row, idColumn)));
        return new EntryList(joined(table, columns), counts, ids, table, columns);
    }

    /** With these columns of its table as the entry. Nothing is copied. */
    public EntryList withColumns(List<Integer> columns) {
        if (table == null) {
            throw new IllegalStateException("Only a table has columns");
        }
        return new EntryList(joined(table, columns), counts, ids, table, columns);
    }

    public Dictionary folded(Folding folding, Work work) {
        return new Dictionary(entries, counts, ids, folding, work);
    }

    private static List<@Nullable String> joined(Table table, List<Integer> columns) {
        return new AbstractList<@Nullable String>() {
            @Override
            public @Nullable String get(int row) {
                if (columns.size() == 1) {
                    String value = table.value(row, columns.get(0));
                    return value.isEmpty() ? null : value;
                }
                StringJoiner entry = new StringJoiner(" ");
                for (int column : columns) {
                    String value = table.value(row, column);
                    if (!value.isEmpty()) {
                        entry.add(value);
                    }
                }
                return entry.length() == 0 ? null : entry.toString();
            }

            @Override
            public int size() {
                return table.size();
            }
        };
    }
}

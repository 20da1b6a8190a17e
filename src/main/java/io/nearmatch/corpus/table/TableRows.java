package io.nearmatch.corpus.table;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A table's rows of data, one at a time. */
public interface TableRows {
    /** As {@link Table#columns}. In JSON Lines, a late row may add to them. */
    List<String> columns();

    /** A row's cells as the file has them, padded to the columns. Null after the last. */
    @Nullable
    List<String> next() throws IOException;

    /** Reads ahead until there is another column, and says whether there was. It holds the rows that it passes. */
    default boolean findMoreColumns() throws IOException {
        return false;
    }

    static TableRows of(Table table) {
        return new TableRows() {
            private int row;

            @Override
            public List<String> columns() {
                return table.columns();
            }

            @Override
            public @Nullable List<String> next() {
                return row < table.size() ? table.row(row++) : null;
            }
        };
    }
}

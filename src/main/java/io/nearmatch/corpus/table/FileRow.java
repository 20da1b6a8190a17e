package io.nearmatch.corpus.table;

import io.nearmatch.core.Views;
import java.util.List;

/**
 * A row as a file has it, before anything is known of titles, headers and notes.
 *
 * @param number counts from 1, and empty rows too
 * @param saved its cells, untrimmed
 */
record FileRow(long number, List<String> saved) {
    String cell(int column) {
        return column < saved.size() ? Table.trimmed(saved.get(column)) : "";
    }

    List<String> cells() {
        return Views.of(saved.size(), this::cell);
    }

    FileRow paddedTo(int width) {
        return width <= saved.size()
                ? this
                : new FileRow(number, Views.of(width, column -> column < saved.size() ? saved.get(column) : ""));
    }

    int filled() {
        int filled = 0;
        for (int column = 0; column < saved.size(); column++) {
            filled += cell(column).isEmpty() ? 0 : 1;
        }
        return filled;
    }
}

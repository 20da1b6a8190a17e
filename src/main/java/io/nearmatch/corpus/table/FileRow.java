package io.nearmatch.corpus.table;

import java.util.List;

/** The number counts from 1, and empty rows too. */
public record FileRow(long number, List<String> cells) {
    public String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    public int filled() {
        return (int) cells.stream().filter(cell -> !cell.isEmpty()).count();
    }
}

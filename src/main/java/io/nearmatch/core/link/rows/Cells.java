package io.nearmatch.core.link.rows;

import java.util.List;

/** The compared columns of one table, as the caller sent them. Threads share it. */
public interface Cells {
    /** For tools and tests. */
    static Cells of(List<List<String>> table) {
        return new Cells() {
            @Override
            public int rows() {
                return table.size();
            }

            @Override
            public String cell(int row, int column) {
                return table.get(row).get(column);
            }

            @Override
            public String place(int row, int column) {
                return "row " + row + ", column " + column;
            }
        };
    }

    int rows();

    /** Empty where there is no value. */
    String cell(int row, int column);

    /** The table, row and column, as a refusal names them. */
    String place(int row, int column);
}

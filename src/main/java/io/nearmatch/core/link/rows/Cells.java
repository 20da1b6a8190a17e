package io.nearmatch.core.link.rows;

/** The compared columns of one table, as the caller sent them. Threads share it. */
public interface Cells {
    int rows();

    /** Empty where there is no value. */
    String cell(int row, int column);

    /** The table, row and column, as a refusal names them. */
    String place(int row, int column);
}

/**
 * Rows and columns, as spreadsheets and programs save them. {@code Tables} reads a {@code Table}, which it collects
 * from a {@code RowStream}.
 */
@NullMarked
package io.nearmatch.corpus.table;

import org.jspecify.annotations.NullMarked;

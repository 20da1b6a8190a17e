/** Rows and columns, as spreadsheets and programs save them. Start at {@code CsvRows}. */
@NullMarked
package io.nearmatch.corpus.table;

import org.jspecify.annotations.NullMarked;

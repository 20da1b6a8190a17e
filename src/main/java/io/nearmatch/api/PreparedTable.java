package io.nearmatch.api;

import io.nearmatch.core.Work;
import io.nearmatch.corpus.Corpus;
import io.nearmatch.corpus.InputFile;
import io.nearmatch.corpus.file.Sidecar;
import io.nearmatch.corpus.table.Table;
import io.nearmatch.json.RecordBinder;
import io.nearmatch.task.link.TableInput;
import io.nearmatch.task.local.Prepared;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** A table to link or to de-duplicate, of any number of rows. Rows count from 0. Threads may share it. */
public final class PreparedTable {
    /** As a request has it. */
    final Map<String, Prepared> input;

    private final Table table;

    PreparedTable(Table table) {
        this.table = table;
        this.input = Map.of("corpus", new Prepared(new Corpus.Tabular(table)));
    }

    /** A copy of these rows, each with a string, a number or null for every column. */
    public static PreparedTable of(List<String> columns, Iterable<? extends List<?>> rows) {
        Work work = Work.unlimited();
        return NearmatchException.guard(() ->
                new PreparedTable(RecordBinder.bind(Map.of("columns", columns, "rows", rows), TableInput.class, work)
                        .inline("", work)));
    }

    /**
     * From CSV, TSV, JSON Lines or a workbook, with the {@code NAME.json} beside it.
     *
     * @param warnings hears of a guess about the file
     */
    public static PreparedTable read(Path file, Consumer<String> warnings) {
        return new PreparedTable(CallersFiles.read(file, Sidecar.LIST_FIELDS, warnings, InputFile::table));
    }

    /** The names of the columns. */
    public List<String> columns() {
        return table.columns();
    }

    /** The number of rows. */
    public int size() {
        return table.size();
    }

    /** A row's cells as they were given, with an empty string for null. */
    public List<String> row(int row) {
        return table.row(row);
    }
}

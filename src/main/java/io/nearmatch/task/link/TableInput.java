package io.nearmatch.task.link;

import io.nearmatch.core.Refusal;
import io.nearmatch.core.Views;
import io.nearmatch.core.Work;
import io.nearmatch.corpus.table.Table;
import io.nearmatch.corpus.table.Tables;
import io.nearmatch.json.schema.Doc;
import io.nearmatch.json.schema.Limited;
import io.nearmatch.json.schema.ListLimit;
import io.nearmatch.task.TaskContext;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A table as a request gives it. */
@Doc("A table: columns with rows, or csv, or corpus.")
public record TableInput(
        @Doc("The names of the columns, all different.") @Nullable
        List<String> columns,

        @Doc("Up to 1,000,000 rows, with a string, a number or null for each column.")
        @Limited(ListLimit.CANDIDATES)
        @Nullable
        List<List<@Nullable Object>> rows,

        @Doc("CSV or TSV with a header, read as a file would be.") @Nullable
        String csv,

        @Doc("A dictionary from /v1/corpora. One that is no table has the one column entry.") @Nullable
        String corpus) {

    /** {@code field} is the one that holds it. */
    NamedTable read(String field, TaskContext context) {
        if (Stream.of(columns != null ? columns : rows, csv, corpus)
                        .filter(Objects::nonNull)
                        .count()
                != 1) {
            throw Refusal.invalid(field + ": send exactly one of columns with rows, csv, and corpus.");
        }
        if (corpus != null) {
            return new NamedTable(field, context.catalog().table(field + ".corpus", corpus, context.work()));
        }
        if (csv == null) {
            return new NamedTable(field, inline(field + ".", context.work()));
        }
        Table table = Refusal.naming(field + ".csv", () -> Tables.ofCsv(csv, context.work()));
        if (table.size() > context.mostCandidates()) {
            throw new Refusal(
                    Refusal.Reason.TOO_LARGE,
                    field + ".csv: it has more than " + context.mostCandidates()
                            + " rows. Send fewer, or use the command line.");
        }
        return new NamedTable(field, table);
    }

    /** The table of {@code columns} and {@code rows}. Refusals put the prefix before their names. */
    public Table inline(String prefix, Work work) {
        if (columns == null || rows == null) {
            throw Refusal.invalid(prefix + (columns == null ? "columns" : "rows") + ": it is missing. Send a list.");
        }
        Map<String, Integer> seen = new HashMap<>();
        for (String name : columns) {
            Integer earlier = seen.putIfAbsent(Table.trimmed(name), seen.size());
            if (earlier != null) {
                throw Refusal.invalid(prefix + "columns[" + seen.size() + "]: " + Refusal.quote(name)
                        + " is also the name of column " + earlier + ". Give each column its own.");
            }
        }
        for (int row = 0; row < rows.size(); row++) {
            int cells = rows.get(row).size();
            if (cells != columns.size()) {
                throw Refusal.invalid(prefix + "rows[" + row + "]: it has " + cells + (cells == 1 ? " cell" : " cells")
                        + " for " + columns.size()
                        + " columns, "
                        + (cells < columns.size()
                                ? "and none for " + Refusal.quote(columns.get(cells)) + ". Send null for an empty cell."
                                : "so cell " + columns.size() + " has no name. Name a column for each cell."));
            }
            work.tick(5);
        }
        return Table.of(columns, Views.map(rows, row -> Views.map(row, cell -> Objects.toString(cell, ""))), work);
    }
}

package io.nearmatch.task.options;

import io.nearmatch.core.Refusal;
import io.nearmatch.corpus.table.Table;
import io.nearmatch.json.schema.Doc;
import io.nearmatch.task.TaskContext;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What is compared and what is shown of a dictionary that is a table. */
public record ColumnOptions(
        @Doc("With a table as the dictionary: the columns that make up an entry, joined by a space in this order."
                + " /v1/corpora lists them. By default they are all but the ids and counts.")
        @Nullable
        List<String> columns,

        @Doc("With a table as the dictionary: whether each match has its whole row, as cells. False by default.")
        @Nullable
        Boolean cells) {

    /** What a match shows of its row. */
    public interface RowCells {
        /** Null unless cells were asked for. */
        @Nullable
        Map<String, String> of(int row);
    }

    /** Null for the dictionary's own. {@code name} is null if the list came with the request. */
    @Nullable
    List<Integer> entryColumns(String field, @Nullable String name, TaskContext context) {
        if (columns == null) {
            return null;
        }
        Table table = table("columns", field, name, context);
        List<Integer> chosen =
                columns.stream().map(column -> table.column("columns", column)).toList();
        if (chosen.isEmpty() || Set.copyOf(chosen).size() < chosen.size()) {
            throw Refusal.invalid("columns: it is empty, or repeats a column. Name one or more of these, once each: "
                    + String.join(", ", table.columns()) + ".");
        }
        return chosen;
    }

    RowCells cells(String field, @Nullable String name, TaskContext context) {
        return Boolean.TRUE.equals(cells) ? table("cells", field, name, context)::cells : row -> null;
    }

    private static Table table(String option, String field, @Nullable String name, TaskContext context) {
        Table table = name == null ? null : context.catalog().table(field, name);
        if (table == null) {
            throw Refusal.invalid(option + ": " + (name == null ? "candidates have" : Refusal.quote(name) + " has")
                    + " no columns. Leave it out, or name a table (.csv, .tsv, .xlsx or .jsonl) as " + field + ".");
        }
        return table;
    }
}

package io.nearmatch.task.options;

import io.nearmatch.core.list.Dictionary;
import io.nearmatch.core.text.fold.Folding;
import io.nearmatch.json.schema.Doc;
import io.nearmatch.json.schema.Flat;
import io.nearmatch.json.schema.Limited;
import io.nearmatch.json.schema.ListLimit;
import io.nearmatch.task.Indexed;
import io.nearmatch.task.TaskContext;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A list that is sent with the request, or else the part of a named one that stands in its place. */
public record InlineCandidates(
        @Doc(
                "Up to 1,000,000 entries; a null keeps its index and matches nothing. Send these, or name a dictionary from the data folder.")
        @Limited(ListLimit.CANDIDATES)
        @Nullable
        List<@Nullable String> candidates,

        @Flat ColumnOptions table) {

    public ColumnOptions.RowCells cells(String field, @Nullable String name, TaskContext context) {
        return table.cells(field, name, context);
    }

    /** These entries, or else the dictionary that the request names in this field. */
    public Indexed<Dictionary> orNamed(String field, @Nullable String name, Folding folding, TaskContext context) {
        return orNamed(field, name, null, folding, context);
    }

    /** The counts go with these entries. */
    Indexed<Dictionary> orNamed(
            String field, @Nullable String name, long @Nullable [] counts, Folding folding, TaskContext context) {
        List<Integer> columns = table.entryColumns(field, name, context);
        return Fields.inlineOrNamed(
                "candidates",
                candidates,
                field,
                name,
                inline -> Indexed.inline(new Dictionary(inline, counts, null, folding, context.work()), context.work()),
                named -> context.catalog().dictionary(field, named, columns, folding, context));
    }
}

package io.nearmatch.task.options;

import io.nearmatch.core.Refusal;
import io.nearmatch.core.Work;
import io.nearmatch.json.schema.Doc;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/** Whether one bad item fails its batch. */
public record SkipOption(
        @Doc(
                "Whether an item that would be a 400, a null too, gets an error as its result while the others are answered.")
        @Nullable
        Boolean skipInvalid) {

    /** The faults are those that the reader found in the list. */
    public Batch open(String field, int size, SortedMap<Integer, Refusal> faults, Work work) {
        return new Batch(field, size, faults, Boolean.TRUE.equals(skipInvalid), work);
    }
}

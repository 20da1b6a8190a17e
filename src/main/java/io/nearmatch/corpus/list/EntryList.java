package io.nearmatch.corpus.list;

import io.nearmatch.core.Work;
import io.nearmatch.core.list.Dictionary;
import io.nearmatch.core.text.fold.Folding;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A dictionary as its file has it. A table's row that has only an id or a count is a null entry. */
public record EntryList(
        List<@Nullable String> entries,
        long @Nullable [] counts,
        @Nullable List<String> ids) {

    static EntryList of(List<String> entries, long @Nullable [] counts) {
        return new EntryList(Collections.<@Nullable String>unmodifiableList(entries), counts, null);
    }

    public Dictionary folded(Folding folding, Work work) {
        return new Dictionary(entries, counts, ids, folding, work);
    }
}

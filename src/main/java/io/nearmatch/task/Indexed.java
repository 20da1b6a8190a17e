package io.nearmatch.task;

import io.nearmatch.core.Indexes;
import io.nearmatch.core.Work;

/** A folded text or list, and the place where its indexes are kept. */
public record Indexed<T>(T value, Indexes indexes) {
    /** For one that came with the request. */
    public static <T> Indexed<T> inline(T value, Work work) {
        return new Indexed<>(value, Indexes.own(work));
    }
}

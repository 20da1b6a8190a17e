package io.nearmatch.corpus.table;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The rows of a file in some format, but for the empty ones. */
interface FileRows {
    /** Null after the last. */
    @Nullable
    FileRow next() throws IOException;

    /** Whether its rows are all as wide as the widest, and only their empty ends are left out. */
    default boolean isGrid() {
        return false;
    }
}

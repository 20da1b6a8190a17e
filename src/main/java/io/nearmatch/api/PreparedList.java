package io.nearmatch.api;

import io.nearmatch.core.Work;
import io.nearmatch.corpus.Corpus;
import io.nearmatch.corpus.InputFile;
import io.nearmatch.corpus.file.Sidecar;
import io.nearmatch.corpus.list.EntryList;
import io.nearmatch.task.local.Prepared;
import io.nearmatch.task.options.Fields;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A list that is indexed once, for any number of lookups, clusters and mentions. It keeps the forms that their options
 * need, such as the entries without case, until memory runs short. Threads may share it.
 */
public final class PreparedList {
    final Prepared prepared;

    PreparedList(Prepared prepared) {
        this.prepared = prepared;
    }

    /** A copy of these entries. A null keeps its index and matches nothing. */
    public static PreparedList of(Collection<? extends @Nullable String> entries) {
        return prepare(entries, null);
    }

    /** The same with how common each entry is, for {@code rankBy} {@code likelihood}. */
    public static PreparedList of(Collection<? extends @Nullable String> entries, long[] counts) {
        return prepare(entries, counts.clone());
    }

    /**
     * A list or table from any file that a data folder's {@code dictionaries} takes, with the {@code NAME.json} beside it.
     *
     * @param warnings hears of a guess about the file
     */
    public static PreparedList read(Path file, Consumer<String> warnings) {
        return new PreparedList(
                new Prepared(CallersFiles.read(file, Sidecar.LIST_FIELDS, warnings, InputFile::dictionary)));
    }

    private static PreparedList prepare(Collection<? extends @Nullable String> entries, long @Nullable [] counts) {
        List<@Nullable String> copy = new ArrayList<>(entries);
        return NearmatchException.guard(() -> {
            if (counts != null) {
                Fields.checkCounts(counts, copy.size());
            }
            return new PreparedList(new Prepared(
                    Corpus.Words.of(new EntryList(copy, counts, null, null, List.of()), Work.unlimited())));
        });
    }
}

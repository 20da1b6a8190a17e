package io.nearmatch.api.answers;

import io.nearmatch.json.schema.Doc;
import io.nearmatch.json.schema.OmitNull;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The answer of clusters. */
public final class ClustersAnswers {
    private ClustersAnswers() {}

    /** The groups of a list's entries. */
    public record ClustersResponse(
            @Doc("The engine that ran.") String algorithm,

            @Doc("The clusters, by their first index. An entry with no link is in none.")
            List<Cluster> clusters) {}

    /** Entries that are copies of each other. */
    public record Cluster(
            @Doc("Two or more entries that are joined by links, by index.")
            List<ClusterEntry> entries) {}

    /** One entry of a cluster. */
    public record ClusterEntry(
            @Doc("The entry's place in the list, from 0.") int index,

            @Doc("The entry as given.") String text,

            @Doc("The entry's id, where the dictionary has ids.") @OmitNull @Nullable
            String id,

            @Doc("The entry's whole row, by the names of its columns, if cells were asked for.") @OmitNull @Nullable
            Map<String, String> cells) {}
}

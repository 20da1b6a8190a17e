package io.nearmatch.web.clusters;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.nearmatch.core.Views;
import io.nearmatch.core.clusters.Clusters;
import io.nearmatch.web.http.JsonBody;
import io.nearmatch.web.options.CandidateOptions;
import io.nearmatch.web.options.FoldingOptions;
import io.nearmatch.web.options.ListBoundOptions;
import io.nearmatch.web.options.MetricOptions;
import io.nearmatch.web.options.RoutingOptions;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The bodies of the clusters route. */
final class ClustersApi {
    private ClustersApi() {}

    @JsonBody(footprint = 16, example = """
        {"candidates": ["Oak Mill", "Elm Farm", "OAK MIL", "Farm, Elm", "Ash Lane"], "ignore": ["case", "punctuation", "wordOrder"], "maxDistance": 1}""")
    record ClustersRequest(
            @JsonUnwrapped CandidateOptions entries,
            @JsonUnwrapped MetricOptions metric,
            @JsonUnwrapped ListBoundOptions bound,
            @JsonUnwrapped FoldingOptions folding,
            @JsonUnwrapped RoutingOptions routing) {}

    record ClustersResponse(
            @Schema(description = "The engine that ran.") String algorithm,

            @Schema(description = "The clusters, by their first index. An entry with no link is in none.")
            List<Cluster> clusters) {}

    record Cluster(
            @Schema(description = "Two or more entries that are joined by links, by index.")
            List<ClusterEntry> entries) {
        static Cluster of(List<Clusters.Member> members) {
            return new Cluster(
                    Views.map(members, member -> new ClusterEntry(member.index(), member.text(), member.id())));
        }
    }

    record ClusterEntry(
            @Schema(description = "The entry's place in the list, from 0.")
            int index,

            @Schema(description = "The entry as given.") String text,

            @Schema(description = "The entry's id, where the dictionary has ids.")
            @JsonInclude(JsonInclude.Include.NON_NULL)
            @Nullable
            String id) {}
}

package io.nearmatch.task.clusters;

import io.nearmatch.api.answers.ClustersAnswers.Cluster;
import io.nearmatch.api.answers.ClustersAnswers.ClusterEntry;
import io.nearmatch.api.answers.ClustersAnswers.ClustersResponse;
import io.nearmatch.core.Refusal;
import io.nearmatch.core.Views;
import io.nearmatch.core.clusters.ClusterEngine;
import io.nearmatch.core.clusters.ClusterJob;
import io.nearmatch.core.clusters.Clusters;
import io.nearmatch.core.cost.Bound;
import io.nearmatch.core.cost.Measure;
import io.nearmatch.core.list.Dictionary;
import io.nearmatch.core.text.fold.Folding;
import io.nearmatch.json.schema.Flat;
import io.nearmatch.json.schema.JsonBody;
import io.nearmatch.task.Indexed;
import io.nearmatch.task.Request;
import io.nearmatch.task.RoutingOptions;
import io.nearmatch.task.TaskContext;
import io.nearmatch.task.options.CandidateOptions;
import io.nearmatch.task.options.ColumnOptions.RowCells;
import io.nearmatch.task.options.FoldingOptions;
import io.nearmatch.task.options.ListBoundOptions;
import io.nearmatch.task.options.MetricOptions;
import java.util.List;

/** The request for clusters, and its way to an answer. */
public final class ClustersTask {
    private ClustersTask() {}

    @JsonBody(footprint = 16, example = """
        {"candidates": ["Oak Mill", "Elm Farm", "OAK MIL", "Farm, Elm", "Ash Lane"], "ignore": ["case", "punctuation", "wordOrder"], "maxDistance": 1}""")
    public record ClustersRequest(
            @Flat CandidateOptions entries,
            @Flat MetricOptions metric,
            @Flat ListBoundOptions bound,
            @Flat FoldingOptions folding,
            @Flat RoutingOptions routing)
            implements Request<ClustersResponse> {
        @Override
        public String task() {
            return ClusterEngine.TASK;
        }

        @Override
        public ClustersResponse answer(TaskContext context) {
            if (bound.isEmpty()) {
                throw Refusal.invalid(
                        "maxDistance, maxErrorRate and minSimilarity: all are missing, and with no bound every"
                                + " entry is a copy of every other. Send one, such as a minSimilarity of 0.9.");
            }
            Folding folds = folding.resolve(context.work());
            Measure measure = metric.measure(folding, context);
            Bound within = bound.resolve(measure);
            RowCells cells = entries.cells(context);
            Indexed<Dictionary> list = entries.dictionary(null, folds, context);
            ClusterJob job =
                    new ClusterJob(list.value(), CandidateOptions.scoreIndexes(list), measure, within, context.work());
            ClusterEngine engine = context.route(context.routers().clusters(), routing, job);
            return new ClustersResponse(
                    engine.name(),
                    Views.map(Clusters.find(engine, job, context.work()), members -> cluster(members, cells)));
        }
    }

    private static Cluster cluster(List<Clusters.ClusterMember> members, RowCells cells) {
        return new Cluster(Views.map(
                members,
                member -> new ClusterEntry(member.index(), member.text(), member.id(), cells.of(member.index()))));
    }
}

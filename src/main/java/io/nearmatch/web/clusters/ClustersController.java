package io.nearmatch.web.clusters;

import io.nearmatch.core.Refusal;
import io.nearmatch.core.Views;
import io.nearmatch.core.clusters.ClusterEngine;
import io.nearmatch.core.clusters.ClusterJob;
import io.nearmatch.core.clusters.Clusters;
import io.nearmatch.core.cost.Bound;
import io.nearmatch.core.cost.Measure;
import io.nearmatch.core.list.Dictionary;
import io.nearmatch.core.text.fold.Folding;
import io.nearmatch.runtime.Call;
import io.nearmatch.runtime.Catalog;
import io.nearmatch.runtime.Routers;
import io.nearmatch.web.clusters.ClustersApi.Cluster;
import io.nearmatch.web.clusters.ClustersApi.ClustersRequest;
import io.nearmatch.web.clusters.ClustersApi.ClustersResponse;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "clusters", description = "Which entries of a list are copies of each other?")
class ClustersController {
    private final Routers routers;
    private final Catalog catalog;

    ClustersController(Routers routers, Catalog catalog) {
        this.routers = routers;
        this.catalog = catalog;
    }

    @PostMapping("/v1/clusters")
    @Operation(summary = "The groups of a list's entries that are within a bound of each other")
    ClustersResponse clusters(@RequestBody ClustersRequest request, Call call) {
        return call.run(ClusterEngine.TASK, request.routing().timeoutMillis(), () -> {
            ClusterJob job = job(request, call);
            ClusterEngine engine =
                    call.using(routers.clusters().route(request.routing().algorithm(), job));
            return new ClustersResponse(engine.name(), Views.map(Clusters.find(engine, job, call.work()), Cluster::of));
        });
    }

    private ClusterJob job(ClustersRequest asked, Call call) {
        if (asked.bound().isEmpty()) {
            throw Refusal.invalid(
                    "maxDistance, maxErrorRate and minSimilarity: all are missing, and with no bound every"
                            + " entry is a copy of every other. Send one, such as a minSimilarity of 0.9.");
        }
        Folding folding = asked.folding().resolve();
        Measure measure = asked.metric().measure(asked.folding(), catalog, call.work());
        Bound bound = asked.bound().resolve(measure);
        Dictionary list = asked.entries().dictionary(null, folding, catalog, call);
        return new ClusterJob(list, asked.entries().indexes(list, folding, catalog, call), measure, bound, call.work());
    }
}

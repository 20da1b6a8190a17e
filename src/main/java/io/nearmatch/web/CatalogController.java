package io.nearmatch.web;

import io.nearmatch.core.Engine;
import io.nearmatch.core.Router;
import io.nearmatch.core.cost.Score;
import io.nearmatch.task.Catalog;
import io.nearmatch.task.Routers;
import io.nearmatch.web.CatalogApi.AlgorithmInfo;
import io.nearmatch.web.CatalogApi.AlgorithmList;
import io.nearmatch.web.CatalogApi.CorpusInfo;
import io.nearmatch.web.CatalogApi.CorpusList;
import io.swagger.v3.oas.annotations.Operation;
import java.util.ArrayList;
import java.util.List;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
class CatalogController {
    private final Routers routers;
    private final Catalog catalog;

    CatalogController(Routers routers, Catalog catalog) {
        this.routers = routers;
        this.catalog = catalog;
    }

    @GetMapping("/v1/algorithms")
    @Operation(tags = "catalog", summary = "The engines of each task, and the metrics")
    AlgorithmList algorithms() {
        List<AlgorithmInfo> algorithms = new ArrayList<>();
        for (Router<?, ?> router : routers.all()) {
            for (Engine<?> engine : router.engines()) {
                algorithms.add(new AlgorithmInfo(router.task(), engine.name(), engine.description()));
            }
        }
        return new AlgorithmList(algorithms, Score.after(catalog.metrics().keySet()));
    }

    @GetMapping("/v1/corpora")
    @Operation(
            tags = "catalog",
            summary = "The texts and dictionaries from the data folder, and warnings about its files")
    CorpusList corpora() {
        return new CorpusList(
                catalog.corpora().entrySet().stream()
                        .map(entry -> CorpusInfo.of(entry.getKey(), entry.getValue()))
                        .toList(),
                catalog.warnings());
    }
}

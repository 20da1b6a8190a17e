package io.nearmatch.web;

import io.nearmatch.core.Engine;
import io.nearmatch.core.Router;
import io.nearmatch.corpus.Corpus;
import io.nearmatch.runtime.Catalog;
import io.nearmatch.runtime.Routers;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.ArrayList;
import java.util.List;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "catalog", description = "What this service has to offer")
class CatalogController {
    record AlgorithmList(
            @Schema(description = "Every engine. Each task also takes auto.")
            List<AlgorithmInfo> algorithms,

            @Schema(description = "The built-in metrics, then the named ones.")
            List<String> metrics) {}

    record AlgorithmInfo(
            @Schema(description = "The route's name.") String task,

            @Schema(description = "The value for algorithm.")
            String name,

            @Schema(description = "What it does, and what it serves.")
            String description) {}

    record CorpusList(
            @Schema(description = "Every corpus, by name.") List<CorpusInfo> corpora) {}

    record CorpusInfo(
            @Schema(description = "The value for corpus.") String name,

            @Schema(
                    description = "A text serves search and near-duplicates; a dictionary serves lookup.",
                    allowableValues = {"text", "dictionary"})
            String kind,

            @Schema(description = "In code points, bases or entries.")
            int size,

            @Schema(description = "dna for a FASTA file, and otherwise text.")
            String alphabet) {
        static CorpusInfo of(String name, Corpus corpus) {
            return new CorpusInfo(
                    name,
                    corpus instanceof Corpus.Words ? "dictionary" : "text",
                    corpus.size(),
                    corpus instanceof Corpus.Dna ? "dna" : "text");
        }
    }

    private final Routers routers;
    private final Catalog catalog;

    CatalogController(Routers routers, Catalog catalog) {
        this.routers = routers;
        this.catalog = catalog;
    }

    @GetMapping("/v1/algorithms")
    @Operation(summary = "The engines of each task, and the metrics")
    AlgorithmList algorithms() {
        List<AlgorithmInfo> algorithms = new ArrayList<>();
        for (Router<?, ?> router : routers.all()) {
            for (Engine<?> engine : router.engines()) {
                algorithms.add(new AlgorithmInfo(router.task(), engine.name(), engine.description()));
            }
        }
        return new AlgorithmList(algorithms, List.copyOf(catalog.metrics().keySet()));
    }

    @GetMapping("/v1/corpora")
    @Operation(summary = "The texts and dictionaries from the data folder")
    CorpusList corpora() {
        return new CorpusList(catalog.corpora().entrySet().stream()
                .map(entry -> CorpusInfo.of(entry.getKey(), entry.getValue()))
                .toList());
    }
}

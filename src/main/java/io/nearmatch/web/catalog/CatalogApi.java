package io.nearmatch.web.catalog;

import io.nearmatch.corpus.Corpus;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;

/** The bodies of the catalog routes. */
final class CatalogApi {
    private CatalogApi() {}

    record AlgorithmList(
            @Schema(description = "Every engine. Each task also takes auto.")
            List<AlgorithmInfo> algorithms,

            @Schema(description = "The built-in edit metrics, then the named ones, then the scores.")
            List<String> metrics) {}

    record AlgorithmInfo(
            @Schema(description = "The route's name.") String task,

            @Schema(description = "The value for algorithm.")
            String name,

            @Schema(description = "What it does, and what it serves.")
            String description) {}

    record CorpusList(
            @Schema(description = "Every corpus, by name.") List<CorpusInfo> corpora,

            @Schema(description = "Each file of the data folder that was skipped, and each guess about one.")
            List<String> warnings) {}

    record CorpusInfo(
            @Schema(description = "The value for corpus.") String name,

            @Schema(
                    description =
                            "A text serves search, mentions and near-duplicates; a dictionary is a list of entries.",
                    allowableValues = {"text", "dictionary"})
            String kind,

            @Schema(description = "In code points, residues or entries.")
            int size,

            @Schema(description = "dna or protein for a file of sequences, and otherwise text.")
            String alphabet) {
        static CorpusInfo of(String name, Corpus corpus) {
            return new CorpusInfo(
                    name,
                    corpus instanceof Corpus.Words ? "dictionary" : "text",
                    corpus.size(),
                    corpus instanceof Corpus.Sequence sequence
                            ? sequence.residues().alphabet()
                            : "text");
        }
    }
}

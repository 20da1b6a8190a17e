package io.nearmatch.web;

import io.nearmatch.corpus.Corpus;
import io.nearmatch.corpus.table.Table;
import io.nearmatch.json.schema.Doc;
import io.nearmatch.json.schema.OmitNull;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The bodies of the catalog routes. */
final class CatalogApi {
    private CatalogApi() {}

    record AlgorithmList(
            @Doc("Every engine. Each task also takes auto.") List<AlgorithmInfo> algorithms,

            @Doc("The built-in edit metrics, then the named ones, then the scores.")
            List<String> metrics) {}

    record AlgorithmInfo(
            @Doc("The route's name.") String task,

            @Doc("The value for algorithm.") String name,

            @Doc("What it does, and what it serves.") String description) {}

    record CorpusList(
            @Doc("Every corpus, by name.") List<CorpusInfo> corpora,

            @Doc("Each file of the data folder that was skipped, and the gravest guess about each other one.")
            List<String> warnings) {}

    record CorpusInfo(
            @Doc("The value for corpus.") String name,

            @Doc(
                    value = "A text serves search, mentions and near-duplicates; a dictionary is a list of entries.",
                    oneOf = {"text", "dictionary"})
            String kind,

            @Doc("In code points, residues or entries.") long size,

            @Doc("dna or protein for a file of sequences, and otherwise text.")
            String alphabet,

            @Doc("The names of its columns, if it is a table.") @OmitNull @Nullable
            List<String> columns) {
        static CorpusInfo of(String name, Corpus corpus) {
            Table table = corpus instanceof Corpus.Words words ? words.table() : null;
            return new CorpusInfo(
                    name,
                    corpus instanceof Corpus.Words ? "dictionary" : "text",
                    corpus.size(),
                    corpus instanceof Corpus.Sequence sequence
                            ? sequence.residues().alphabet()
                            : "text",
                    table == null ? null : table.columns());
        }
    }
}

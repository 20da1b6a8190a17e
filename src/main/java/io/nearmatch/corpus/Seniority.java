package io.nearmatch.corpus;

import io.nearmatch.corpus.file.DataFile;
import io.nearmatch.corpus.file.Sidecar;
import java.io.IOException;
import java.util.List;

/**
 * Since when a kind of file has been read. The senior of two files keeps a name that they share, and a junior one that
 * cannot be read only gets a warning, so that no data folder that once worked fails or changes its names.
 */
enum Seniority {
    /** These stop start-up if they cannot be read. */
    FIRST,
    /** These stop it only by not fitting in the heap, in a data folder that has none of the first. */
    SECOND,
    /** Whatever has been added since. */
    THIRD;

    private static final List<String> SECOND_DOCUMENTS = List.of("txt", "md", "rst", "adoc", "");
    private static final List<String> SECOND_OTHERS =
            List.of("fa", "fasta", "fas", "fna", "ffn", "fq", "fastq", "faa", "csv", "tsv", "dic", "json");

    static Seniority of(Shelf shelf, DataFile file) {
        if (file.isFolder()) {
            return holdsSeniorDocument(file) ? SECOND : THIRD;
        }
        List<String> first = switch (shelf) {
            case TEXTS -> List.of("txt", "fa", "fasta", "fna");
            case DICTIONARIES -> List.of("txt");
            case METRICS -> List.of("json");
        };
        if (first.contains(file.ending()) && List.of("", ".gz").contains(file.packing())) {
            return FIRST;
        }
        return SECOND_DOCUMENTS.contains(file.ending()) || SECOND_OTHERS.contains(file.ending()) ? SECOND : THIRD;
    }

    private static boolean holdsSeniorDocument(DataFile folder) {
        try {
            return DocumentFolder.list(folder, Sidecar.NONE).stream()
                    .anyMatch(document -> SECOND_DOCUMENTS.contains(document.ending()));
        } catch (IOException unlisted) {
            return false;
        }
    }
}

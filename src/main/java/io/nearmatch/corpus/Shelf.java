package io.nearmatch.corpus;

import io.nearmatch.corpus.file.DataFile;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The folders inside the data folder, and what each takes. */
enum Shelf {
    TEXTS,
    DICTIONARIES,
    METRICS;

    String folderName() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Some file systems take Texts for texts. */
    static boolean isOne(DataFile file) {
        return Stream.of(values())
                .map(Shelf::folderName)
                .anyMatch(name -> name.equals(file.shown())
                        || name.equalsIgnoreCase(file.shown())
                                && Files.exists(file.path().resolveSibling(name)));
    }

    /** Null if the file is not read here. */
    @Nullable
    Format formatOf(DataFile file) {
        if (file.isFolder()) {
            return this == TEXTS ? Format.PROSE : null;
        }
        return formats().stream()
                .filter(format -> format.isThatOf(file))
                .findFirst()
                .orElse(null);
    }

    String whyNot(DataFile file) {
        return file.isFolder() ? "it is a folder, and only texts may hold those." : Format.whyNot(file, formats());
    }

    /**
     * Version 1.0 read these files and skipped all others. They keep their names, and stop start-up if they cannot be
     * read. Any other only gets a warning, so that no data folder that worked then fails now.
     */
    boolean requires(DataFile file) {
        List<String> endings = switch (this) {
            case TEXTS -> List.of("txt", "fa", "fasta", "fna");
            case DICTIONARIES -> List.of("txt");
            case METRICS -> List.of("json");
        };
        return endings.contains(file.ending()) && List.of("", ".gz").contains(file.packing());
    }

    private List<Format> formats() {
        return switch (this) {
            case TEXTS -> List.of(Format.PROSE, Format.SEQUENCES);
            case DICTIONARIES -> List.of(Format.LINES, Format.TABLE, Format.HUNSPELL);
            case METRICS -> List.of(Format.METRIC);
        };
    }
}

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

    private List<Format> formats() {
        return switch (this) {
            case TEXTS -> List.of(Format.PROSE, Format.SEQUENCES);
            case DICTIONARIES -> List.of(Format.LINES, Format.TABLE, Format.HUNSPELL);
            case METRICS -> List.of(Format.METRIC);
        };
    }
}

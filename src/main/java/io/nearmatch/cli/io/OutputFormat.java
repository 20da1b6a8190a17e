package io.nearmatch.cli.io;

import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What results are written as. The name in lower case is the value of {@code --format}, and a file's ending. */
public enum OutputFormat {
    /** The command's own layout, for reading. */
    TEXT,
    BED,
    CSV,
    TSV,
    JSONL,
    JSON,
    XLSX,
    HTML;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Null if the file's ending, before any .gz, names no format. */
    public static @Nullable OutputFormat ofFile(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT).replaceAll("\\.gz$", "");
        return Stream.of(values())
                .filter(format -> name.endsWith("." + format))
                .findFirst()
                .orElse(null);
    }
}

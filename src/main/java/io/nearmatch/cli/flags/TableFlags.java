package io.nearmatch.cli.flags;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;

/** What a NAME.json would settle about a list or table, as flags. */
public final class TableFlags extends FileFlags {
    @Option(
            names = "--header",
            negatable = true,
            description = "Whether the first row names the columns, where that is guessed wrongly.")
    private @Nullable Boolean header;

    @Option(names = "--header-row", paramLabel = "N", description = "The row that names the columns, from 1.")
    private @Nullable Integer headerRow;

    @Option(names = "--sheet", paramLabel = "NAME|N", description = "The sheet of an .xlsx file; the first by default.")
    private @Nullable String sheet;

    @Option(
            names = "--missing",
            paramLabel = "A,B",
            description = "The cells that stand for no value, such as NULL,n/a.")
    private @Nullable String missing;

    @Option(
            names = "--comments",
            negatable = true,
            description = "Whether lines that start with # are left out, where that is guessed wrongly.")
    private @Nullable Boolean comments;

    /** Adds the same flags for one of a command's two files, as in {@code --right-sheet}. */
    public void addTo(CommandSpec command, String prefix) {
        for (OptionSpec option : CommandSpec.forAnnotatedObject(this).options()) {
            command.addOption(option.toBuilder()
                    .names("--" + prefix + option.longestName().substring(2))
                    .hidden(true)
                    .build());
        }
    }

    @Override
    Map<String, Object> given() {
        Map<String, Object> fields = super.given();
        put(fields, "header", headerRow != null ? headerRow : header);
        put(fields, "sheet", nameOrNumber(sheet));
        put(
                fields,
                "missing",
                missing == null ? null : missing.isEmpty() ? List.of() : List.of(missing.split(",", -1)));
        put(fields, "comments", comments);

        return fields;
    }
}

package io.nearmatch.cli.commands;

import io.nearmatch.cli.flags.TableFlags;
import io.nearmatch.cli.io.Input;
import io.nearmatch.cli.io.OutputFormat;
import io.nearmatch.corpus.Corpus;
import io.nearmatch.corpus.InputFile;
import io.nearmatch.corpus.file.Sidecar;
import io.nearmatch.corpus.table.Table;
import io.nearmatch.task.local.Prepared;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import picocli.CommandLine.Mixin;

/** What link and dedupe share: whole tables in, and the user's own rows out. */
abstract class TableCommand extends FileCommand {
    @Mixin
    private TableFlags tableFlags = new TableFlags();

    TableCommand(Class<?> request, String ownFields) {
        super(request, ownFields, OutputFormat.CSV, OutputFormat.TSV, OutputFormat.JSONL, OutputFormat.XLSX);
    }

    @Override
    final boolean streams() {
        return false;
    }

    /** {@code own} are the flags for this file alone, which start with the prefix. */
    final Table read(String file, Session session, String prefix, TableFlags... own) {
        Sidecar settings = tableFlags.settings(file, Sidecar.LIST_FIELDS, own);
        try (Input input = Input.whole(file, settings, session.terminal()).flaggedBy(prefix)) {
            return input.read(InputFile::table);
        }
    }

    /** As a request has it. */
    static Map<String, Prepared> field(Table table) {
        return Map.of("corpus", new Prepared(new Corpus.Tabular(table)));
    }

    static List<String> header(Table table) {
        return Objects.requireNonNullElse(table.header(), table.columns());
    }

    /** A row's cells as its file has them, by column. */
    static Map<String, String> cells(Table table, int row) {
        Map<String, String> cells = new LinkedHashMap<>();
        for (int column = 0; column < table.columns().size(); column++) {
            cells.put(table.columns().get(column), table.cell(row, column));
        }
        return cells;
    }

    static String counted(long count, String thing) {
        return String.format(Locale.ROOT, "%,d %s%s", count, thing, count == 1 ? "" : "s");
    }
}

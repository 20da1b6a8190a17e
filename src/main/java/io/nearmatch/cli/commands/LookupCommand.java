package io.nearmatch.cli.commands;

import io.nearmatch.api.answers.LookupAnswers.LookupMatch;
import io.nearmatch.api.answers.LookupAnswers.LookupResult;
import io.nearmatch.cli.flags.TableFlags;
import io.nearmatch.cli.io.Input;
import io.nearmatch.cli.io.LineChunks;
import io.nearmatch.cli.io.OutputFormat;
import io.nearmatch.cli.io.Results;
import io.nearmatch.cli.io.Terminal;
import io.nearmatch.core.Refusal;
import io.nearmatch.core.Work;
import io.nearmatch.corpus.Corpus;
import io.nearmatch.corpus.InputFile;
import io.nearmatch.corpus.file.Sidecar;
import io.nearmatch.corpus.file.TextFiles;
import io.nearmatch.corpus.list.EntryList;
import io.nearmatch.corpus.table.Table;
import io.nearmatch.corpus.table.TableRows;
import io.nearmatch.json.RecordFields;
import io.nearmatch.task.local.Prepared;
import io.nearmatch.task.lookup.LookupTask.LookupBatchRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "lookup",
        customSynopsis = "nearmatch lookup [FLAGS] LIST [QUERIES]",
        description =
                "Finds the entries of a list that are nearest to each query. The queries are lines, or a table's rows, and come from standard input by default. A flag about files is for the list; the queries have --query-sheet, --query-encoding and so on.",
        header = {
            "nearmatch lookup --metric typo words.txt misspelt.txt",
            "nearmatch lookup customers.xlsx orders.csv --columns name --query-columns buyer --output joined.csv",
            "echo adress | nearmatch lookup words.txt --limit 3"
        })
public final class LookupCommand extends FileCommand {
    private static final String QUERY = "query-";

    @Parameters(index = "0", paramLabel = "LIST", hidden = true)
    private String listFile = "";

    @Parameters(index = "1", arity = "0..1", paramLabel = "QUERIES", hidden = true)
    private String queryFile = Input.STANDARD;

    @Option(names = "--limit", paramLabel = "N", description = "How many entries to list for each query; 1 by default.")
    private int limit = 1;

    @Option(
            names = "--columns",
            paramLabel = "A,B",
            split = ",",
            description = "The list's columns that make up an entry.")
    private @Nullable List<String> columns;

    @Option(
            names = "--query-columns",
            paramLabel = "A,B",
            split = ",",
            description = "The columns that make up a query, where the queries are a table; all but id by default.")
    private @Nullable List<String> queryColumns;

    @Option(names = "--id", paramLabel = "COLUMN", description = "The list's column of ids.")
    private @Nullable String id;

    @Option(
            names = "--count",
            paramLabel = "COLUMN",
            description = "The list's column of counts, for --rank-by likelihood.")
    private @Nullable String count;

    @Option(names = "--no-id", hidden = true)
    private boolean noId;

    @Option(names = "--no-count", description = "Keeps whole the lines that end in a number.")
    private boolean noCount;

    @Mixin
    private TableFlags tableFlags = new TableFlags();

    private final TableFlags queryFlags = new TableFlags();

    public LookupCommand() {
        super(
                LookupBatchRequest.class,
                "patterns candidates corpus counts",
                OutputFormat.TSV,
                OutputFormat.CSV,
                OutputFormat.JSONL,
                OutputFormat.XLSX);
    }

    @Override
    public CommandLine commandLine() {
        CommandLine line = super.commandLine();
        queryFlags.addTo(line.getCommandSpec(), QUERY);
        return line;
    }

    @Override
    List<String> inputs() {
        return List.of(listFile, queryFile);
    }

    @Override
    int run(Session session) {
        tableFlags.set("columns", columns);
        tableFlags.set("id", noId ? false : id);
        tableFlags.set("count", noCount ? false : count);
        Sidecar querySettings = queryFlags.settings(queryFile, Sidecar.LIST_FIELDS);
        try (Input queries =
                Input.streamed(queryFile, querySettings, session.terminal()).flaggedBy(QUERY)) {
            Corpus.Words words;
            try (Input input =
                    Input.whole(listFile, tableFlags.settings(listFile, Sidecar.LIST_FIELDS), session.terminal())) {
                words = input.read(InputFile::dictionary);
            }
            if (words.list().entries().isEmpty()) {
                session.terminal().warn(Input.nameOf(listFile) + ": it has no entries, so nothing will match.");
            }
            Prepared list = new Prepared(words);
            boolean isTable = queryColumns != null || queries.read(InputFile::isTable);
            double size = Input.size(List.of(queryFile));
            List<String> own = ownColumns(words.list());
            session.results()
                    .header(Stream.concat(Stream.of("query", "match", "distance", "similarity"), own.stream())
                            .toList());
            Batches.forEach(isTable ? rows(queries, session.terminal()) : lines(queries), (batch, before) -> {
                try {
                    List<LookupResult> results = session.answer(
                                    LookupBatchRequest.class,
                                    Map.of("limit", limit),
                                    Map.of("corpus", list, "patterns", batch))
                            .results();
                    for (int index = 0; index < batch.size(); index++) {
                        // The nearest entry to nothing is only the shortest.
                        List<LookupMatch> matches = batch.get(index).isBlank()
                                ? List.of()
                                : results.get(index).matches();
                        print(batch.get(index), before + index, matches, words.list(), session.results());
                    }
                } catch (Refusal refusal) {
                    throw naming(
                            refusal,
                            "patterns",
                            index -> queries.name() + (isTable ? ", row " : ", line ") + (before + index + 1));
                }
                session.results().flush();
                session.progress().reach(size == 0 ? 0 : queries.bytesRead() / size);
            });
        }
        return 0;
    }

    private static List<String> ownColumns(EntryList list) {
        Table table = list.table();
        return table != null ? table.columns() : list.counts() != null ? List.of("count") : List.of();
    }

    private static void print(
            String query, long queryIndex, List<LookupMatch> matches, EntryList list, Results results) {
        Table table = list.table();
        for (LookupMatch match : matches) {
            if (results.isTable()) {
                List<@Nullable Object> row =
                        new ArrayList<>(List.of(query, match.text(), match.distance(), match.similarity()));
                row.addAll(
                        table != null
                                ? table.row(match.index())
                                : Stream.ofNullable(match.count()).toList());
                results.row(row);
            } else {
                Map<String, @Nullable Object> fields = RecordFields.values(match);
                fields.put("query", query);
                fields.put("queryIndex", queryIndex);
                results.json(fields);
            }
        }
        if (matches.isEmpty() && results.isTable()) {
            results.row(Stream.concat(
                            Stream.of(query),
                            Stream.generate(() -> "")
                                    .limit(3L + ownColumns(list).size()))
                    .toList());
        }
    }

    private static Batches.ItemSource<String> lines(Input input) {
        LineChunks lines = new LineChunks(input);
        return new Batches.ItemSource<>(
                () -> {
                    String line = lines.nextLine();
                    return line == null ? null : TextFiles.trim(line);
                },
                lines::isWaiting,
                String::length);
    }

    /** By its name, or else its number from 1, as for the list. */
    private static int column(String name, TableRows rows, Input input) {
        int number = name.matches("\\d{1,3}") ? Integer.parseInt(name) : 0;
        Table names;
        do {
            names = Table.of(rows.columns(), List.of(), Work.unlimited());
            if (number >= 1
                    && number <= names.columns().size()
                    && !names.columns().contains(name)) {
                return number - 1;
            }
        } while (names.indexOf(name) < 0 && input.read(file -> rows.findMoreColumns()));
        return names.column("queryColumns", name);
    }

    private static List<Integer> allButId(List<String> columns) {
        return IntStream.range(0, columns.size())
                .filter(column -> !columns.get(column).equalsIgnoreCase("id") || columns.size() == 1)
                .boxed()
                .toList();
    }

    private Batches.ItemSource<String> rows(Input input, Terminal terminal) {
        TableRows rows = input.read(InputFile::rows);
        if (rows.columns().isEmpty()) {
            terminal.warn(input.name() + ": it holds no query.");
        }
        List<Integer> named = queryColumns == null || rows.columns().isEmpty()
                ? null
                : queryColumns.stream().map(name -> column(name, rows, input)).toList();
        if (named == null && allButId(rows.columns()).size() > 1) {
            terminal.warn(input.name()
                    + ": its columns are joined into each query. To choose some, pass --query-columns with any of: "
                    + String.join(", ", rows.columns()) + ".");
        }
        return new Batches.ItemSource<>(
                () -> input.read(file -> Optional.ofNullable(rows.next()))
                        .map(cells -> (named != null ? named : allButId(rows.columns()))
                                .stream()
                                        .map(column -> Table.trimmed(cells.get(column)))
                                        .filter(cell -> !cell.isEmpty())
                                        .collect(Collectors.joining(" ")))
                        .orElse(null),
                () -> false,
                String::length);
    }
}

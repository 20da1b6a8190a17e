package io.nearmatch.cli.commands;

import io.nearmatch.cli.flags.RequestFlags;
import io.nearmatch.cli.io.Destination;
import io.nearmatch.cli.io.Fault;
import io.nearmatch.cli.io.Input;
import io.nearmatch.cli.io.OutputFormat;
import io.nearmatch.cli.io.Progress;
import io.nearmatch.cli.io.Results;
import io.nearmatch.cli.io.Terminal;
import io.nearmatch.core.Lender;
import io.nearmatch.core.Refusal;
import io.nearmatch.corpus.DataFolder;
import io.nearmatch.task.local.LocalRunner;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;

/** One job from files to results: the flags that every command has, and what stands around its run. */
public abstract class FileCommand {
    private static final int MOST_THREADS = 1024;

    @Option(
            names = "--output",
            paramLabel = "FILE",
            description =
                    "Where the results go, in the format that its ending names. It appears only when it is whole.")
    private @Nullable Path output;

    @Option(names = "--format", paramLabel = "FORMAT", description = "One of the formats listed below.")
    private @Nullable String format;

    @Option(
            names = "--raw",
            description = "In CSV and TSV, do not put ' before a cell that a spreadsheet would run as a formula.")
    private boolean raw;

    @Option(names = "--threads", paramLabel = "N", description = "How many cores to use; all by default.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--data-dir", paramLabel = "FOLDER", description = "A data folder, for its named metrics.")
    private @Nullable Path dataFolder;

    @Option(names = "--help", usageHelp = true, description = "Shows this.")
    @SuppressWarnings("unused") // picocli reads it.
    private boolean help;

    private final Class<?> request;
    private final Set<String> ownFields;
    private final List<OutputFormat> formats;
    private @Nullable String closing;

    /**
     * @param ownFields the request's fields that the command fills itself, or that have no meaning for it
     * @param formats the default comes first
     */
    FileCommand(Class<?> request, String ownFields, OutputFormat... formats) {
        this.request = request;
        this.ownFields = Set.of((ownFields + " timeoutMillis").split(" ", -1));
        this.formats = List.of(formats);
    }

    /** The arguments that name what it reads. */
    abstract List<String> inputs();

    /** Returns the status. */
    abstract int run(Session session);

    /** A line for standard error, once the results are out. */
    final void closeWith(String line) {
        closing = line;
    }

    /** Whether results come while it works, so that on a terminal they show its progress. */
    boolean streams() {
        return true;
    }

    public CommandLine commandLine() {
        CommandLine line = new CommandLine(this);
        RequestFlags.add(line.getCommandSpec(), request, ownFields);
        line.getCommandSpec()
                .usageMessage()
                .footer("%nFormats: " + formatNames()
                        + ". The first is the default. A file may be compressed, and - is standard input.");
        return line;
    }

    private String formatNames() {
        return formats.stream().map(String::valueOf).collect(Collectors.joining(", "));
    }

    final boolean writesToTerminal(Terminal terminal) {
        return terminal.showsOut() && outputFile() == null;
    }

    private @Nullable Path outputFile() {
        return output == null || output.toString().equals(Input.STANDARD) ? null : output;
    }

    public final int execute(ParseResult parsed, Terminal terminal) {
        if (threads < 1 || threads > MOST_THREADS) {
            throw new Fault("--threads: it is out of range. Give a number from 1 to " + MOST_THREADS + ".");
        }
        List<String> inputs = inputs();
        if (Collections.frequency(inputs, Input.STANDARD) > 1) {
            throw new Fault("standard input can be read only once. Name a file for the other.");
        }
        Map<String, Object> fields = RequestFlags.fields(parsed);
        for (String field : fields.keySet()) {
            if (ownFields.contains(field)) {
                throw new Fault("--options: this command does not take " + field + ". Leave it out.");
            }
        }
        OutputFormat chosen = format(terminal);
        ExecutorService executor = Executors.newFixedThreadPool(threads, work -> {
            Thread thread = new Thread(work);
            thread.setDaemon(true);
            return thread;
        });
        int status;
        try (Destination destination = Destination.open(outputFile(), inputs, terminal);
                Progress progress = new Progress(
                        terminal, parsed.commandSpec().name(), !streams() || !writesToTerminal(terminal))) {
            LocalRunner runner = new LocalRunner(
                    dataFolder == null ? DataFolder.empty() : DataFolder.load(dataFolder),
                    Lender.of(executor, threads - 1));
            Results results = new Results(chosen, destination, raw);
            status = run(new Session(terminal, fields, runner, executor, threads, results, progress));
            if (status == Fault.STATUS && destination.isFile()) {
                throw new Fault(output + ": it was not written, since it would lack what could not be read.");
            }
            results.finish();
        } finally {
            executor.shutdownNow();
        }
        if (closing != null) {
            terminal.tell(closing);
        }
        return status;
    }

    private OutputFormat format(Terminal terminal) {
        OutputFormat byEnding = output == null ? null : OutputFormat.ofFile(output);
        String name = format != null
                ? format.toLowerCase(Locale.ROOT)
                : String.valueOf(byEnding != null ? byEnding : formats.get(0));
        OutputFormat chosen = formats.stream()
                .filter(known -> known.toString().equals(name))
                .findFirst()
                .orElseThrow(
                        () -> new Fault((format != null ? "--format" : "--output") + ": this command does not write "
                                + Refusal.quote(name) + ". Use one of: " + formatNames() + "."));
        if (chosen == OutputFormat.XLSX && writesToTerminal(terminal)) {
            throw new Fault("--format: xlsx is not for a terminal. Add --output FILE.xlsx.");
        }
        return chosen;
    }

    /** The service's refusal of a batch's item, with the item's place in the user's terms. */
    static RuntimeException naming(Refusal refusal, String list, IntFunction<String> place) {
        Matcher item = Pattern.compile("(?s)" + list + "\\[(\\d+)](.*)").matcher(refusal.detail());
        return item.matches()
                ? new Refusal(refusal.reason(), place.apply(Integer.parseInt(item.group(1))) + item.group(2))
                : refusal;
    }

    /** A stream is searched a piece at a time, and no piece knows the best match of all. */
    static void refuseBest(Session session) {
        if ("best".equals(session.fields().get("report"))) {
            throw new Fault(
                    "--report: a stream has no best match until it ends. Use disjoint or all, and sort by distance.");
        }
    }
}

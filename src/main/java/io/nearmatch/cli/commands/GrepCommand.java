package io.nearmatch.cli.commands;

import io.nearmatch.api.answers.SearchAnswers.SearchResult;
import io.nearmatch.cli.flags.FileFlags;
import io.nearmatch.cli.io.Destination;
import io.nearmatch.cli.io.Fault;
import io.nearmatch.cli.io.InOrder;
import io.nearmatch.cli.io.Input;
import io.nearmatch.cli.io.LineChunks;
import io.nearmatch.cli.io.OutputFormat;
import io.nearmatch.cli.io.Terminal;
import io.nearmatch.core.Refusal;
import io.nearmatch.task.local.LocalRunner;
import io.nearmatch.task.search.SearchTask.SearchBatchRequest;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Stack;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IParameterPreprocessor;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "grep",
        customSynopsis = "nearmatch grep [FLAGS] PATTERN [PATH...]",
        description = "Prints the lines that hold a pattern, allowing errors.",
        header = {
            "nearmatch grep -k 2 -i recieve notes.txt",
            "nearmatch grep -rn -k 1 -w --include '*.java' lenght src",
            "zcat app.log.gz | nearmatch grep -c -k 3 'connection refused'"
        })
public final class GrepCommand extends FileCommand {
    enum When {
        AUTO,
        ALWAYS,
        NEVER
    }

    @Parameters(paramLabel = "PATTERN PATH", hidden = true)
    private List<String> arguments = new ArrayList<>();

    @Option(
            names = {"-e", "--regexp"},
            paramLabel = "PATTERN",
            description = "A pattern; may be repeated. It is plain text, and no regular expression.")
    private List<String> patterns = new ArrayList<>();

    @Option(
            names = {"-f", "--file"},
            paramLabel = "FILE",
            description = "A file with a pattern on each line.")
    private List<String> patternFiles = new ArrayList<>();

    @Option(
            names = {"-i", "--ignore-case"},
            description = "As --ignore case.")
    private boolean ignoreCase;

    @Option(
            names = {"-w", "--word-regexp"},
            description = "As --boundary word.")
    private boolean wholeWords;

    @Option(
            names = {"-r", "-R", "--recursive"},
            description = "Searches folders; the working one if none is named.")
    private boolean recursive;

    @Option(names = "--include", paramLabel = "GLOB", description = "In folders, only the files with such a name.")
    private List<String> included = new ArrayList<>();

    @Option(
            names = {"--color", "--colour"},
            arity = "0..1",
            fallbackValue = "auto",
            preprocessor = OnlyAttached.class,
            paramLabel = "WHEN",
            description = "Marks the matches: auto (on a terminal), always or never.")
    private When color = When.AUTO;

    /** What they ask for always holds. */
    @Option(
            names = {"-F", "--fixed-strings", "--single-line"},
            hidden = true)
    @SuppressWarnings("unused") // picocli sets it.
    private boolean implied;

    @Mixin
    private GrepPrinter printer = new GrepPrinter();

    @Mixin
    private FileFlags fileFlags = new FileFlags();

    private boolean faulted;

    /** As in grep, a bare --color does not take the pattern for its value. */
    static final class OnlyAttached implements IParameterPreprocessor {
        @Override
        @SuppressWarnings("JdkObsolete") // picocli's signature.
        public boolean preprocess(Stack<String> left, CommandSpec command, ArgSpec option, Map<String, Object> info) {
            if (" ".equals(info.get("separator"))
                    && (left.isEmpty() || !left.peek().matches("auto|always|never"))) {
                left.push("auto");
            }
            return false;
        }
    }

    public GrepCommand() {
        super(
                SearchBatchRequest.class,
                "patterns skipInvalid text corpus limit singleLine lineNumbers alphabet bothStrands anchor circular overhang",
                OutputFormat.TEXT,
                OutputFormat.JSONL,
                OutputFormat.CSV,
                OutputFormat.TSV,
                OutputFormat.XLSX);
    }

    /** As in grep, -e takes a pattern that looks like a flag. */
    @Override
    public CommandLine commandLine() {
        return super.commandLine().setAllowOptionsAsOptionParameters(true);
    }

    private boolean hasPatternFlags() {
        return !patterns.isEmpty() || !patternFiles.isEmpty();
    }

    private List<String> paths() {
        if (arguments.isEmpty() && !hasPatternFlags()) {
            throw new Fault("there is no pattern. Run: nearmatch grep -k 1 PATTERN FILE");
        }
        List<String> named = arguments.subList(hasPatternFlags() ? 0 : 1, arguments.size());
        return !named.isEmpty() ? named : List.of(recursive ? "" : Input.STANDARD);
    }

    @Override
    List<String> inputs() {
        return Stream.concat(paths().stream(), patternFiles.stream()).toList();
    }

    @Override
    int run(Session whole) {
        Session session = whole.withoutBorrowing();
        refuseBest(session);
        Patterns sought = new Patterns();
        (hasPatternFlags() ? patterns : arguments.subList(0, 1))
                .forEach(typed -> (typed.isEmpty() ? Stream.of(typed) : typed.lines()).forEach(sought::add));
        patternFiles.forEach(file -> sought.addLines(file, fileFlags.encoding(), session.terminal()));
        Map<String, Object> request = request(session, sought);
        sought.checked(() -> search(session, request, ""));
        ChunkLength length = new ChunkLength(sought.all().size());
        List<String> files = files(session.terminal());
        boolean colored = color == When.ALWAYS
                || color == When.AUTO && writesToTerminal(session.terminal()) && System.getenv("NO_COLOR") == null;
        GrepPrinter.Style style =
                printer.start(session, sought, colored, paths().size() > 1 || recursive && !files.equals(paths()));
        InOrder pieces = session.inOrder(2 * session.threads());
        double total = Input.size(files);
        long before = 0;
        for (String file : files) {
            long start = before;
            before += grep(
                    file,
                    printer.new FileOutput(Input.nameOf(file), style),
                    session,
                    pieces,
                    length,
                    chunk -> {
                        List<Patterns.Found> found = Patterns.merge(search(session, request, chunk));
                        length.adapt(chunk.length(), found.size());
                        return printer.select(chunk, found);
                    },
                    read -> session.progress().reach(total == 0 ? 0 : (start + read) / total));
        }
        pieces.finish();
        return faulted ? Fault.STATUS : printer.foundAny() ? 0 : 1;
    }

    private Map<String, Object> request(Session session, Patterns sought) {
        Map<String, Object> request = new HashMap<>(Map.of(
                "patterns", sought.all(), "limit", LocalRunner.MOST_MATCHES, "singleLine", true, "offsets", "utf16"));
        if (ignoreCase) {
            Stream<?> others = session.fields().get("ignore") instanceof List<?> kinds ? kinds.stream() : Stream.of();
            request.put("ignore", Stream.concat(Stream.of("case"), others).toList());
        }
        if (wholeWords) {
            request.put("boundary", "word");
        }
        return request;
    }

    private static List<SearchResult> search(Session session, Map<String, Object> request, String chunk) {
        Map<String, Object> inputs = new HashMap<>(request);
        inputs.put("text", chunk);
        return session.answer(SearchBatchRequest.class, Map.of(), inputs).results();
    }

    /** A file that cannot be read is reported, and the others are searched. Returns the bytes that were read. */
    private long grep(
            String file,
            GrepPrinter.FileOutput output,
            Session session,
            InOrder pieces,
            ChunkLength length,
            Function<String, GrepPrinter.Selection> select,
            LongConsumer progress) {
        Input input = attempt(session.terminal(), () -> Input.streamed(file, fileFlags.encoding(), session.terminal()));
        if (input == null) {
            return 0;
        }
        try (input) {
            LineChunks chunks =
                    attempt(session.terminal(), () -> textOf(input, paths().contains(file), session.terminal()));
            while (chunks != null && !output.isSettled()) {
                String chunk = attempt(session.terminal(), () -> chunks.next(length.chars()));
                if (chunk == null) {
                    break;
                }
                long read = input.bytesRead();
                pieces.add(() -> select.apply(chunk), selection -> {
                    output.print(selection);
                    progress.accept(read);
                });
            }
        }
        pieces.add(() -> output, GrepPrinter.FileOutput::finish);
        return input.bytesRead();
    }

    /** Null for a binary file, which is worth a word only if it was named. */
    private @Nullable LineChunks textOf(Input input, boolean named, Terminal terminal) {
        LineChunks chunks = new LineChunks(input);
        if (!chunks.isBinary()) {
            return chunks;
        }
        input.skip();
        if (named) {
            terminal.tell("nearmatch: " + input.name() + ": it is binary, and was skipped.");
        }
        return null;
    }

    private <T> @Nullable T attempt(Terminal terminal, Supplier<@Nullable T> reading) {
        try {
            return reading.get();
        } catch (Fault fault) {
            terminal.tell("nearmatch: " + fault.getMessage());
            faulted = true;
            return null;
        }
    }

    private List<String> files(Terminal terminal) {
        List<PathMatcher> names = included.stream().map(GrepCommand::glob).toList();
        List<String> files = new ArrayList<>();
        for (String path : paths()) {
            if (!Files.isDirectory(Path.of(path))) {
                files.add(path);
            } else if (recursive) {
                walk(Path.of(path), names, files, terminal);
            } else {
                terminal.tell("nearmatch: " + path + ": it is a folder. Add -r to search it.");
                faulted = true;
            }
        }
        return files;
    }

    private static PathMatcher glob(String pattern) {
        try {
            return FileSystems.getDefault().getPathMatcher("glob:" + pattern);
        } catch (PatternSyntaxException malformed) {
            throw new Fault("--include: " + Refusal.quote(pattern) + " is no pattern. Write one such as '*.py'.");
        }
    }

    /** By name. As in grep, links inside a folder are not followed. */
    private void walk(Path folder, List<PathMatcher> names, List<String> files, Terminal terminal) {
        List<Path> children = attempt(terminal, () -> {
            try (Stream<Path> listed = Files.list(folder)) {
                return listed.sorted().toList();
            } catch (IOException unreadable) {
                throw Fault.in(folder.toString(), unreadable);
            }
        });
        for (Path child : children == null ? List.<Path>of() : children) {
            if (Files.isDirectory(child, LinkOption.NOFOLLOW_LINKS)) {
                walk(child, names, files, terminal);
            } else if (Files.isRegularFile(child, LinkOption.NOFOLLOW_LINKS)
                    && !Destination.isDraft(child)
                    && (names.isEmpty() || names.stream().anyMatch(name -> name.matches(child.getFileName())))) {
                files.add(child.toString());
            }
        }
    }
}

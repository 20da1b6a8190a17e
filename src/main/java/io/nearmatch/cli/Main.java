package io.nearmatch.cli;

import io.nearmatch.api.Nearmatch;
import io.nearmatch.api.Options;
import io.nearmatch.api.PreparedList;
import io.nearmatch.api.answers.LookupAnswers.LookupMatch;
import io.nearmatch.cli.commands.CompareCommand;
import io.nearmatch.cli.commands.DedupeCommand;
import io.nearmatch.cli.commands.FileCommand;
import io.nearmatch.cli.commands.GrepCommand;
import io.nearmatch.cli.commands.LinkCommand;
import io.nearmatch.cli.commands.LocateCommand;
import io.nearmatch.cli.commands.LookupCommand;
import io.nearmatch.cli.commands.PassagesCommand;
import io.nearmatch.cli.io.Destination;
import io.nearmatch.cli.io.Fault;
import io.nearmatch.cli.io.Flags;
import io.nearmatch.cli.io.OutputFormat;
import io.nearmatch.cli.io.Results;
import io.nearmatch.cli.io.Terminal;
import io.nearmatch.core.Refusal;
import io.nearmatch.corpus.DataFolderException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import java.util.stream.Stream;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.UsageMessageSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** The command line: picks the command, and turns whatever ends it into a status and one line. */
public final class Main {
    private static final String COMPLETION = "completion";
    private static final int HELP_WIDTH = 110;

    /** Only the one that is asked for is built, which keeps start-up short. */
    private static final Map<String, Supplier<FileCommand>> COMMANDS = new LinkedHashMap<>();

    static {
        COMMANDS.put("grep", GrepCommand::new);
        COMMANDS.put("locate", LocateCommand::new);
        COMMANDS.put("lookup", LookupCommand::new);
        COMMANDS.put("link", LinkCommand::new);
        COMMANDS.put("dedupe", DedupeCommand::new);
        COMMANDS.put("compare", CompareCommand::new);
        COMMANDS.put("passages", PassagesCommand::new);
    }

    private final Terminal terminal;
    private Collection<String> flags = List.of();

    private Main(Terminal terminal) {
        this.terminal = terminal;
    }

    /** Otherwise the arguments are the service's settings. */
    public static boolean isCommand(String[] arguments) {
        return arguments.length > 0
                && (!arguments[0].startsWith("--")
                        || arguments[0].equals("--help")
                        || arguments[0].equals("--version"));
    }

    public static int runProcess(String[] arguments) {
        // The readers log what they load, for the service. A file with no handlers keeps them quiet.
        System.setProperty("java.util.logging.config.file", "none");
        // picocli would load these classes, for types that no flag has.
        System.setProperty("picocli.converters.excludes", "java.(sql|time).*");
        return run(inUtf8(arguments), Terminal.ofProcess());
    }

    /** In the C locale, Java cannot decode what was typed beyond ASCII. Linux still has the bytes. */
    private static List<String> inUtf8(String[] arguments) {
        if (String.join("", arguments).indexOf(0xFFFD) >= 0) {
            try {
                List<String> all =
                        List.of(new String(Files.readAllBytes(Path.of("/proc/self/cmdline")), StandardCharsets.UTF_8)
                                .split("\0", -1));
                return all.subList(Math.max(0, all.size() - 1 - arguments.length), all.size() - 1);
            } catch (IOException notLinux) {
                // They stay as Java read them.
            }
        }
        return List.of(arguments);
    }

    /** Returns the status. */
    public static int run(List<String> arguments, Terminal terminal) {
        Main main = new Main(terminal);
        try {
            return main.dispatch(arguments.get(0), arguments.subList(1, arguments.size()));
        } catch (Destination.ClosedPipe enough) {
            return 0;
        } catch (RuntimeException | OutOfMemoryError failure) {
            terminal.tell("nearmatch: "
                    + main.explain(
                            failure instanceof CompletionException && failure.getCause() != null
                                    ? failure.getCause()
                                    : failure));
            return Fault.STATUS;
        }
    }

    private int dispatch(String name, List<String> arguments) {
        Supplier<FileCommand> chosen = COMMANDS.get(name);
        if (chosen != null) {
            FileCommand command = chosen.get();
            CommandLine line = describe(command);
            flags = line.getCommandSpec().optionsMap().keySet();
            ParseResult parsed = line.parseArgs(arguments.toArray(String[]::new));
            return parsed.isUsageHelpRequested()
                    ? print(line.getUsageMessage(ansi()))
                    : command.execute(parsed, terminal);
        }
        return switch (name) {
            case "--version" ->
                print("nearmatch "
                        + Objects.requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "unpackaged")
                        + "\n");
            case COMPLETION -> print(AutoComplete.bash("nearmatch", all()));
            case "--help", "-h", "help" ->
                arguments.isEmpty()
                        ? print(all().getUsageMessage(ansi()))
                        : dispatch(arguments.get(0), List.of("--help"));
            default ->
                throw new Fault(unknown(
                        "command",
                        name,
                        Stream.concat(COMMANDS.keySet().stream(), Stream.of(COMPLETION))
                                .toList()));
        };
    }

    /** A command's header holds its examples. */
    private static CommandLine describe(FileCommand command) {
        CommandLine line = command.commandLine()
                .setExpandAtFiles(false)
                .setOverwrittenOptionsAllowed(true)
                .setCaseInsensitiveEnumValuesAllowed(true);
        line.getCommandSpec().interpolateVariables(false);
        UsageMessageSpec usage = line.getCommandSpec().usageMessage();
        usage.headerHeading("Examples:%n")
                .header(Stream.of(usage.header()).map(example -> "  " + example).toArray(String[]::new))
                .synopsisHeading("%nUsage: ")
                .optionListHeading("%n")
                .width(HELP_WIDTH)
                .longOptionsMaxWidth(30);
        return line;
    }

    private static CommandLine all() {
        CommandSpec top = CommandSpec.create().name("nearmatch");
        List<String> examples = new ArrayList<>();
        for (Supplier<FileCommand> command : COMMANDS.values()) {
            CommandSpec spec = describe(command.get()).getCommandSpec();
            examples.add(spec.usageMessage().header()[0]);
            spec.usageMessage().header(spec.usageMessage().description());
            top.addSubcommand(spec.name(), spec);
        }
        CommandSpec completion = CommandSpec.create();
        completion.usageMessage().description("Prints a script for bash or zsh: source <(nearmatch completion)");
        top.addSubcommand(COMPLETION, completion);
        top.addOption(OptionSpec.builder("--help")
                .usageHelp(true)
                .description("Shows this. After a command, it shows that command's flags.")
                .build());
        top.addOption(OptionSpec.builder("--version")
                .versionHelp(true)
                .description("Shows the version.")
                .build());
        top.usageMessage()
                .headerHeading("Examples:%n")
                .header(examples.toArray(String[]::new))
                .synopsisHeading("%nUsage: ")
                .customSynopsis("nearmatch COMMAND [FLAGS] FILE...")
                .description("Exact and approximate string matching. With no command, it starts the REST service.")
                .commandListHeading("%nCommands:%n")
                .optionListHeading("%n")
                .width(HELP_WIDTH);
        return new CommandLine(top);
    }

    private Help.Ansi ansi() {
        return terminal.showsOut() && System.getenv("NO_COLOR") == null ? Help.Ansi.ON : Help.Ansi.OFF;
    }

    private int print(String text) {
        Results results = new Results(OutputFormat.TEXT, Destination.open(null, List.of(), terminal), true);
        results.text(text);
        results.finish();
        return 0;
    }

    private String explain(Throwable failure) {
        if (failure instanceof UnmatchedArgumentException unmatched) {
            String first = unmatched.getUnmatched().get(0);
            return first.startsWith("-") && first.length() > 1
                    ? unknown("flag", first.replaceAll("=.*", ""), flags)
                    : Refusal.quote(first) + " is one argument too many. See --help.";
        }
        if (failure instanceof MissingParameterException missing
                && missing.getMissing().stream().anyMatch(ArgSpec::isPositional)) {
            return "a file is missing. Run: "
                    + missing.getCommandLine().getCommandSpec().usageMessage().customSynopsis()[0];
        }
        if (failure instanceof ParameterException) {
            return failure.getMessage() + ". See --help.";
        }
        if (failure instanceof Refusal refusal) {
            return Flags.in(refusal.detail(), flags::contains);
        }
        if (failure instanceof Fault || failure instanceof DataFolderException) {
            return String.valueOf(failure.getMessage());
        }
        if (failure instanceof InvalidPathException path) {
            return Refusal.quote(path.getInput())
                    + " is no path that Java can name here. Set LC_ALL=C.UTF-8, or use scripts/nearmatch.";
        }
        if (failure instanceof OutOfMemoryError) {
            return "the " + (Runtime.getRuntime().maxMemory() >> 20)
                    + " MiB of memory ran out. Give it more, as with JAVA_OPTS=-Xmx8g for scripts/nearmatch, or java -Xmx8g -jar.";
        }
        return "it failed with " + failure.getClass().getName() + " in "
                + Stream.of(failure.getStackTrace())
                        .findFirst()
                        .map(String::valueOf)
                        .orElse("an unknown place") + ". Please report it.";
    }

    private static String unknown(String kind, String typed, Collection<String> known) {
        Stream<LookupMatch> nearest = Nearmatch.create()
                .lookup(
                        PreparedList.of(known),
                        typed,
                        Options.defaults()
                                .metric("osa")
                                .ignore("case", "punctuation", "spacing")
                                .minSimilarity(0.5)
                                .limit(1))
                .matches()
                .stream();
        Optional<String> guess = Stream.concat(
                        known.stream().filter(name -> typed.length() > 3 && name.startsWith(typed)),
                        nearest.map(LookupMatch::text))
                .findFirst();
        return Refusal.quote(typed) + " is no " + kind + ". "
                + guess.map(name -> "Did you mean " + name + "?").orElse("See --help.");
    }
}

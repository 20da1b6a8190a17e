package io.nearmatch.cli.commands;

import io.nearmatch.api.answers.SearchAnswers.SearchMatch;
import io.nearmatch.cli.flags.FileFlags;
import io.nearmatch.cli.io.Fault;
import io.nearmatch.cli.io.InOrder;
import io.nearmatch.cli.io.Input;
import io.nearmatch.cli.io.OutputFormat;
import io.nearmatch.cli.io.Results;
import io.nearmatch.cli.io.Terminal;
import io.nearmatch.core.Refusal;
import io.nearmatch.core.Work;
import io.nearmatch.core.search.run.PatternReader;
import io.nearmatch.core.text.sequence.Dna;
import io.nearmatch.core.text.sequence.Residues;
import io.nearmatch.core.text.sequence.Sequences;
import io.nearmatch.corpus.file.Sidecar;
import io.nearmatch.json.RecordFields;
import io.nearmatch.task.search.StreamSearchRequest;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "locate",
        customSynopsis = "nearmatch locate [FLAGS] PATTERN FILE...",
        description =
                "Lists where patterns occur in FASTA, FASTQ or .2bit files, as BED: record, start, end, name, distance and strand.",
        header = {
            "nearmatch locate -k 2 GATTACAGGCTGTAATC genome.fa.gz",
            "nearmatch locate --patterns guides.fa --metric hamming -k 3 --exact-suffix 3 genome.2bit",
            "nearmatch locate --pair AGAGTTTGATCMTGGCTCAG GGTTACCTTGTTACGACTT -k 2 contigs.fa"
        })
public final class LocateCommand extends FileCommand {
    private static final String BETWEEN_PRIMERS = "...";
    private static final int LONGEST_AMPLICON = 5000;
    private static final int MATCHES_HELD = 1 << 16;
    private static final List<String> BED = List.of("record", "start", "end", "name", "distance", "strand");

    @Parameters(paramLabel = "PATTERN FILE", hidden = true)
    private List<String> arguments = new ArrayList<>();

    @Option(
            names = "--patterns",
            paramLabel = "FILE",
            description = "In place of PATTERN: FASTA, a sequence on each line, or a table of names and sequences.")
    private List<String> patternFiles = new ArrayList<>();

    @Option(
            names = "--pair",
            arity = "2",
            hideParamSyntax = true,
            paramLabel = "FORWARD REVERSE",
            description =
                    "In place of PATTERN: two primers, each 5' to 3' as it is ordered. It finds what they enclose, up to --gap-max bases (5,000 by default).")
    private List<String> primers = new ArrayList<>();

    @Option(
            names = "--both-strands",
            negatable = true,
            fallbackValue = "true",
            description = "Whether DNA is searched on the minus strand too, as it is by default.")
    private @Nullable Boolean bothStrands;

    @Option(
            names = "--alphabet",
            paramLabel = "dna|protein",
            description = "What the files hold, where that is guessed wrongly.")
    private @Nullable String alphabet;

    @Mixin
    private FileFlags fileFlags = new FileFlags();

    public LocateCommand() {
        super(
                StreamSearchRequest.class,
                "patterns skipInvalid text corpus limit offsets lineNumbers boundary context singleLine ignore normalize replace",
                OutputFormat.BED,
                OutputFormat.JSONL,
                OutputFormat.CSV,
                OutputFormat.TSV,
                OutputFormat.XLSX);
    }

    private boolean hasPatternFlags() {
        return !patternFiles.isEmpty() || !primers.isEmpty();
    }

    private List<String> files() {
        if (arguments.isEmpty() && !hasPatternFlags()) {
            throw new Fault("there is no pattern. Run: nearmatch locate -k 1 PATTERN FILE");
        }
        List<String> named = arguments.subList(hasPatternFlags() ? 0 : 1, arguments.size());
        return named.isEmpty() ? List.of(Input.STANDARD) : named;
    }

    @Override
    List<String> inputs() {
        return Stream.concat(files().stream(), patternFiles.stream()).toList();
    }

    @Override
    int run(Session session) {
        refuseBest(session);
        if (alphabet == null && session.fields().get("alphabet") instanceof String inOptions) {
            alphabet = inOptions;
        }
        if (alphabet != null && !List.of("dna", "protein").contains(alphabet)) {
            throw Refusal.unknown("alphabet", alphabet, List.of("dna", "protein"));
        }
        fileFlags.set("alphabet", alphabet);
        Patterns sought = patterns(session.terminal());
        Map<String, Object> request = new HashMap<>(Map.of("patterns", sought.all(), "limit", MATCHES_HELD));
        if (!primers.isEmpty()) {
            Map<Object, Object> gap = new HashMap<>(Map.of("max", LONGEST_AMPLICON));
            if (session.fields().get("gap") instanceof Map<?, ?> given) {
                gap.putAll(given);
            }
            gap.put("marker", BETWEEN_PRIMERS);
            request.put("gap", gap);
        }
        session.results().header(Stream.concat(BED.stream(), Stream.of("text")).toList());
        // One volume is searched while the next is read.
        InOrder volumes = session.inOrder(1);
        double total = Input.size(files());
        long before = 0;
        for (String file : files()) {
            long start = before;
            try (Input input =
                    Input.streamed(file, fileFlags.settings(file, Sidecar.TEXT_FIELDS), session.terminal())) {
                FileSearch search = new FileSearch(input.name(), sought, request, session);
                Consumer<Sequences> sink = volume -> {
                    double share = total == 0 ? 0 : (start + input.bytesRead()) / total;
                    volumes.add(() -> sought.checked(() -> search.take(volume)), results -> {
                        results.flush();
                        session.progress().reach(share);
                    });
                };
                input.read(open -> {
                    open.sequences(sought.all().size(), sink, Work.unlimited());
                    return open;
                });
                before += input.bytesRead();
            }
        }
        volumes.finish();
        return 0;
    }

    private Patterns patterns(Terminal terminal) {
        Patterns sought = new Patterns();
        if (!hasPatternFlags()) {
            sought.add(arguments.get(0));
        }
        patternFiles.forEach(file -> PatternFile.read(file, fileFlags.encoding(), terminal, sought));
        for (int forward = 0; forward < primers.size(); forward += 2) {
            StringBuilder reverse = new StringBuilder();
            for (int code : Dna.reverseComplement(bases(primers.get(forward + 1)))) {
                reverse.append(Dna.letter(code));
            }
            sought.add(
                    primers.get(forward) + BETWEEN_PRIMERS + reverse,
                    primers.get(forward) + "/" + primers.get(forward + 1),
                    "--pair");
        }
        if (sought.all().isEmpty()) {
            throw new Fault(Input.nameOf(patternFiles.get(0))
                    + ": it holds no pattern. Put a sequence on each line, or use FASTA.");
        }
        return sought;
    }

    private static int[] bases(String primer) {
        return Refusal.naming(
                "--pair " + Refusal.quote(primer),
                () -> PatternReader.residues(primer, Residues.DNA, Work.unlimited()));
    }

    /** One file's search, which starts when its first volume shows what it holds. */
    private final class FileSearch {
        private final String file;
        private final Patterns sought;
        private final Map<String, Object> request;
        private final Session session;
        private StreamSearchRequest.@Nullable OpenSearch open;

        FileSearch(String file, Patterns sought, Map<String, Object> request, Session session) {
            this.file = file;
            this.sought = sought;
            this.request = request;
            this.session = session;
        }

        /** Returns the results, which it has added to. */
        Results take(Sequences volume) {
            if (open == null) {
                boolean dna = volume.residues() == Residues.DNA;
                Map<String, Object> inputs = new HashMap<>(request);
                inputs.put("alphabet", dna ? "dna" : "protein");
                open = session.answer(
                        StreamSearchRequest.class,
                        Map.of("bothStrands", Objects.requireNonNullElse(bothStrands, dna)),
                        inputs);
                if (volume.length() == 0) {
                    session.terminal().warn(file + ": it holds no sequence.");
                }
            }
            open.search(volume, (match, pattern) -> print(match, sought.name(pattern), file, session.results()));
            return session.results();
        }
    }

    private static void print(SearchMatch match, String name, String file, Results results) {
        if (results.format() == OutputFormat.JSONL) {
            Map<String, @Nullable Object> fields = RecordFields.values(match);
            fields.put("pattern", name);
            fields.put("file", file);
            results.json(fields);
            return;
        }
        List<Object> row = List.of(
                Objects.requireNonNullElse(match.record(), file),
                match.start(),
                match.end(),
                name,
                match.distance(),
                Objects.requireNonNullElse(match.strand(), "+"),
                match.text());
        results.row(results.isTable() ? row : row.subList(0, BED.size()));
    }
}

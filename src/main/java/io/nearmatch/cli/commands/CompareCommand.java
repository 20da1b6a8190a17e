package io.nearmatch.cli.commands;

import io.nearmatch.api.TextPair;
import io.nearmatch.api.answers.AlignmentStep;
import io.nearmatch.api.answers.DistanceAnswers.DistanceResult;
import io.nearmatch.api.answers.DistanceAnswers.Summary;
import io.nearmatch.cli.flags.FileFlags;
import io.nearmatch.cli.io.Fault;
import io.nearmatch.cli.io.Input;
import io.nearmatch.cli.io.JsonLine;
import io.nearmatch.cli.io.LineChunks;
import io.nearmatch.cli.io.OutputFormat;
import io.nearmatch.cli.io.Results;
import io.nearmatch.core.Refusal;
import io.nearmatch.core.Work;
import io.nearmatch.core.distance.tokens.TokenKind;
import io.nearmatch.task.distance.DistanceTask.DistanceBatchRequest;
import io.nearmatch.task.distance.EditTally;
import io.nearmatch.task.options.Fields;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "compare",
        customSynopsis = "nearmatch compare [FLAGS] REFERENCE HYPOTHESIS",
        description =
                "Compares two files line against line, and adds up the errors. Tables and jsonl have a row for each line instead.",
        header = {
            "nearmatch compare --unit word --ignore case,punctuation said.txt heard.txt",
            "nearmatch compare printed.txt scanned.txt --format json"
        })
public final class CompareCommand extends FileCommand {
    private static final int EDITS_SHOWN = 20;

    @Parameters(arity = "2", paramLabel = "REFERENCE HYPOTHESIS", hidden = true)
    private List<String> files = new ArrayList<>();

    @Mixin
    private FileFlags fileFlags = new FileFlags();

    private long lines;
    private long unmatched;
    private long differing;

    public CompareCommand() {
        super(
                DistanceBatchRequest.class,
                "pairs skipInvalid summary",
                OutputFormat.TEXT,
                OutputFormat.JSON,
                OutputFormat.JSONL,
                OutputFormat.CSV,
                OutputFormat.TSV,
                OutputFormat.XLSX);
    }

    @Override
    List<String> inputs() {
        return files;
    }

    @Override
    boolean streams() {
        return false;
    }

    @Override
    int run(Session session) {
        Results results = session.results();
        boolean sums = results.format() == OutputFormat.TEXT || results.format() == OutputFormat.JSON;
        String unit = session.fields().get("unit") instanceof String name ? name : "character";
        EditTally tally = new EditTally(Fields.choice("unit", unit, TokenKind.CHARACTER), Work.unlimited());
        double size = Input.size(files.subList(0, 1));
        results.header(List.of("line", "reference", "hypothesis", "distance", "similarity"));
        try (Input reference = Input.streamed(files.get(0), fileFlags.encoding(), session.terminal());
                Input hypothesis = Input.streamed(files.get(1), fileFlags.encoding(), session.terminal())) {
            Batches.forEach(pairs(reference, hypothesis), (batch, before) -> {
                // With no pair, the summary is asked for only so that the options are checked as the service does.
                Map<String, ?> inputs = sums
                        ? Map.of("pairs", batch, "alignment", !batch.isEmpty(), "summary", batch.isEmpty())
                        : Map.of("pairs", batch);
                List<DistanceResult> answers;
                try {
                    answers = session.answer(DistanceBatchRequest.class, Map.of(), inputs)
                            .results();
                } catch (Refusal refusal) {
                    throw naming(
                            refusal,
                            "pairs",
                            index -> reference.name() + " and " + hypothesis.name() + ", line " + (before + index + 1));
                }
                for (int index = 0; index < batch.size(); index++) {
                    DistanceResult answer = answers.get(index);
                    if (sums) {
                        add(answer, tally);
                    } else {
                        printLine(before + index + 1, batch.get(index), answer, results);
                    }
                }
                results.flush();
                session.progress().reach(size == 0 ? 0 : reference.bytesRead() / size);
            });
        }
        if (unmatched > 0) {
            closeWith("nearmatch: " + unmatched + " of " + lines
                    + " lines are over the bound, or have no alignment, and are in no sum.");
        }
        if (results.format() == OutputFormat.JSON) {
            results.json(tally.summary());
        } else if (sums) {
            results.text(report(tally.summary(), unit));
        }
        return 0;
    }

    private void add(DistanceResult answer, EditTally tally) {
        List<AlignmentStep> alignment = answer.alignment();
        if (alignment == null) {
            unmatched++;
        } else {
            tally.add(alignment);
            differing += Objects.requireNonNull(answer.distance()).signum();
        }
    }

    private static void printLine(long line, TextPair pair, DistanceResult answer, Results results) {
        if (results.isTable()) {
            results.row(Arrays.asList(line, pair.text(), pair.pattern(), answer.distance(), answer.similarity()));
        } else {
            results.json(answer);
        }
    }

    private Batches.ItemSource<TextPair> pairs(Input reference, Input hypothesis) {
        LineChunks texts = new LineChunks(reference);
        LineChunks patterns = new LineChunks(hypothesis);
        Supplier<@Nullable TextPair> next = () -> {
            String text = texts.nextLine();
            String pattern = patterns.nextLine();
            if (text != null && pattern != null) {
                lines++;
                return new TextPair(text, pattern);
            }
            // Blank lines at the end of one file are an editor's, and no data.
            LineChunks longer = text != null ? texts : patterns;
            for (String extra = text != null ? text : pattern; extra != null; extra = longer.nextLine()) {
                if (!extra.isBlank()) {
                    throw new Fault((text == null ? reference : hypothesis).name() + ": it ends after line " + lines
                            + ", but " + (text == null ? hypothesis : reference).name()
                            + " goes on. Give both the same lines, with an empty one where there is nothing.");
                }
            }
            return null;
        };
        return new Batches.ItemSource<>(
                next,
                () -> texts.isWaiting() || patterns.isWaiting(),
                pair -> pair.text().length() + pair.pattern().length());
    }

    private String report(Summary summary, String unit) {
        Double rate = summary.errorRate();
        Map<String, Object> totals = new LinkedHashMap<>();
        totals.put("Error rate", rate == null ? "none" : String.format(Locale.ROOT, "%.2f%%", 100 * rate));
        totals.put("Distance", summary.distance().toPlainString());
        totals.put("Reference", summary.textLength() + " " + unit + "s");
        totals.put("Substitutions", summary.substitutions());
        totals.put("Insertions", summary.insertions());
        totals.put("Deletions", summary.deletions());
        totals.put("Transpositions", summary.transpositions());
        totals.put("Lines", lines + ", of which " + differing + " have errors");
        StringBuilder report = new StringBuilder();
        totals.forEach((name, value) -> report.append(String.format(Locale.ROOT, "%-16s%s\n", name, value)));
        report.append(summary.edits().isEmpty() ? "" : "\nCommonest edits\n");
        summary.edits().stream()
                .limit(EDITS_SHOWN)
                .forEach(edit -> report.append(String.format(
                        Locale.ROOT,
                        "%8d  %-12s%s -> %s\n",
                        edit.count(),
                        edit.op(),
                        JsonLine.of(edit.text()),
                        JsonLine.of(edit.pattern()))));
        return report.toString();
    }
}

package io.nearmatch.cli.commands;

import io.nearmatch.api.answers.Located;
import io.nearmatch.api.answers.PassagesAnswers.PassageCopy;
import io.nearmatch.api.answers.PassagesAnswers.PassageMatch;
import io.nearmatch.api.answers.PassagesAnswers.PassagesResponse;
import io.nearmatch.cli.flags.FileFlags;
import io.nearmatch.cli.io.Input;
import io.nearmatch.cli.io.OutputFormat;
import io.nearmatch.cli.io.Results;
import io.nearmatch.corpus.InputFile;
import io.nearmatch.corpus.file.Sidecar;
import io.nearmatch.task.local.LocalRunner;
import io.nearmatch.task.local.Prepared;
import io.nearmatch.task.passages.PassagesTask.PassagesRequest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "passages",
        customSynopsis = "nearmatch passages [FLAGS] PATH [OTHER]",
        description = "Lists the passages that two files or folders share, or that one repeats.",
        header = {
            "nearmatch passages --ignore case essay.txt source.txt",
            "nearmatch passages docs --min-words 20 --output repeats.html",
            "nearmatch passages src --include '*.py'"
        })
public final class PassagesCommand extends FileCommand {
    @Parameters(arity = "1..2", paramLabel = "PATH", hidden = true)
    private List<String> paths = new ArrayList<>();

    @Option(names = "--limit", paramLabel = "N", description = "Keeps only the pairs with most words; all by default.")
    private int limit = LocalRunner.MOST_MATCHES;

    @Option(
            names = "--include",
            paramLabel = "GLOB",
            description = "In a folder, reads the files with such a name too.")
    private @Nullable List<String> included;

    @Mixin
    private FileFlags fileFlags = new FileFlags();

    public PassagesCommand() {
        super(
                PassagesRequest.class,
                "text corpus other otherCorpus lineNumbers",
                OutputFormat.TEXT,
                OutputFormat.HTML,
                OutputFormat.JSONL,
                OutputFormat.CSV,
                OutputFormat.TSV,
                OutputFormat.XLSX);
    }

    @Override
    List<String> inputs() {
        return paths;
    }

    @Override
    boolean streams() {
        return false;
    }

    @Override
    int run(Session session) {
        fileFlags.set("include", included);
        fileFlags.set("alphabet", "text");
        Map<String, Object> inputs = new HashMap<>(Map.of("corpus", read(paths.get(0), session), "lineNumbers", true));
        if (paths.size() > 1) {
            inputs.put("otherCorpus", read(paths.get(1), session));
        }
        PassagesResponse answer = session.answer(PassagesRequest.class, Map.of("limit", limit), inputs);
        Results results = session.results();
        PassagesPage page = results.format() == OutputFormat.HTML
                ? new PassagesPage(paths, answer.matches().size(), results)
                : null;
        results.header(List.of(
                "file",
                "line",
                "endLine",
                "otherFile",
                "otherLine",
                "otherEndLine",
                "words",
                "similarity",
                "text",
                "otherText"));
        for (PassageMatch match : answer.matches()) {
            PassageCopy copy = match.other();
            String file = file(match, paths.get(0));
            String otherFile = file(copy, paths.get(paths.size() - 1));
            if (results.isTable()) {
                results.row(Arrays.asList(
                        file,
                        match.line(),
                        match.endLine(),
                        otherFile,
                        copy.line(),
                        copy.endLine(),
                        match.words(),
                        match.similarity(),
                        match.text(),
                        copy.text()));
            } else if (results.format() == OutputFormat.JSONL) {
                results.json(match);
            } else if (page != null) {
                page.add(match, place(file, match), place(otherFile, copy));
            } else {
                results.text(place(file, match) + " and " + place(otherFile, copy) + ": " + match.words()
                        + " words, similarity " + match.similarity() + "\n" + quoted("< ", match.text())
                        + quoted("> ", copy.text()) + "\n");
            }
        }
        if (answer.truncated() || answer.matches().isEmpty()) {
            closeWith(
                    answer.truncated()
                            ? "nearmatch: there are more pairs than --limit."
                            : "nearmatch: no passage is shared. For shorter ones, lower --min-words.");
        }
        return 0;
    }

    private Prepared read(String path, Session session) {
        Sidecar settings = fileFlags.settings(path, Sidecar.FOLDER_FIELDS);
        try (Input input = Input.wholeOrFolder(path, settings, session.terminal())) {
            return new Prepared(input.read(InputFile::textCorpus));
        }
    }

    private static String file(Located span, String path) {
        String record = span.record();
        return record == null ? Input.nameOf(path) : path.replaceAll("/+$", "") + "/" + record;
    }

    private static String place(String file, Located span) {
        return file + ":" + span.line() + (Objects.equals(span.line(), span.endLine()) ? "" : "-" + span.endLine());
    }

    private static String quoted(String mark, String passage) {
        return passage.lines().map(line -> mark + line + "\n").collect(Collectors.joining());
    }
}

package io.nearmatch.cli.commands;

import io.nearmatch.api.answers.SearchAnswers.SearchMatch;
import io.nearmatch.cli.commands.Patterns.Found;
import io.nearmatch.cli.io.Fault;
import io.nearmatch.cli.io.OutputFormat;
import io.nearmatch.cli.io.Results;
import io.nearmatch.core.text.span.OffsetUnit;
import io.nearmatch.json.RecordFields;
import io.nearmatch.task.options.Fields;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Turns the matches in a file's chunks into grep's output, and holds the flags that shape it. */
final class GrepPrinter {
    private static final String MATCH = "01;31";
    private static final String FILE = "35";
    private static final String NUMBER = "32";

    /** A line that is selected: its number within the chunk from 0, its place there without the LF, and its matches. */
    record SelectedLine(int number, int from, int to, List<Found> matches) {}

    /** One chunk's selected lines, and how many it has in all. */
    record Selection(String chunk, List<SelectedLine> selected, int lines) {}

    @Option(
            names = {"-n", "--line-number"},
            description = "Puts its number before each line.")
    private boolean numbered;

    @Option(
            names = {"-c", "--count"},
            description = "Prints only how many lines of each file match.")
    private boolean counts;

    @Option(
            names = {"-l", "--files-with-matches"},
            description = "Prints only the names of the files that match.")
    private boolean namesOnly;

    @Option(
            names = {"-q", "--quiet"},
            description = "Prints nothing, and stops at the first match. The status tells whether there is one.")
    private boolean quiet;

    @Option(
            names = {"-v", "--invert-match"},
            description = "Selects the lines without a match.")
    private boolean inverted;

    @Option(
            names = {"-o", "--only-matching"},
            description = "Prints each match, and not its line.")
    private boolean matchesOnly;

    @Option(
            names = {"-H", "--with-filename"},
            description = "Puts its file before each line, as with several files.")
    private boolean withNames;

    @Option(
            names = {"-h", "--no-filename"},
            description = "Puts no file before a line.")
    private boolean withoutNames;

    private volatile boolean foundAny;

    /** Unless a line's number is printed, the lines between matches are passed over. */
    private boolean countsLines;

    /** What holds for all the files of one run. */
    record Style(Results results, Patterns patterns, OffsetUnit unit, boolean colored, boolean named) {}

    Style start(Session session, Patterns patterns, boolean colored, boolean severalFiles) {
        Results results = session.results();
        if (results.format() != OutputFormat.TEXT && (counts || namesOnly || quiet || inverted)) {
            throw new Fault("--format: " + results.format()
                    + " lists matches, and -c, -l, -q and -v list none. Leave one out.");
        }
        countsLines = numbered || results.format() != OutputFormat.TEXT;
        results.header(List.of("file", "line", "pattern", "match", "distance", "text"));
        OffsetUnit unit = Fields.choice(
                "offsets",
                session.fields().get("offsets") instanceof String name ? name : null,
                OffsetUnit.CODE_POINTS);
        return new Style(results, patterns, unit, colored, !withoutNames && (withNames || severalFiles));
    }

    boolean foundAny() {
        return foundAny;
    }

    /** Any thread may call it. The matches' offsets count chars. */
    Selection select(String chunk, List<Found> found) {
        List<SelectedLine> selected = new ArrayList<>();
        int lines = 0;
        int next = 0;
        for (int from = 0; from < chunk.length(); lines++) {
            if (!countsLines && !inverted) {
                if (next == found.size()) {
                    break;
                }
                from = chunk.lastIndexOf('\n', (int) found.get(next).match().start() - 1) + 1;
            }
            int end = chunk.indexOf('\n', from);
            int to = end < 0 ? chunk.length() : end;
            int first = next;
            while (next < found.size() && found.get(next).match().start() <= to) {
                next++;
            }
            if (next > first != inverted) {
                selected.add(new SelectedLine(lines, from, to, found.subList(first, next)));
            }
            from = to + 1;
        }
        return new Selection(chunk, selected, lines);
    }

    /** The output for one file, whose selections come in order. */
    final class FileOutput {
        private final String name;
        private final Style layout;
        private final Results results;
        private volatile boolean matched;
        private long selected;
        private long linesBefore;

        /** The offset, in the caller's unit, of this char of the latest chunk. */
        private long offset;

        private int offsetAt;

        FileOutput(String name, Style layout) {
            this.name = name;
            this.layout = layout;
            this.results = layout.results();
        }

        /** Whether the rest of the file can change nothing. */
        boolean isSettled() {
            return quiet ? foundAny : namesOnly && matched;
        }

        void print(Selection selection) {
            String chunk = selection.chunk();
            for (SelectedLine line : counts || namesOnly || quiet ? List.<SelectedLine>of() : selection.selected()) {
                long number = linesBefore + line.number() + 1;
                if (results.format() == OutputFormat.TEXT) {
                    printLine(chunk, line, number);
                } else {
                    line.matches().forEach(found -> printMatch(chunk, line, number, found));
                }
            }
            if (results.format() == OutputFormat.JSONL) {
                offsetOf(chunk, chunk.length());
                offsetAt = 0;
            }
            selected += selection.selected().size();
            linesBefore += selection.lines();
            if (selected > 0) {
                matched = true;
                foundAny = true;
            }
            results.flush();
        }

        private void printLine(String chunk, SelectedLine line, long number) {
            String prefix = namePrefix() + (numbered ? paint(NUMBER, String.valueOf(number)) + ":" : "");
            StringBuilder text = new StringBuilder(matchesOnly ? "" : prefix);
            int written = line.from();
            for (Found found : line.matches()) {
                int start = (int) found.match().start();
                if (start >= written) {
                    String match = paint(MATCH, found.match().text());
                    text.append(matchesOnly ? prefix + match + "\n" : chunk.substring(written, start) + match);
                    written = (int) found.match().end();
                }
            }
            results.text(
                    (matchesOnly ? text : text.append(chunk, written, line.to()).append('\n')).toString());
        }

        private void printMatch(String chunk, SelectedLine line, long number, Found found) {
            SearchMatch match = found.match();
            String pattern = layout.patterns().name(found.pattern());
            if (results.isTable()) {
                String whole = chunk.substring(line.from(), line.to()).replaceFirst("\r$", "");
                results.row(List.of(name, number, pattern, match.text(), match.distance(), whole));
                return;
            }
            Map<String, @Nullable Object> fields = RecordFields.values(match);
            long start = offsetOf(chunk, (int) match.start());
            fields.put("start", start);
            fields.put("end", start + length(match.text()));
            fields.put("line", number);
            fields.put("endLine", number);
            fields.put("record", name);
            fields.put("pattern", pattern);
            results.json(fields);
        }

        private long offsetOf(String chunk, int index) {
            offset += length(chunk.substring(offsetAt, index));
            offsetAt = index;
            return offset;
        }

        /** As in the service, a CRLF counts as one LF. */
        private long length(String saved) {
            String text = saved.replace("\r\n", "\n");
            return switch (layout.unit()) {
                case CODE_POINTS -> text.codePointCount(0, text.length());
                case UTF16 -> text.length();
                case UTF8 -> text.getBytes(StandardCharsets.UTF_8).length;
            };
        }

        void finish() {
            if (quiet) {
                return;
            }
            if (namesOnly) {
                results.text(matched ? paint(FILE, name) + "\n" : "");
            } else if (counts) {
                results.text(namePrefix() + selected + "\n");
            }
            results.flush();
        }

        private String namePrefix() {
            return layout.named() ? paint(FILE, name) + ":" : "";
        }

        private String paint(String style, String text) {
            return layout.colored() ? "\033[" + style + "m\033[K" + text + "\033[m\033[K" : text;
        }
    }
}

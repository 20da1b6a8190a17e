package io.nearmatch.cli.io;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A command's results on their way out, in one format. One thread at a time may write. */
public final class Results {
    /** What a spreadsheet would run. A plain number is not among them. */
    private static final Pattern FORMULA =
            Pattern.compile("(?s)(?![+-]?\\d*[.,]?\\d+([eE][+-]?\\d+)?$|[+-]$)(\\s*[=+@＝＋－＠-]|[\\t\\r]).*");

    private interface Writing {
        void run() throws IOException;
    }

    private final OutputFormat format;
    private final Destination destination;
    private final Writer writer;
    private final boolean guarded;
    private @Nullable Sheet sheet;

    /** {@code raw} lets a cell be a formula. TSV on standard output is for programs, and always raw. */
    public Results(OutputFormat format, Destination destination, boolean raw) {
        this.format = format;
        this.destination = destination;
        this.writer = new BufferedWriter(new OutputStreamWriter(destination.stream(), StandardCharsets.UTF_8), 1 << 16);
        this.guarded = !raw && (format == OutputFormat.CSV || format == OutputFormat.TSV && destination.isFile());
    }

    public OutputFormat format() {
        return format;
    }

    public boolean isTable() {
        return format == OutputFormat.CSV || format == OutputFormat.TSV || format == OutputFormat.XLSX;
    }

    /** A table's first row. The other formats have none. */
    public void header(List<String> columns) {
        if (format == OutputFormat.CSV && destination.isFile()) {
            // Without the mark, Excel reads the file in the system's code page.
            text("\uFEFF");
        }
        if (isTable()) {
            row(columns);
        }
    }

    /** A cell is a string, a number, or null for an empty one. */
    public void row(List<? extends @Nullable Object> cells) {
        if (format == OutputFormat.XLSX) {
            Sheet open = sheet == null ? new Sheet(destination.stream()) : sheet;
            sheet = open;
            write(() -> open.add(cells));
            return;
        }
        char separator = format == OutputFormat.CSV ? ',' : '\t';
        StringBuilder line = new StringBuilder();
        for (Object cell : cells) {
            line.append(spell(cell, separator)).append(separator);
        }
        // A row of one empty cell must not read as no row.
        text(
                line.length() <= 1
                        ? "\"\"\n"
                        : line.deleteCharAt(line.length() - 1).append('\n').toString());
    }

    private String spell(@Nullable Object cell, char separator) {
        if (!(cell instanceof String text)) {
            return cell instanceof Number number ? JsonLine.plain(number) : "";
        }
        String safe = guarded && FORMULA.matcher(text).matches() ? "'" + text : text;
        return needsQuotes(safe, separator) ? '"' + safe.replace("\"", "\"\"") + '"' : safe;
    }

    private static boolean needsQuotes(String cell, char separator) {
        for (int at = 0; at < cell.length(); at++) {
            boolean special = switch (cell.charAt(at)) {
                case '\t', '\r', '\n' -> true;
                // Where CSV is read with semicolons, one in a bare cell would start a cell of its own.
                case ',', ';' -> separator == ',';
                case '"' -> separator == ',' || at == 0;
                default -> false;
            };
            if (special) {
                return true;
            }
        }
        return false;
    }

    /** A record or a map on a line of its own. */
    public void json(Object value) {
        text(JsonLine.of(value) + "\n");
    }

    public void text(String text) {
        write(() -> writer.write(text));
    }

    /** Lets a reader have what there is so far. */
    public void flush() {
        write(writer::flush);
    }

    public void finish() {
        write(() -> {
            writer.flush();
            if (sheet != null) {
                sheet.finish();
            }
            destination.commit();
        });
    }

    private void write(Writing step) {
        try {
            step.run();
        } catch (IOException failed) {
            throw destination.failure(failed);
        }
    }
}

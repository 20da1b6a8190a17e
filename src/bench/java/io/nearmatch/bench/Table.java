package io.nearmatch.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** A Markdown table, printed as it grows. */
final class Table {
    private final Path file;
    private final List<String> lines = new ArrayList<>();

    Table(String name, List<String> headings) throws IOException {
        this.file = Programs.OUTPUT.resolve(name + ".md");
        System.out.println();
        add(headings.toArray());
        add(headings.stream().map(heading -> "---").toArray());
    }

    void add(Object... cells) throws IOException {
        String line = Arrays.stream(cells).map(Object::toString).collect(Collectors.joining(" | ", "| ", " |"));
        System.out.println(line);
        lines.add(line);
        Files.write(file, lines);
    }

    static String time(double nanos) {
        return nanos < 1e3
                ? digits(nanos) + " ns"
                : nanos < 1e6 ? digits(nanos / 1e3) + " µs" : digits(nanos / 1e6) + " ms";
    }

    static String times(double ratio) {
        return (ratio < 0.1 ? String.format(Locale.ROOT, "%.3f", ratio) : digits(ratio)) + "×";
    }

    static String percent(double part, double whole) {
        return String.format(Locale.ROOT, "%.1f%%", 100 * part / whole);
    }

    static String megabytes(double bytes) {
        return String.format(Locale.ROOT, "%.1f MB", bytes / 1e6);
    }

    static String digits(double value) {
        return String.format(
                Locale.ROOT, Math.abs(value) >= 100 ? "%,.0f" : Math.abs(value) >= 10 ? "%.1f" : "%.2f", value);
    }
}

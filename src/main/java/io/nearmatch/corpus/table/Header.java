package io.nearmatch.corpus.table;

import io.nearmatch.core.Refusal;
import io.nearmatch.corpus.file.Sidecar;
import io.nearmatch.corpus.file.SourceFile;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A table's header, if it has one, and the rows of data below it. A title above them is left out. */
public record Header(@Nullable FileRow names, List<FileRow> data) {
    static final int MOST_TITLE_ROWS = 10;
    public static final List<String> ID = List.of("id");
    public static final List<String> COUNT = List.of("count", "frequency");

    /** These only tell a header from a title, or from data. */
    private static final Pattern USUAL_NAME = Pattern.compile(
            "(\\p{L}+[ _-])?(id|count|frequency|(sur|first|last|full)?name|word|term|entry|text|title|label|phrase"
                    + "|description|company|product|city|country|address|value)",
            Pattern.CASE_INSENSITIVE);

    /** There is at least one row. */
    public static Header find(List<FileRow> rows, SourceFile source) {
        Sidecar.Selector declared = source.settings().header();
        if (declared != null && declared.number() > 0) {
            return at(
                    rows,
                    IntStream.range(0, rows.size())
                            .filter(i -> rows.get(i).number() == declared.number())
                            .findFirst()
                            .orElseThrow(() -> Refusal.invalid(source.corpus() + ".json puts the header in row "
                                    + declared.number() + ", which is empty.")));
        }
        if (Sidecar.Selector.isOff(declared)) {
            return new Header(null, rows);
        }
        int titles = Math.max(titleRows(rows, source.settings()), plainHeader(rows));
        if (titles > 0) {
            source.warn("what stands above row " + rows.get(titles).number() + " is left out as a title. If the"
                    + " header is there, "
                    + source.setting("header", rows.get(0).number()) + ".");
        }
        List<FileRow> table = rows.subList(titles, rows.size());
        if (declared == null && areEntriesAndCounts(table)) {
            return new Header(null, table);
        }
        if (declared == null && !hasUsualName(table.get(0)) && !hasSpecialName(table.get(0), source.settings())) {
            source.warn("row " + table.get(0).number() + " is read as the header, and is no entry. If it is one, "
                    + source.setting("header", false) + ".");
        }
        return at(rows, titles);
    }

    /** Files that were joined repeat their header. */
    private static Header at(List<FileRow> rows, int index) {
        FileRow names = rows.get(index);
        return new Header(
                names,
                rows.subList(index + 1, rows.size()).stream()
                        .filter(row -> names.filled() < 2 || !row.cells().equals(names.cells()))
                        .toList());
    }

    static boolean hasUsualName(FileRow row) {
        return row.cells().stream().anyMatch(USUAL_NAME.asMatchPredicate());
    }

    /** Whether the second and last column is all whole numbers, but for a few that are missing. */
    public static boolean areEntriesAndCounts(List<FileRow> rows) {
        long missing = 0;
        for (FileRow row : rows) {
            boolean lacksCount = WholeNumbers.isMissing(row.cell(1));
            if (row.cells().stream().skip(2).anyMatch(cell -> !cell.isEmpty())
                    || (lacksCount
                            ? row.equals(rows.get(0)) && hasUsualName(row)
                            : !WholeNumbers.isWhole(row.cell(1)))) {
                return false;
            }
            missing += lacksCount ? 1 : 0;
        }
        return 2 * missing < rows.size();
    }

    private static boolean hasSpecialName(FileRow row, Sidecar settings) {
        Stream<String> declared = Stream.concat(
                        Objects.requireNonNullElse(settings.columns(), List.<Sidecar.Selector>of()).stream(),
                        Stream.of(settings.id(), settings.count()).filter(Objects::nonNull))
                .map(Sidecar.Selector::name)
                .filter(Objects::nonNull);
        return Stream.concat(declared, Stream.concat(ID.stream(), COUNT.stream()))
                .anyMatch(name -> indexOf(row, name) >= 0);
    }

    /** In any case, or −1. */
    public static int indexOf(FileRow names, String name) {
        return names.cells().stream()
                .map(cell -> cell.toLowerCase(Locale.ROOT))
                .toList()
                .indexOf(name.strip().toLowerCase(Locale.ROOT));
    }

    /** The index of a row that can hardly be anything but the header, or 0. */
    private static int plainHeader(List<FileRow> rows) {
        for (int i = 0; i < Math.min(MOST_TITLE_ROWS, rows.size() - 1); i++) {
            FileRow row = rows.get(i);
            if (hasUsualName(row)) {
                // One such word may be an entry, unless only phrases stand above it.
                boolean plain = row.filled() > 1
                        ? row.cells().stream()
                                        .filter(USUAL_NAME.asMatchPredicate())
                                        .count()
                                > 1
                        : rows.get(i + 1).filled() == 1
                                && rows.stream()
                                        .limit(i)
                                        .allMatch(above -> above.cell(0).matches("(?s)[#`].*|.* .*"));
                return plain ? i : 0;
            }
        }
        return 0;
    }

    /** A title fills one cell, or fewer than the rows below and is set off from them. */
    private static int titleRows(List<FileRow> rows, Sidecar settings) {
        int usual = usualFilling(rows);
        int titles = 0;
        for (int i = 0; i < Math.min(MOST_TITLE_ROWS, rows.size() - 1); i++) {
            FileRow row = rows.get(i);
            FileRow next = rows.get(i + 1);
            boolean setOff = next.number() > row.number() + 1;
            boolean named = hasUsualName(row) || hasSpecialName(row, settings);
            boolean nextNamed = hasUsualName(next) || hasSpecialName(next, settings);
            boolean alike = !setOff && row.cells().size() == next.cells().size();
            boolean unnamedFirst =
                    alike && row.cell(0).isEmpty() && !next.cell(0).isEmpty();
            if (named && (row.filled() > 1 || next.filled() == 1) || (named || unnamedFirst) && alike && !nextNamed) {
                return i;
            }
            if (row.filled() == 1 && (usual > 1 || next.filled() > 1 && nextNamed)
                    || (setOff || row.filled() < next.filled()) && nextNamed
                    || setOff && row.filled() < usual) {
                titles = i + 1;
            } else if (row.filled() >= usual) {
                break;
            }
        }
        return titles;
    }

    private static int usualFilling(List<FileRow> rows) {
        Map<Integer, Long> byFilling = rows.stream()
                .collect(Collectors.groupingBy(
                        FileRow::filled, () -> new TreeMap<>(Collections.reverseOrder()), Collectors.counting()));
        return Collections.max(byFilling.entrySet(), Map.Entry.comparingByValue())
                .getKey();
    }
}

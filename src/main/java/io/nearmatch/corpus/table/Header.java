package io.nearmatch.corpus.table;

import io.nearmatch.core.Refusal;
import io.nearmatch.corpus.file.Doubts;
import io.nearmatch.corpus.file.Doubts.Harm;
import io.nearmatch.corpus.file.Sidecar;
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

/** A table's header, if it has one, and the rows below it, among the first rows of a file. A title is left out. */
record Header(@Nullable FileRow names, List<FileRow> data) {
    static final int MOST_TITLE_ROWS = 10;

    /** These only tell a header from a title, or from data. */
    private static final Pattern USUAL_NAME = Pattern.compile(
            "(\\p{L}+[ _-])?(id|count|frequency|(sur|first|last|full)?name|word|term|entry|text|title|label|phrase"
                    + "|description|company|product|city|country|address|value)",
            Pattern.CASE_INSENSITIVE);

    /** These only spare a warning: they are too often data to move the header. */
    private static final Pattern OTHER_NAME = Pattern.compile("(?iu).*(name|naam|navn|namn|wort|_\\p{L}+)s?|nom|prénom"
            + "|nombre|nome|nazwa|mot|palabra|parola|woord|słowo|слово|имя|название|фамилия|begriff|firma|stadt|ort|land"
            + "|ville|ciudad|query|item|keyword|brand|species|e-?mail|code|名前|氏名|名称|姓名|単語|이름");

    /** Titles have dates, colons and sentences, and the names of columns seldom do. */
    private static final Pattern TITLE = Pattern.compile("(?s).*[\\d:].*|\\S+ \\S+ .*");

    static Header find(List<FileRow> rows, Sidecar settings, Doubts doubts) {
        Sidecar.Selector declared = settings.header();
        if (rows.isEmpty() || Sidecar.Selector.isOff(declared)) {
            return new Header(null, rows);
        }
        if (declared != null && declared.number() > 0) {
            return at(
                    rows,
                    IntStream.range(0, rows.size())
                            .filter(i -> rows.get(i).number() == declared.number())
                            .findFirst()
                            .orElseThrow(() -> Refusal.invalid(
                                    "its settings put the header in row " + declared.number() + ", which is empty.")));
        }
        int titles = Math.max(titleRows(rows, settings), plainHeader(rows));
        if (titles > 0) {
            doubts.warn(
                    Harm.STRAY_ROWS,
                    "what stands above row " + rows.get(titles).number() + " is left out as a title. If the header is"
                            + " there, " + doubts.setting("header", rows.get(0).number()) + ".");
        }
        List<FileRow> table = rows.subList(titles, rows.size());
        if (declared == null && areEntriesAndCounts(table)) {
            return new Header(null, table);
        }
        FileRow first = table.get(0);
        if (declared == null && !hasSpecialName(first, settings) && looksLikeData(table)) {
            boolean plainly = first.cells().stream().map(CellShape::of).anyMatch(CellShape::hasDigits);
            doubts.warn(
                    plainly ? Harm.MISREAD : Harm.STRAY_ROWS,
                    "row " + first.number() + " is read as the header, and is no entry. If it is one, "
                            + doubts.setting("header", false) + ".");
        }
        return at(rows, titles);
    }

    private static Header at(List<FileRow> rows, int index) {
        return new Header(rows.get(index), rows.subList(index + 1, rows.size()));
    }

    /** Of the first of these rows. */
    static boolean looksLikeData(List<FileRow> rows) {
        FileRow first = rows.get(0);
        return !hasUsualName(first)
                && first.cells().stream().noneMatch(OTHER_NAME.asMatchPredicate())
                && !CellShape.standsOut(first, rows.subList(1, rows.size()));
    }

    static boolean hasUsualName(FileRow row) {
        return row.cells().stream().anyMatch(USUAL_NAME.asMatchPredicate());
    }

    /** Whether the second and last column is all whole numbers, but for a few that are missing. */
    static boolean areEntriesAndCounts(List<FileRow> rows) {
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
        return Stream.concat(
                        Objects.requireNonNullElse(settings.columns(), List.<Sidecar.Selector>of()).stream(),
                        Stream.of(settings.id(), settings.count()).filter(Objects::nonNull))
                .map(Sidecar.Selector::name)
                .filter(Objects::nonNull)
                .anyMatch(name -> row.cells().stream().anyMatch(name.strip()::equalsIgnoreCase));
    }

    /** The index of a row that can hardly be anything but the header, or 0. */
    private static int plainHeader(List<FileRow> rows) {
        for (int i = 0; i < Math.min(MOST_TITLE_ROWS, rows.size() - 1); i++) {
            if (hasUsualName(rows.get(i))) {
                return isBelowTitle(rows.subList(0, i), rows.get(i), rows.subList(i + 1, rows.size())) ? i : 0;
            }
        }
        return 0;
    }

    /** A list of words has "name" and "city" among its data, so the words alone do not make a header. */
    private static boolean isBelowTitle(List<FileRow> above, FileRow row, List<FileRow> below) {
        boolean standsOut = CellShape.standsOut(row, below);
        if (row.filled() == 1) {
            return below.get(0).filled() == 1
                    && above.stream().allMatch(title -> title.cell(0).matches("(?s)[#`].*|.* .*"))
                    && (standsOut || above.stream().skip(1).allMatch(title -> CellShape.standsOut(title, below)));
        }
        long names = row.cells().stream()
                .filter(USUAL_NAME.asMatchPredicate())
                .map(name -> name.toLowerCase(Locale.ROOT))
                .distinct()
                .count();
        return names > 1
                && above.stream().skip(1).allMatch(title -> isTitleOf(row, title) || CellShape.standsOut(title, below))
                && (standsOut || above.stream().allMatch(title -> isTitleOf(row, title)));
    }

    private static boolean isTitleOf(FileRow header, FileRow title) {
        return title.filled() < header.filled() || title.cells().stream().anyMatch(TITLE.asMatchPredicate());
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
            boolean nextNamed = hasSpecialName(next, settings) || hasUsualName(next) && !repeatsAName(next);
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

    /** As a glossary's row for the word "name" does. */
    private static boolean repeatsAName(FileRow row) {
        return row.filled() == 2 && row.cell(0).equalsIgnoreCase(row.cell(1));
    }

    private static int usualFilling(List<FileRow> rows) {
        Map<Integer, Long> byFilling = rows.stream()
                .collect(Collectors.groupingBy(
                        FileRow::filled, () -> new TreeMap<>(Collections.reverseOrder()), Collectors.counting()));
        return Collections.max(byFilling.entrySet(), Map.Entry.comparingByValue())
                .getKey();
    }
}

package io.nearmatch.corpus.list;

import io.nearmatch.core.Refusal;
import io.nearmatch.core.Views;
import io.nearmatch.corpus.file.Doubts;
import io.nearmatch.corpus.file.Doubts.Harm;
import io.nearmatch.corpus.file.Sidecar;
import io.nearmatch.corpus.file.Sidecar.Selector;
import io.nearmatch.corpus.file.SourceFile;
import io.nearmatch.corpus.table.Table;
import io.nearmatch.corpus.table.Tables;
import io.nearmatch.corpus.table.WholeNumbers;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A dictionary in columns: one may hold ids and one counts, and the others make up the entry. */
public final class TableEntries {
    private static final int NO_COLUMN = -1;
    private static final List<String> ID = List.of("id");
    private static final List<String> COUNT = List.of("count", "frequency");
    private static final Pattern TOTAL =
            Pattern.compile("(?iu)(grand )?(total|totale|totaal|sum|summe|gesamt|итого|合計|合计):?");

    /** Thousands to some, and three decimals to others. */
    private static final Pattern ONE_POINT = Pattern.compile("[1-9]\\d{0,2}\\.\\d{3}");

    private static final Pattern ONE_COMMA = Pattern.compile("[1-9]\\d{0,2},\\d{3}");
    private static final Pattern TWO_GROUPS = Pattern.compile("\\d+([.,])\\d+\\1\\d+.*");

    private final Sidecar settings;
    private final Doubts doubts;
    private final int width;
    private Table table;

    private TableEntries(Table table, SourceFile source) {
        this.table = table;
        this.settings = source.settings();
        this.doubts = source.doubts();
        this.width = table.columns().size();
    }

    public static EntryList read(SourceFile source) throws IOException {
        Table table = Tables.read(source);
        if (table.columns().isEmpty()) {
            return EntryList.of(table, List.of(), null, NO_COLUMN);
        }
        // A frequency list that was only renamed has spaces for tabs.
        Sidecar settings = source.settings();
        if (table.columns().size() == 1 && !settings.describesTable() && !Selector.isOff(settings.count())) {
            List<String> lines = new ArrayList<>(Objects.requireNonNullElse(table.header(), List.of()));
            lines.addAll(Views.of(table.size(), row -> table.cell(row, 0)));
            EntryList counted = CountedLines.trailing(Views.map(lines, Table::trimmed));
            if (counted != null) {
                // This takes the place of any doubt about a header, which such a list does not have.
                source.doubts().withdraw(Harm.MISREAD);
                source.warn("its rows end in numbers, which are read as counts. To keep the rows whole, "
                        + source.setting("count", false) + ".");
                return counted;
            }
        }
        return new TableEntries(table, source).entries();
    }

    private EntryList entries() {
        int id = column("id", settings.id(), ID);
        int count = column("count", settings.count(), COUNT);
        if (settings.count() == null && settings.id() == null && settings.columns() == null) {
            count = table.isEntriesAndCounts() ? 1 : count;
        }
        List<Integer> parts = entryColumns(id, count);
        long[] counts = count == NO_COLUMN ? null : counts(count, parts);
        if (parts.size() > 1 && settings.columns() == null && table.size() > 0) {
            Map<String, Object> advice =
                    new ColumnAdvice(table).settings(parts, count == NO_COLUMN && settings.count() == null);
            doubts.warn(
                    Harm.MISREAD,
                    parts.size() + " of its columns are joined into each entry, so a value from one of them alone"
                            + " matches badly. Name the columns in each request, or " + doubts.settings(advice) + ".");
        }
        if (settings.missing() == null) {
            parts.forEach(this::warnOfMissingValues);
        }
        return EntryList.of(table, parts, counts, id);
    }

    private void warnOfMissingValues(int column) {
        TreeSet<String> markers = new TreeSet<>(table.missing(column).markers());
        TreeSet<String> doubtful = new TreeSet<>(table.missing(column).doubtful());
        String place = " in column " + Refusal.quote(table.columns().get(column));
        if (!doubtful.isEmpty()) {
            markers.addAll(doubtful);
            doubts.warn(
                    Harm.STRAY_ROWS,
                    Refusal.quote(doubtful.first()) + place + " is read as text. If it stands for no value, "
                            + doubts.setting("missing", List.copyOf(markers)) + ".");
        } else if (!markers.isEmpty()) {
            doubts.warn(
                    Harm.LEFT_OUT,
                    Refusal.quote(markers.first()) + place + " is read as an empty cell. To keep it, "
                            + doubts.setting("missing", List.of()) + ".");
        }
    }

    /** Leaves out the rows that only say that there is no count, and a last one that adds the others up. */
    private long[] counts(int column, List<Integer> parts) {
        table = table.keeping(row -> cell(row, column).isEmpty()
                || !WholeNumbers.isMissing(cell(row, column))
                || IntStream.range(0, width)
                        .anyMatch(other -> other != column && !cell(row, other).isEmpty()));
        long[] counts = IntStream.range(0, table.size())
                .mapToLong(row -> count(row, column))
                .toArray();
        if (settings.count() == null) {
            warnOfDecimals(column, parts);
        }
        int last = table.size() - 1;
        if (last < 2
                || table.cells(last).values().stream().noneMatch(TOTAL.asMatchPredicate())
                || IntStream.range(0, last).mapToLong(row -> counts[row]).sum() != counts[last]) {
            return counts;
        }
        doubts.warn(
                Harm.LEFT_OUT, "row " + table.numberInFile(last) + " adds up the counts above it, and is left out.");
        table = table.keeping(row -> row < last);
        return Arrays.copyOf(counts, last);
    }

    /** 1.234.567 shows that a sign groups digits. So does 12 beside 1,234, since few write 12 for 12,000 there. */
    private void warnOfDecimals(int column, List<Integer> parts) {
        List<String> cells = Views.of(table.size(), row -> cell(row, column));
        String doubtful = cells.stream()
                .filter(cell ->
                        !WholeNumbers.isDigits(cell) && ONE_POINT.matcher(cell).matches())
                .findFirst()
                .orElse(
                        cells.size() > 1 && cells.stream().allMatch(ONE_COMMA.asMatchPredicate())
                                ? cells.get(0)
                                : null);
        if (doubtful == null || cells.stream().anyMatch(TWO_GROUPS.asMatchPredicate())) {
            return;
        }
        ColumnAdvice advice = new ColumnAdvice(table);
        Map<String, Object> uncounted = new LinkedHashMap<>();
        uncounted.put("columns", parts.stream().map(advice::label).toList());
        uncounted.put("count", false);
        doubts.warn(
                Harm.MISREAD,
                "a count such as " + Refusal.quote(doubtful) + " is read as " + WholeNumbers.parse(doubtful)
                        + ", since counts are whole numbers. If it has decimals, " + doubts.settings(uncounted)
                        + ". If not, " + doubts.setting("count", advice.label(column)) + ".");
    }

    private long count(int row, int column) {
        String cell = cell(row, column);
        long count = WholeNumbers.parse(cell);
        if (count != WholeNumbers.NONE || cell.isEmpty()) {
            return Math.max(0, count);
        }
        if (!WholeNumbers.isMissing(cell) && !table.value(row, column).isEmpty()) {
            throw Refusal.invalid("the count in row " + table.numberInFile(row) + ", " + Refusal.quote(cell)
                    + ", is no whole number. If that column holds no counts, " + doubts.setting("count", false) + ".");
        }
        doubts.warn(
                Harm.LEFT_OUT,
                "a count such as " + Refusal.quote(cell) + " in row " + table.numberInFile(row) + " is read as 0.");
        return 0;
    }

    private String cell(int row, int column) {
        return Table.trimmed(table.cell(row, column));
    }

    private int column(String field, @Nullable Selector declared, List<String> usualNames) {
        if (Selector.isOff(declared)) {
            return NO_COLUMN;
        }
        if (declared != null && (declared.name() != null || declared.number() > 0)) {
            return declaredColumn(field, declared);
        }
        for (String name : usualNames) {
            for (int column = 0; column < width; column++) {
                if (table.columns().get(column).equalsIgnoreCase(name)) {
                    return column;
                }
            }
        }
        return declared == null ? NO_COLUMN : field.equals("id") ? 0 : width - 1;
    }

    private int declaredColumn(String field, Selector declared) {
        String name = declared.name();
        int column = name == null ? declared.number() - 1 : table.indexOf(name);
        if (column < 0 || column >= width) {
            throw Refusal.invalid(field + " in its settings: there is no column "
                    + (name == null ? String.valueOf(declared.number()) : Refusal.quote(name)) + ". Use "
                    + (table.header() == null ? "" : "one of " + table.columns() + ", or ") + "a number from 1 to "
                    + width + ".");
        }
        return column;
    }

    private List<Integer> entryColumns(int id, int count) {
        List<Selector> declared = settings.columns();
        if (declared != null) {
            return declared.stream()
                    .map(selector -> declaredColumn("columns", selector))
                    .toList();
        }
        List<Integer> others = IntStream.range(0, width)
                .filter(column -> column != id && column != count && !isRowNumbers(column))
                .boxed()
                .toList();
        if (others.isEmpty()) {
            throw Refusal.invalid("it has no column for the entries, beside ids and counts. To take the first, "
                    + doubts.setting("columns", List.of(1)) + ".");
        }
        // An empty column adds nothing to an entry, and is no cause for a warning.
        List<Integer> filled = others.stream()
                .filter(column -> IntStream.range(0, table.size())
                        .anyMatch(row -> !cell(row, column).isEmpty()))
                .toList();
        return filled.isEmpty() ? others : filled;
    }

    /** Data frames are saved with a first column that has no name, and numbers the rows. */
    private boolean isRowNumbers(int column) {
        List<String> header = table.header();
        boolean numbering = column == 0
                && width > 1
                && header != null
                && header.get(0).isBlank()
                && table.size() > 0
                && IntStream.range(0, table.size()).allMatch(row -> WholeNumbers.isWhole(cell(row, 0)));
        if (numbering) {
            doubts.warn(
                    Harm.LEFT_OUT,
                    "its first column has no name, and is left out as row numbers. To keep those as ids, "
                            + doubts.setting("id", 1) + ".");
        }
        return numbering;
    }
}

package io.nearmatch.corpus.list;

import io.nearmatch.corpus.table.Table;
import io.nearmatch.corpus.table.WholeNumbers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Guesses which of a table's columns were meant as the entry, the counts and the ids. It is only for warnings. */
final class ColumnAdvice {
    static final Pattern COUNT_NAME = Pattern.compile("(?iu)n|.*(count|freq|fréq|frec|anzahl|häufig|aantal|antal|liczba"
            + "|počet|occurr|total|birth|number|nombre|cantidad|quantit|weight|hits|population|частот|количеств|頻度).*");

    private static final Pattern OTHER_NUMBER_NAME =
            Pattern.compile("(?iu)(.*[ _-])?(pos|position|rank|rang|platz|nr|no"
                    + "|index|year|jahr|année|año|age|zip|plz|postcode|phone|code|id|key)([ _-].*)?");
    private static final Pattern ENTRY_NAME =
            Pattern.compile("(?iu).*(name|word|term|title|label|wort|naam|nom|nombre|nome)");

    private static final int SAMPLE_ROWS = 1000;
    private static final int FIRST_YEAR = 1800;
    private static final int LAST_YEAR = 2100;

    private final Table table;
    private final int rows;

    ColumnAdvice(Table table) {
        this.table = table;
        this.rows = Math.min(SAMPLE_ROWS, table.size());
    }

    /** The fields of NAME.json that would take the entry from one of these columns. */
    Map<String, Object> settings(List<Integer> columns, boolean needsCount) {
        List<Integer> rest = new ArrayList<>(columns);
        Integer count = !needsCount
                ? null
                : rest.stream()
                        .filter(this::mayBeCounts)
                        .max(Comparator.comparing((Integer column) -> isNamed(column, COUNT_NAME))
                                .thenComparing(column -> numbers(column).getSum()))
                        .orElse(null);
        if (rest.size() > 1) {
            rest.remove(count);
        }
        int entry = rest.stream()
                .min(Comparator.comparing(this::isWholeNumbers).thenComparing(column -> !isNamed(column, ENTRY_NAME)))
                .orElseThrow();
        Map<String, Object> fields = new LinkedHashMap<>();
        if (rest.size() > 1 || table.header() == null) {
            fields.put("columns", List.of(label(entry)));
        }
        if (count != null && count != entry) {
            fields.put("count", label(count));
        }
        return fields;
    }

    boolean isWholeNumbers(int column) {
        return numbers(column).getCount() > 0 && numbers(column).getMin() != WholeNumbers.NONE;
    }

    /** A name where NAME.json can tell it from a number. */
    Object label(int column) {
        String name = table.columns().get(column);
        return WholeNumbers.isWhole(name) ? column + 1 : name;
    }

    /** Not ranks, years or ids. */
    private boolean mayBeCounts(int column) {
        if (!isWholeNumbers(column) || isNamed(column, OTHER_NUMBER_NAME)) {
            return false;
        }
        LongSummaryStatistics numbers = numbers(column);
        boolean years = numbers.getMin() >= FIRST_YEAR && numbers.getMax() <= LAST_YEAR;
        boolean numbering = rows > 1
                && IntStream.range(1, rows).allMatch(row -> number(row, column) == number(row - 1, column) + 1);
        return isNamed(column, COUNT_NAME) || column > 0 && !years && !numbering;
    }

    private boolean isNamed(int column, Pattern name) {
        return name.matcher(table.columns().get(column)).matches();
    }

    private LongSummaryStatistics numbers(int column) {
        return IntStream.range(0, rows)
                .filter(row -> !WholeNumbers.isMissing(table.value(row, column)))
                .mapToLong(row -> number(row, column))
                .summaryStatistics();
    }

    private long number(int row, int column) {
        return WholeNumbers.parse(table.value(row, column));
    }
}

package io.nearmatch.corpus.table;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** How a cell looks. A header's cells tend to look unlike those below them, and a row of data's do not. */
enum CellShape {
    EMPTY,
    YEAR,
    NUMBER,
    WITH_DIGITS,
    LOWER_CASE,
    UPPER_CASE,
    CAPITALIZED,
    CASELESS;

    private static final int SAMPLE_ROWS = 200;
    private static final int RARE = 10;
    private static final Pattern YEARS = Pattern.compile("(1[89]|20)\\d\\d");
    private static final Pattern NUMBERS = Pattern.compile("[-+]?\\d[\\d.,'\\h]*%?");

    static CellShape of(String cell) {
        if (cell.isEmpty()) {
            return EMPTY;
        }
        if (NUMBERS.matcher(cell).matches()) {
            return YEARS.matcher(cell).matches() ? YEAR : NUMBER;
        }
        if (cell.chars().anyMatch(Character::isDigit)) {
            return WITH_DIGITS;
        }
        if (cell.chars().noneMatch(Character::isLowerCase)) {
            return cell.chars().anyMatch(Character::isUpperCase) ? UPPER_CASE : CASELESS;
        }
        return Character.isUpperCase(cell.charAt(0)) ? CAPITALIZED : LOWER_CASE;
    }

    /** Whether some cell of the row has a shape that is rare in its column. */
    static boolean standsOut(FileRow row, List<FileRow> below) {
        return IntStream.range(0, row.saved().size()).anyMatch(column -> {
            CellShape shape = of(row.cell(column));
            List<CellShape> others = below.stream()
                    .limit(SAMPLE_ROWS)
                    .map(other -> of(other.cell(column)))
                    .filter(other -> other != EMPTY)
                    .toList();
            return shape != EMPTY
                    && RARE * others.stream().filter(shape::equals).count() < others.size();
        });
    }

    boolean hasDigits() {
        return this == YEAR || this == NUMBER || this == WITH_DIGITS;
    }
}

package io.nearmatch.corpus.table;

import io.nearmatch.core.Work;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * The cells of one column that stand for no value, as databases, spreadsheets, R and pandas write them.
 *
 * @param doubtful those that are kept: NA is also Namibia and Null a surname, so a word has to recur to count as missing
 */
public record MissingValues(Set<String> markers, Set<String> doubtful) {
    private static final Set<String> SIGNS =
            Set.of("#N/A", "#NV", "#NULL!", "#REF!", "#VALUE!", "#DIV/0!", "#NAME?", "#NUM!", "<NA>", "\\N", "(null)");
    private static final Set<String> WORDS = Set.of("NA", "N/A", "n/a", "NULL", "NaN", "null", "nan");
    private static final Set<String> EVERYDAY_WORDS = Set.of("null", "nan");
    private static final Pattern CODE = Pattern.compile("[A-Z]{2,5}");
    private static final int SAMPLE_ROWS = 500;
    private static final int STEPS_PER_CELL = 30;

    static MissingValues in(Table table, int column, Work work) {
        Map<String, Integer> seen = new HashMap<>();
        int filled = 0;
        int codes = 0;
        for (int row = 0; row < table.size(); row++) {
            String cell = Table.trimmed(table.cell(row, column));
            if (SIGNS.contains(cell) || WORDS.contains(cell)) {
                seen.merge(cell, 1, Integer::sum);
            } else if (!cell.isEmpty() && filled < SAMPLE_ROWS) {
                filled++;
                codes += CODE.matcher(cell).matches() ? 1 : 0;
            }
            work.tick(STEPS_PER_CELL);
        }
        if (10 * codes > 9 * filled) {
            seen.remove("NA");
        }
        Set<String> markers = new HashSet<>();
        Set<String> doubtful = new HashSet<>();
        seen.forEach((cell, times) -> (times > 1 || SIGNS.contains(cell) ? markers : doubtful).add(cell));
        doubtful.removeAll(EVERYDAY_WORDS);
        return new MissingValues(Set.copyOf(markers), Set.copyOf(doubtful));
    }
}

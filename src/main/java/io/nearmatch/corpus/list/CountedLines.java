package io.nearmatch.corpus.list;

import com.ibm.icu.lang.UCharacter;
import io.nearmatch.corpus.file.TextFiles;
import io.nearmatch.corpus.table.WholeNumbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Splits a count off each trimmed line of a list. The result is null unless there are lines, and each has one. */
final class CountedLines {
    /** In running text, 1.234 is more often a decimal than a count. */
    private static final Pattern GROUPED_COUNT = Pattern.compile("\\d{1,3}([,'’]\\d{3}){1,5}");

    private CountedLines() {}

    /** As in "the 5021". */
    static @Nullable EntryList trailing(List<String> lines) {
        List<String> entries = new ArrayList<>();
        long[] counts = new long[lines.size()];
        for (String line : lines) {
            int start = line.length();
            while (start > 0 && !UCharacter.isUWhiteSpace(line.charAt(start - 1))) {
                start--;
            }
            if (start == 0 || !isCount(line.substring(start))) {
                return null;
            }
            counts[entries.size()] = WholeNumbers.parse(line.substring(start));
            entries.add(TextFiles.trim(line.substring(0, start)));
        }
        return entries.isEmpty() ? null : EntryList.of(entries, counts);
    }

    /** As in "5021 the". A count that stands alone is that of the empty lines, and is left out. */
    static @Nullable EntryList leading(List<String> lines) {
        List<String> entries = new ArrayList<>();
        long[] counts = new long[lines.size()];
        for (String line : lines) {
            int end = 0;
            while (end < line.length() && !UCharacter.isUWhiteSpace(line.charAt(end))) {
                end++;
            }
            if (!isCount(line.substring(0, end))) {
                return null;
            }
            if (end < line.length()) {
                counts[entries.size()] = WholeNumbers.parse(line.substring(0, end));
                entries.add(TextFiles.trim(line.substring(end)));
            }
        }
        return 2 * entries.size() <= lines.size() ? null : EntryList.of(entries, Arrays.copyOf(counts, entries.size()));
    }

    private static boolean isCount(String word) {
        return WholeNumbers.isDigits(word) || GROUPED_COUNT.matcher(word).matches();
    }
}

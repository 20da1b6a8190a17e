package io.nearmatch.corpus.table;

import io.nearmatch.core.Refusal;
import io.nearmatch.corpus.file.TextFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Cuts CSV or TSV into rows of trimmed cells, at whichever separator gives the most rows of one width. */
public final class CsvRows {
    /** Where two do equally well, the one that is rarer in prose is the separator. */
    private static final List<Character> SEPARATORS = List.of('\t', ';', '|', ',');

    /** No text has it, so each row is one cell. */
    private static final char NO_SEPARATOR = 0;

    private static final String FENCE = "```";
    private static final int SAMPLE_ROWS = 500;
    private static final Pattern DECLARED = Pattern.compile("\"?sep=(.)\"?[,;\\t]*\\n");

    /** How a spreadsheet is made to keep leading zeros. */
    private static final Pattern TEXT_FORMULA = Pattern.compile("=\"([^\"]*)\"");

    private CsvRows() {}

    /** The rows that are not empty. */
    public static List<FileRow> of(String saved, boolean tabbed) {
        String text = withoutFence(saved);
        Matcher declared = DECLARED.matcher(text);
        boolean declares = declared.lookingAt() && !declared.group(1).equals("\"");
        String body = declares ? text.substring(declared.end()) : text;
        char separator = declares ? declared.group(1).charAt(0) : separator(body, tabbed);
        List<FileRow> rows = new ArrayList<>();
        try {
            read(body, separator, true, Integer.MAX_VALUE, rows::add);
            if (separator != '\t' || rows.stream().noneMatch(CsvRows::hasSwallowedRows)) {
                return rows;
            }
        } catch (IOException malformed) {
            if (separator != '\t' && !(tabbed && separator == NO_SEPARATOR)) {
                throw Refusal.invalid("its quotes do not pair up, or it is cut short: " + malformed.getMessage()
                        + ". Put quotes around a cell that has any, and double those inside.");
            }
        }
        // Programs write TSV without quoting, so a quote there may be just a character.
        return unquoted(body, separator, Integer.MAX_VALUE);
    }

    /** A table that was copied from Markdown. Its rows keep their numbers. */
    private static String withoutFence(String text) {
        String trimmed = text.startsWith(FENCE) ? text.stripTrailing() : "";
        return trimmed.endsWith("\n" + FENCE)
                ? trimmed.substring(trimmed.indexOf('\n'), trimmed.length() - FENCE.length())
                : text;
    }

    private static boolean hasSwallowedRows(FileRow row) {
        return row.cells().stream().anyMatch(cell -> cell.indexOf('\t') >= 0 && cell.indexOf('\n') >= 0);
    }

    private static char separator(String text, boolean tabbed) {
        if (tabbed && text.indexOf('\t') >= 0) {
            return '\t';
        }
        char best = NO_SEPARATOR;
        long most = 0;
        for (char separator : SEPARATORS) {
            List<FileRow> sample = sample(text, separator);
            Map<Integer, Long> byWidth = sample.stream()
                    .filter(row -> row.cells().size() > 1)
                    .collect(Collectors.groupingBy(row -> row.cells().size(), Collectors.counting()));
            long alike = byWidth.isEmpty() ? 0 : Collections.max(byWidth.values());
            if (alike > most && (tabbed ? alike == sample.size() : separates(sample, alike))) {
                best = separator;
                most = alike;
            }
        }
        return best;
    }

    /** A single column of names may have commas in some rows, or in all but its header. */
    private static boolean separates(List<FileRow> sample, long alike) {
        FileRow first = sample.get(0);
        if (first.cells().size() > 1
                || sample.stream()
                        .limit(Header.MOST_TITLE_ROWS)
                        .anyMatch(row -> row.cells().size() > 1 && Header.hasUsualName(row))) {
            return true;
        }
        return 2 * alike > sample.size() && !Header.hasUsualName(first);
    }

    /** With the wrong separator, quotes seem to stand in the middle of cells, and end the sample. */
    private static List<FileRow> sample(String text, char separator) {
        List<FileRow> rows = new ArrayList<>();
        try {
            read(text, separator, true, SAMPLE_ROWS, rows::add);
            return rows;
        } catch (IOException malformed) {
            return separator == '\t' ? unquoted(text, separator, SAMPLE_ROWS) : rows;
        }
    }

    private static List<FileRow> unquoted(String text, char separator, int most) {
        List<FileRow> rows = new ArrayList<>();
        try {
            read(text, separator, false, most, rows::add);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return rows;
    }

    private static void read(String text, char separator, boolean quoted, int most, Consumer<FileRow> sink)
            throws IOException {
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setQuote(quoted ? Character.valueOf('"') : null)
                .setIgnoreSurroundingSpaces(true)
                .get();
        try (CSVParser parser = CSVParser.parse(text, format)) {
            int kept = 0;
            for (CSVRecord record : parser) {
                String[] cells = record.values();
                Arrays.setAll(cells, column -> value(cells[column]));
                FileRow row = new FileRow(record.getRecordNumber(), List.of(cells));
                if (row.filled() > 0) {
                    sink.accept(row);
                    kept++;
                }
                if (kept == most) {
                    return;
                }
            }
        } catch (UncheckedIOException malformed) {
            throw malformed.getCause();
        }
    }

    private static String value(String cell) {
        String trimmed = TextFiles.trim(cell);
        return trimmed.startsWith("=") && TEXT_FORMULA.matcher(trimmed).matches()
                ? trimmed.substring(2, trimmed.length() - 1)
                : trimmed;
    }
}

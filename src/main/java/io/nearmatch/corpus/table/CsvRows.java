package io.nearmatch.corpus.table;

import io.nearmatch.core.Refusal;
import io.nearmatch.core.Work;
import java.io.IOException;
import java.io.PushbackReader;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** Cuts CSV or TSV into rows, at whichever separator gives the most rows of one width. */
final class CsvRows implements FileRows {
    /** No text has it, so each row is one cell. */
    private static final char NO_SEPARATOR = 0;

    /** Where two do equally well, the one that is rarer in prose is the separator. */
    private static final List<Character> SEPARATORS = List.of('\t', ';', '|', ',');

    private static final String FENCE = "```";
    private static final int SAMPLE_ROWS = 500;
    private static final int SAMPLE_CHARACTERS = 1 << 20;
    private static final int STEPS_PER_CELL = 200;
    private static final Pattern DECLARED = Pattern.compile("\"?sep=(.)\"?[,;\\t]*\\r?\\n");

    private final CSVParser parser;
    private final Iterator<CSVRecord> records;

    /** Blanks before a cell are kept, unless they stand before a quote somewhere in {@code head}. */
    private CsvRows(Reader text, String head, char separator, boolean quoted) throws IOException {
        this.parser = CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setQuote(quoted ? Character.valueOf('"') : null)
                .setIgnoreSurroundingSpaces(quoted && hasPaddedQuotes(head, separator))
                .get()
                .parse(text);
        this.records = parser.iterator();
    }

    /** {@code tabbed} says that the file is named as TSV. */
    static CsvRows of(String text, boolean tabbed, Work work) throws IOException {
        String body = withoutFence(text);
        return open(body, new StringReader(body), tabbed, work);
    }

    /** Its first million characters have to show how the rest is written. */
    static CsvRows of(Reader text, boolean tabbed, Work work) throws IOException {
        char[] head = new char[SAMPLE_CHARACTERS];
        int length = 0;
        for (int count = 0; count >= 0 && length < head.length; length += Math.max(0, count)) {
            count = text.read(head, length, head.length - length);
        }
        String sample = new String(head, 0, length);
        if (length < head.length) {
            return of(sample, tabbed, work);
        }
        PushbackReader whole = new PushbackReader(text, length);
        whole.unread(head);
        return open(sample.substring(0, sample.lastIndexOf('\n') + 1), whole, tabbed, work);
    }

    private static CsvRows open(String start, Reader text, boolean tabbed, Work work) throws IOException {
        Matcher declared = DECLARED.matcher(start);
        boolean declares = declared.lookingAt() && !declared.group(1).equals("\"");
        String head = declares ? start.substring((int) text.skip(declared.end())) : start;
        char separator = declares ? declared.group(1).charAt(0) : separator(head, tabbed, work);
        // Programs write TSV without quoting, so a quote there may be just a character.
        boolean mayBeBare = separator == '\t' || tabbed && separator == NO_SEPARATOR;
        return new CsvRows(text, head, separator, !mayBeBare || quotesPairUp(head, separator, work));
    }

    @Override
    public @Nullable FileRow next() throws IOException {
        try {
            while (records.hasNext()) {
                CSVRecord record = records.next();
                FileRow row = new FileRow(record.getRecordNumber(), Arrays.asList(record.values()));
                if (row.filled() > 0) {
                    return row;
                }
            }
            return null;
        } catch (UncheckedIOException failure) {
            if (failure.getCause() instanceof CSVException) {
                throw Refusal.invalid("its quotes do not pair up in row " + (parser.getRecordNumber() + 1)
                        + ", or it is cut short. Put quotes around a cell that has any, and double those inside.");
            }
            throw failure.getCause();
        }
    }

    /** A table that was copied from Markdown. Its rows keep their numbers. */
    private static String withoutFence(String text) {
        String trimmed = text.startsWith(FENCE) ? text.stripTrailing() : "";
        return trimmed.endsWith("\n" + FENCE)
                ? trimmed.substring(trimmed.indexOf('\n'), trimmed.length() - FENCE.length())
                : text;
    }

    private static boolean hasPaddedQuotes(String text, char separator) {
        for (int quote = text.indexOf('"'); quote >= 0; quote = text.indexOf('"', quote + 1)) {
            int start = quote;
            while (start > 0 && !startsCell(text, start, separator) && Character.isWhitespace(text.charAt(start - 1))) {
                start--;
            }
            if (start < quote && (start == 0 || startsCell(text, start, separator))) {
                return true;
            }
        }
        return false;
    }

    private static boolean startsCell(String text, int at, char separator) {
        return text.charAt(at - 1) == separator || text.charAt(at - 1) == '\n';
    }

    private static boolean quotesPairUp(String text, char separator, Work work) throws IOException {
        if (text.indexOf('"') < 0) {
            return true;
        }
        CsvRows rows = new CsvRows(new StringReader(text), text, separator, true);
        try {
            for (FileRow row = rows.next(); row != null; row = rows.next()) {
                work.tick((long) STEPS_PER_CELL * row.saved().size());
                // Two stray quotes swallow the rows between them.
                if (row.cells().stream().anyMatch(cell -> cell.indexOf('\t') >= 0 && cell.indexOf('\n') >= 0)) {
                    return false;
                }
            }
            return true;
        } catch (Refusal malformed) {
            rethrowUnlessMalformed(malformed);
            return false;
        }
    }

    private static void rethrowUnlessMalformed(Refusal refusal) {
        if (refusal.reason() != Refusal.Reason.INVALID_REQUEST) {
            throw refusal;
        }
    }

    private static char separator(String whole, boolean tabbed, Work work) throws IOException {
        if (tabbed && whole.indexOf('\t') >= 0) {
            return '\t';
        }
        String text = whole.substring(0, Math.min(whole.length(), SAMPLE_CHARACTERS));
        char best = NO_SEPARATOR;
        long most = 0;
        for (char separator : SEPARATORS) {
            List<FileRow> sample = text.indexOf(separator) < 0 ? List.of() : sample(text, separator, true, work);
            Map<Integer, Long> byWidth = sample.stream()
                    .filter(row -> row.saved().size() > 1)
                    .collect(Collectors.groupingBy(row -> row.saved().size(), Collectors.counting()));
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
        if (first.saved().size() > 1
                || sample.stream()
                        .limit(Header.MOST_TITLE_ROWS)
                        .anyMatch(row -> row.saved().size() > 1 && Header.hasUsualName(row))) {
            return true;
        }
        return 2 * alike > sample.size() && !Header.hasUsualName(first);
    }

    /** With the wrong separator, quotes seem to stand in the middle of cells, and end the sample. */
    private static List<FileRow> sample(String text, char separator, boolean quoted, Work work) throws IOException {
        List<FileRow> sample = new ArrayList<>();
        CsvRows rows = new CsvRows(new StringReader(text), text, separator, quoted);
        try {
            for (FileRow row = rows.next(); row != null && sample.size() < SAMPLE_ROWS; row = rows.next()) {
                work.tick((long) STEPS_PER_CELL * row.saved().size());
                if (!Notes.isPlainComment(row)) {
                    sample.add(row);
                }
            }
            return sample;
        } catch (Refusal malformed) {
            rethrowUnlessMalformed(malformed);
            return separator == '\t' ? sample(text, separator, false, work) : sample;
        }
    }
}

package io.nearmatch.corpus.list;

import io.nearmatch.core.Refusal;
import io.nearmatch.corpus.file.Doubts.Harm;
import io.nearmatch.corpus.file.Sidecar.Selector;
import io.nearmatch.corpus.file.SourceFile;
import io.nearmatch.corpus.file.TextFiles;
import io.nearmatch.corpus.table.Notes;
import io.nearmatch.corpus.table.Table;
import io.nearmatch.corpus.table.Tables;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Dictionaries with an entry on each line: plain lists and frequency lists. */
public final class WordLists {
    private static final int FEWEST_FREQUENCIES = 20;
    private static final int FEWEST_TO_DOUBT = 3;

    /** Published lists, such as SymSpell's, have a few words added at the end. */
    private static final int LINES_PER_RISE = 1000;

    /** The number ends in the seventh column, or with BSD's uniq in the fourth, unless it is longer. */
    private static final Pattern UNIQ_LINE =
            Pattern.compile("(?s)((?=([ \\d]{6}|[ \\d]{3})\\d( |$)) *\\d+|\\d{5,})( .*)?");

    private final SourceFile source;
    private final String text;
    private final List<String> lines;

    private WordLists(SourceFile source) throws IOException {
        this.source = source;
        this.text = source.text();
        List<String> all = TextFiles.entries(text);
        this.lines = Boolean.TRUE.equals(source.settings().comments())
                ? all.stream()
                        .filter(line -> !line.startsWith("#") && !Notes.isFootnote(line))
                        .toList()
                : all;
    }

    public static EntryList read(SourceFile source) throws IOException {
        WordLists list = new WordLists(source);
        Selector declared = source.settings().count();
        if (declared != null && declared.wanted()) {
            return list.counted(declared);
        }
        list.warnOfNotes();
        if (declared != null) {
            return EntryList.of(list.lines, null);
        }
        EntryList counted = list.guessCounts();
        list.warnOfColumns();
        return counted == null ? EntryList.of(list.lines, null) : counted;
    }

    private EntryList counted(Selector declared) {
        EntryList leading = CountedLines.leading(lines);
        EntryList trailing = CountedLines.trailing(withoutHeading());
        EntryList counted = leading != null && (declared.number() == 1 || trailing == null) ? leading : trailing;
        if (counted == null) {
            throw Refusal.invalid("its settings ask for counts, but not every line ends in white space and a whole"
                    + " number, nor does every line start with one.");
        }
        return counted;
    }

    /** Without a first line such as "word count". */
    private List<String> withoutHeading() {
        boolean headed = lines.size() > 1
                && lines.get(0).matches(".*\\s\\D+")
                && ColumnAdvice.COUNT_NAME
                        .matcher(lines.get(0).replaceFirst(".*\\s", ""))
                        .matches();
        return headed ? lines.subList(1, lines.size()) : lines;
    }

    /** Null if the lines stay whole. */
    private @Nullable EntryList guessCounts() {
        EntryList leading = CountedLines.leading(lines);
        if (leading != null && isUniqOutput(counts(leading))) {
            source.warn("its lines start with numbers, as uniq -c writes them, which are read as counts. To keep the"
                    + " lines whole, " + source.setting("count", false) + ".");
            return leading;
        }
        EntryList trailing = CountedLines.trailing(withoutHeading());
        if (trailing != null) {
            long[] counts = counts(trailing);
            if (fall(counts) && counts.length >= FEWEST_FREQUENCIES && counts.length == lines.size()) {
                source.warn("its lines end in falling numbers, which are read as counts. To keep the lines whole, "
                        + source.setting("count", false) + ".");
                return trailing;
            }
            if (counts.length >= FEWEST_TO_DOUBT || fall(counts) && areWords(trailing) && isLowerCase()) {
                warnOfCounts("ends in", "save it as .tsv, or " + source.setting("count", true));
            }
        } else if (leading != null && lines.size() >= FEWEST_TO_DOUBT && (fall(counts(leading)) || areWords(leading))) {
            // Addresses start with numbers too, but in no order, and have more words.
            warnOfCounts("starts with", source.setting("count", true));
        }
        return null;
    }

    private void warnOfCounts(String where, String wayOut) {
        source.warn("every line " + where + " a number, which stays part of its entry. If those are counts, " + wayOut
                + ".");
    }

    /** Numbered lines may be aligned in the same way. */
    private boolean isUniqOutput(long[] counts) {
        return text.lines().anyMatch(line -> line.startsWith(" "))
                && text.lines().filter(line -> !line.isBlank()).allMatch(UNIQ_LINE.asMatchPredicate())
                && IntStream.range(1, counts.length).anyMatch(i -> counts[i] != counts[i - 1] + 1);
    }

    private boolean isLowerCase() {
        return lines.stream().noneMatch(line -> Character.isUpperCase(line.charAt(0)));
    }

    private static boolean areWords(EntryList list) {
        return list.entries().stream().allMatch(entry -> entry != null && entry.indexOf(' ') < 0);
    }

    private static long[] counts(EntryList list) {
        return Objects.requireNonNull(list.counts());
    }

    private static boolean fall(long[] counts) {
        long rises = IntStream.range(1, counts.length)
                .filter(i -> counts[i] > counts[i - 1])
                .count();
        return counts[0] > counts[counts.length - 1] && rises <= counts.length / LINES_PER_RISE;
    }

    /** Entries and counts with a tab between them have had their warning. */
    private void warnOfColumns() {
        Table table = Tables.inside(text);
        if (table == null
                || table.columns().size() == 2
                        && lines.size() >= FEWEST_TO_DOUBT
                        && CountedLines.trailing(lines) != null) {
            return;
        }
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("header", table.header() != null);
        List<Integer> columns =
                IntStream.range(0, table.columns().size()).boxed().toList();
        fields.putAll(new ColumnAdvice(table).settings(columns, true));
        source.doubts()
                .warn(
                        Harm.MISREAD,
                        "it looks like a table of " + columns.size() + " columns, but is read as a list, with an entry"
                                + " a line. To read the columns, save it as .tsv or .csv, or "
                                + source.doubts().settings(fields) + ".");
    }

    private void warnOfNotes() {
        if (source.settings().comments() != null || lines.isEmpty()) {
            return;
        }
        String last = lines.get(lines.size() - 1);
        lines.stream()
                .filter(Notes::isComment)
                .findFirst()
                .or(() -> Optional.of(last).filter(Notes::isFootnote))
                .ifPresent(note -> source.doubts()
                        .warn(
                                Harm.STRAY_ROWS,
                                "a line such as " + Refusal.quote(note) + " is an entry. To leave out comments and"
                                        + " footnotes, " + source.setting("comments", true) + "."));
    }
}

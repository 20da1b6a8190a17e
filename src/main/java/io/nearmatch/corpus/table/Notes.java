package io.nearmatch.corpus.table;

import io.nearmatch.core.Refusal;
import io.nearmatch.corpus.file.Doubts;
import io.nearmatch.corpus.file.Doubts.Harm;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells comments and footnotes from rows of data. */
public final class Notes {
    static final int MOST_FOOTNOTES = 10;

    /** Not a hashtag, a colour or a number such as #1. */
    private static final Pattern COMMENT = Pattern.compile("(?s)#+\\s.*|#[#=*-]{2,}.*");

    private static final Pattern FOOTNOTE = Pattern.compile("(?isu)((data )?sources?|(foot)?notes?|(daten)?quellen?"
            + "|anmerkung(en)?|hinweise?|stand|fuentes?|font[ei]|notas?|bron|källa|kilde|źródło|zdroj|источник|примечание"
            + "|出典|資料|注|来源|资料来源|출처|last updated?)\\h?[:：].+|(©|copyright\\h(©|\\(c\\)|\\d{4})).+"
            + "|\\(\\d+ rows?( affected)?\\)");

    private final @Nullable Boolean declared;
    private final Doubts doubts;
    private final boolean wide;
    private final boolean hashesAreData;
    private final boolean footnotesAreData;

    /** {@code declared} is NAME.json's {@code comments}. */
    Notes(List<FileRow> sample, @Nullable Boolean declared, Doubts doubts) {
        this.declared = declared;
        this.doubts = doubts;
        List<FileRow> rest = sample.stream().filter(row -> !isPlainComment(row)).toList();
        List<FileRow> body = rest.stream()
                .filter(row -> !row.cell(0).startsWith("#") && !isFootnote(row.cell(0)))
                .toList();
        this.wide = 2 * body.stream().filter(row -> row.filled() > 1).count() > body.size();
        this.hashesAreData =
                2 * rest.stream().filter(row -> row.cell(0).startsWith("#")).count() >= rest.size();
        this.footnotesAreData =
                2 * rest.stream().filter(row -> isFootnote(row.cell(0))).count() > rest.size();
    }

    public static boolean isComment(String line) {
        return line.startsWith("#") && COMMENT.matcher(line).matches();
    }

    public static boolean isFootnote(String line) {
        return FOOTNOTE.matcher(line).matches();
    }

    /** Any separator in it is followed by a space, as in prose, or only pads the row. */
    static boolean isPlainComment(FileRow row) {
        return isComment(row.cell(0))
                && row.saved().stream().skip(1).allMatch(cell -> cell.isEmpty() || cell.startsWith(" "));
    }

    /** Warns of the row if it is a comment, or may be one. */
    boolean leavesOut(FileRow row) {
        if (!row.cell(0).startsWith("#") || declared != null) {
            return Boolean.TRUE.equals(declared) && row.cell(0).startsWith("#");
        }
        boolean comment = !hashesAreData
                && (isPlainComment(row) || wide && row.saved().size() == 1 && !WholeNumbers.isMissing(row.cell(0)));
        if (comment) {
            warnLeftOut(row, "comment");
        }
        return comment;
    }

    /** For a row that stays. */
    void checkData(FileRow row) {
        if (declared == null && !hashesAreData && isComment(row.cell(0))) {
            doubts.warn(
                    Harm.STRAY_ROWS,
                    named(row) + " is read as data. If it is a comment, " + doubts.setting("comments", true) + ".");
        }
    }

    /** How many of a table's last rows are data. The others are a note, and the loose lines after it. */
    int dataAmong(List<FileRow> last) {
        int data = last.size();
        int first = footnotesAreData || Boolean.FALSE.equals(declared) ? data : Math.max(1, data - MOST_FOOTNOTES);
        for (int i = last.size() - 1; i >= first; i--) {
            FileRow row = last.get(i);
            boolean prose = row.saved().stream().skip(1).allMatch(cell -> cell.isEmpty() || cell.startsWith(" "));
            if (prose && isFootnote(row.cell(0))) {
                data = i;
            } else if (!wide || row.filled() > 1) {
                break;
            }
        }
        if (declared == null && data < last.size()) {
            warnLeftOut(last.get(data), "footnote");
        } else if (declared == null && wide && data > 1) {
            FileRow row = last.get(data - 1);
            if (row.number() > last.get(data - 2).number() + 1 && row.filled() == 1) {
                doubts.warn(
                        Harm.STRAY_ROWS, named(row) + " stands apart, but is read as data. Delete it if it is a note.");
            }
        }
        return data;
    }

    private void warnLeftOut(FileRow row, String kind) {
        doubts.warn(
                Harm.LEFT_OUT,
                named(row) + " is left out as a " + kind + ". To keep such rows, " + doubts.setting("comments", false)
                        + ".");
    }

    private static String named(FileRow row) {
        return "row " + row.number() + ", " + Refusal.quote(row.cell(0)) + ",";
    }
}

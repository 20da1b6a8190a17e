package io.nearmatch.cli.io;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** An .xlsx file of one sheet, written as its rows come. Strings are cells of text, which keep their zeros and never run. */
final class Sheet {
    private static final int LONGEST_CELL = 32_767;
    private static final int ROWS_AT_ONCE = 1000;

    /** What XML cannot hold, and what would be read as the escape for it. */
    private static final Pattern ESCAPED =
            Pattern.compile("[\\x00-\\x08\\x0B-\\x1F\\uFFFE\\uFFFF]|_(?=x\\p{XDigit}{4}_)");

    private final Workbook workbook;
    private final Worksheet sheet;
    private int rows;

    Sheet(OutputStream out) {
        this.workbook = new Workbook(out, "Nearmatch", null);
        this.sheet = workbook.newWorksheet("Results");
        sheet.freezePane(0, 1);
    }

    void add(List<? extends @Nullable Object> cells) throws IOException {
        if (rows == Worksheet.MAX_ROWS || cells.size() > Worksheet.MAX_COLS) {
            throw new Fault(
                    "--output: a sheet holds 1,048,576 rows of 16,384 columns, and there are more. Write .csv instead.");
        }
        for (int column = 0; column < cells.size(); column++) {
            Object cell = cells.get(column);
            if (cell instanceof Number number) {
                sheet.value(rows, column, number);
            } else if (cell instanceof String text && !text.isEmpty()) {
                if (text.length() > LONGEST_CELL) {
                    throw new Fault("--output: row " + (rows + 1)
                            + " has a cell of over 32,767 characters, which a sheet cannot hold. Write .csv instead.");
                }
                sheet.inlineString(
                        rows,
                        column,
                        ESCAPED.matcher(text)
                                .replaceAll(found -> String.format(
                                        "_x%04X_", (int) found.group().charAt(0))));
            }
        }
        if (++rows % ROWS_AT_ONCE == 0) {
            sheet.flush();
        }
    }

    void finish() throws IOException {
        workbook.finish();
    }
}

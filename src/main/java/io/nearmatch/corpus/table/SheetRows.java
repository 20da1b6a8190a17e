package io.nearmatch.corpus.table;

import io.nearmatch.core.Refusal;
import io.nearmatch.core.Work;
import io.nearmatch.corpus.file.Doubts;
import io.nearmatch.corpus.file.Doubts.Harm;
import io.nearmatch.corpus.file.Sidecar;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ExcelReaderException;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** The rows of one sheet of an .xlsx workbook, with each cell as it is shown. */
final class SheetRows implements FileRows {
    /** How a workbook writes a character that XML does not allow. */
    private static final Pattern ESCAPE = Pattern.compile("_x(00\\p{XDigit}{2})_");

    private final Iterator<Row> rows;
    private final ShownNumbers numbers;
    private final Doubts doubts;
    private long number;

    private SheetRows(ReadableWorkbook workbook, Sheet sheet, Doubts doubts) throws IOException {
        this.rows = sheet.openStream().iterator();
        this.numbers = new ShownNumbers(workbook.isDate1904());
        this.doubts = doubts;
    }

    static Table read(byte[] file, Sidecar settings, Doubts doubts) throws IOException {
        Work work = WorkbookArchive.withinHeap();
        WorkbookArchive.check(file, work);
        try (ReadableWorkbook workbook = open(file)) {
            FileRows rows = new SheetRows(workbook, sheet(workbook, settings.sheet(), doubts), doubts);
            return Tables.collect(rows, settings, doubts, work);
        } catch (Refusal refusal) {
            throw refusal;
        } catch (LinkageError trimmedRuntime) {
            throw new IOException(
                    "its formats need the module java.desktop, which this Java runtime lacks. Save it as .csv",
                    trimmedRuntime);
        } catch (RuntimeException malformed) {
            throw new IOException(
                    "it is no workbook that can be read ("
                            + String.valueOf(malformed.getMessage()).replace('\n', ' ')
                            + "). Save it again as an ordinary .xlsx, or as .csv",
                    malformed);
        }
    }

    /** The library needs styles in order to read formats, and some programs write none. */
    private static ReadableWorkbook open(byte[] file) throws IOException {
        try {
            return new ReadableWorkbook(new ByteArrayInputStream(file), new ReadingOptions(true, true));
        } catch (ExcelReaderException noStyles) {
            return new ReadableWorkbook(new ByteArrayInputStream(file), new ReadingOptions(false, true));
        }
    }

    private static Sheet sheet(ReadableWorkbook workbook, Sidecar.@Nullable Selector declared, Doubts doubts)
            throws IOException {
        List<Sheet> all = workbook.getSheets().toList();
        List<Sheet> shown = all.stream()
                .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                .toList();
        if (declared != null) {
            String name = declared.name();
            return (name == null
                            ? shown.stream().skip(declared.number() - 1L)
                            : all.stream()
                                    .filter(sheet -> sheet.getName().strip().equalsIgnoreCase(name.strip())))
                    .findFirst()
                    .orElseThrow(() -> Refusal.unknown(
                            "sheet",
                            name == null ? String.valueOf(declared.number()) : name,
                            all.stream().map(Sheet::getName).toList()));
        }
        Sheet first = shown.isEmpty() ? workbook.getFirstSheet() : shown.get(0);
        for (Sheet other : shown) {
            if (!other.equals(first) && hasRows(other)) {
                doubts.warn(
                        hasRows(first) ? Harm.GUESSED : Harm.MISREAD,
                        "only its first sheet, " + Refusal.quote(first.getName()) + ", is read. For another, "
                                + doubts.setting("sheet", other.getName()) + ".");
                break;
            }
        }
        return first;
    }

    private static boolean hasRows(Sheet sheet) throws IOException {
        try (Stream<Row> rows = sheet.openStream()) {
            return rows.anyMatch(row -> row.getFirstNonEmptyCell().isPresent());
        } catch (RuntimeException chartOrDamaged) {
            return false;
        }
    }

    @Override
    public @Nullable FileRow next() {
        while (rows.hasNext()) {
            Row row = rows.next();
            // A program may leave the numbers of rows out.
            number = Math.max(number + 1, row.getRowNum());
            List<String> cells = new ArrayList<>();
            for (Cell cell : row) {
                String shown = cell == null ? "" : shown(cell);
                while (!shown.isEmpty() && cells.size() <= cell.getColumnIndex()) {
                    cells.add(cells.size() == cell.getColumnIndex() ? shown : "");
                }
            }
            FileRow read = new FileRow(number, cells);
            if (read.filled() > 0) {
                return read;
            }
        }
        return null;
    }

    @Override
    public boolean isGrid() {
        return true;
    }

    private String shown(Cell cell) {
        Object value = cell.getValue();
        if (value instanceof BigDecimal amount) {
            return numbers.shown(amount, cell.getDataFormatId(), cell.getDataFormatString());
        }
        if (value instanceof Boolean truth) {
            return truth ? "TRUE" : "FALSE";
        }
        if (cell.getType() == CellType.FORMULA && cell.getRawValue() == null) {
            doubts.warn(
                    Harm.MISREAD,
                    "a formula such as that in " + cell.getAddress() + " has no saved result, and is read as an empty"
                            + " cell. Open the file in a spreadsheet and save it again.");
        }
        String text = value == null ? "" : value.toString();
        return text.contains("_x00") ? unescaped(text) : text;
    }

    private static String unescaped(String text) {
        return ESCAPE.matcher(text)
                .replaceAll(
                        escape -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16))))
                .replace("\r\n", "\n");
    }
}

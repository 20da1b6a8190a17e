package io.nearmatch.corpus.table;

import io.nearmatch.core.Refusal;
import io.nearmatch.core.Work;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Cells end to end in one string, which takes a fifth of the memory of a string each. A row's empty tail takes none. */
final class PackedRows {
    private final String text;
    private final int[] cellStarts;
    private final int[] firstCells;
    private final int[] widths;
    private final int[] numbers;

    private PackedRows(String text, int[] cellStarts, int[] firstCells, int[] widths, int[] numbers) {
        this.text = text;
        this.cellStarts = cellStarts;
        this.firstCells = firstCells;
        this.widths = widths;
        this.numbers = numbers;
    }

    int size() {
        return widths.length;
    }

    int widest() {
        return IntStream.of(widths).max().orElse(0);
    }

    int number(int row) {
        return numbers[row];
    }

    String cell(int row, int column) {
        int cell = firstCells[row] + column;
        return column < widths[row] ? text.substring(cellStarts[cell], cellStarts[cell + 1]) : "";
    }

    PackedRows select(int[] rows) {
        return new PackedRows(text, cellStarts, select(firstCells, rows), select(widths, rows), select(numbers, rows));
    }

    private static int[] select(int[] values, int[] rows) {
        return IntStream.of(rows).map(row -> values[row]).toArray();
    }

    static final class Packer {
        private static final int FIRST_ROOM = 16;
        private static final int LONGEST_TEXT = Integer.MAX_VALUE / 2 - 64;

        /** Two bytes a character, in a builder that may be half empty, and in the string that is made of it. */
        private static final int PEAK_BYTES_PER_CHARACTER = 6;

        private final Work work;
        private final StringBuilder text = new StringBuilder();
        private int[] cellStarts;
        private int[] firstCells;
        private int[] widths;
        private int[] numbers;
        private int cells;
        private int size;

        Packer(Work work) {
            this.work = work;
            this.cellStarts = work.ints(FIRST_ROOM);
            this.firstCells = work.ints(FIRST_ROOM);
            this.widths = work.ints(FIRST_ROOM);
            this.numbers = work.ints(FIRST_ROOM);
        }

        void add(long number, List<? extends @Nullable String> row) {
            int width = row.size();
            while (width > 0 && orEmpty(row.get(width - 1)).isEmpty()) {
                width--;
            }
            if (size == widths.length) {
                resizeRows(2L * size);
            }
            if ((long) cells + width >= cellStarts.length) {
                cellStarts = work.resize(cellStarts, 2L * cells + width + 1);
            }
            firstCells[size] = cells;
            widths[size] = width;
            numbers[size++] = (int) number;
            for (int column = 0; column < width; column++) {
                String cell = orEmpty(row.get(column));
                if (cell.length() > LONGEST_TEXT - text.length()) {
                    throw Refusal.tooExpensive("it has over a billion characters. Split it.");
                }
                work.reserve((long) PEAK_BYTES_PER_CHARACTER * cell.length());
                work.tick(cell.length());
                cellStarts[++cells] = text.append(cell).length();
            }
            work.tick(1L + row.size());
        }

        PackedRows pack() {
            resizeRows(size);
            cellStarts = work.resize(cellStarts, cells + 1L);
            work.release((long) (PEAK_BYTES_PER_CHARACTER - Character.BYTES) * text.length());
            return new PackedRows(text.toString(), cellStarts, firstCells, widths, numbers);
        }

        private void resizeRows(long length) {
            firstCells = work.resize(firstCells, length);
            widths = work.resize(widths, length);
            numbers = work.resize(numbers, length);
        }

        private static String orEmpty(@Nullable String cell) {
            return cell == null ? "" : cell;
        }
    }
}

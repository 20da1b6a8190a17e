package io.nearmatch.core.link.rows;

import io.nearmatch.core.IntTable;
import io.nearmatch.core.Refusal;
import io.nearmatch.core.Work;
import io.nearmatch.core.text.fold.Folding;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** One column of the tables, one below the other, as numbers of its distinct folded texts. */
final class FoldedColumn {
    private static final int BYTES_PER_TEXT = 32;
    private static final int LONGEST_AMOUNT = 15;

    final int[] cells;
    final List<int[]> texts = new ArrayList<>();

    /** By text: the hash of all its symbols. */
    long[] hashes;

    /** By text: the largest decimal number that folds to it, as its bits, or 0. */
    int[] amounts;

    FoldedColumn(List<Cells> tables, int column, Folding folding, Work work) {
        this.cells = work.ints(tables.stream().mapToLong(Cells::rows).sum());
        this.hashes = work.longs(0);
        this.amounts = work.ints(0);
        try (Work.Scope scratch = work.scope()) {
            IntTable known = IntTable.ofHashes(0, scratch);
            int at = 0;
            for (Cells table : tables) {
                for (int row = 0; row < table.rows(); row++) {
                    String cell = table.cell(row, column);
                    int[] text;
                    try (Work.Scope folded = work.scope()) {
                        text = folding.fold(cell, folded);
                    } catch (Refusal refusal) {
                        throw refusal.at(table.place(row, column));
                    }
                    cells[at++] = text.length == 0 ? Rows.EMPTY : number(text, cell, known, scratch, work);
                    work.tick(50 + 10L * text.length);
                }
            }
        }
    }

    private int number(int[] text, String cell, IntTable known, Work scratch, Work work) {
        long hash = 0;
        for (int symbol : text) {
            hash = IntTable.extend(hash, symbol);
        }
        int number = known.putIfAbsent(hash, other -> Arrays.equals(texts.get(other), text), texts.size(), scratch);
        if (number == texts.size()) {
            work.reserve(BYTES_PER_TEXT + (long) Integer.BYTES * text.length);
            texts.add(text);
            if (number == hashes.length) {
                hashes = work.resize(hashes, 2L * number + 1);
                amounts = work.resize(amounts, hashes.length);
            }
            for (int symbol : text) {
                hashes[number] = Hashes.mix(hashes[number], symbol);
            }
        }
        amounts[number] = Math.max(amounts[number], Float.floatToIntBits(amount(cell)));
        return number;
    }

    /** The value of a cell such as 1,299.50 or $20, whose point folding drops. Otherwise 0. */
    private static float amount(String cell) {
        if (cell.length() > LONGEST_AMOUNT) {
            return 0;
        }
        double digits = 0;
        double scale = 0;
        for (int at = 0; at < cell.length(); at++) {
            char c = cell.charAt(at);
            if (c >= '0' && c <= '9') {
                digits = 10 * digits + c - '0';
                scale *= 10;
            } else if (scale == 0 && (c == '.' || c == ',' && cell.length() - at <= 3)) {
                scale = 1;
            } else if (c != ',' && Character.getType(c) != Character.CURRENCY_SYMBOL) {
                return 0;
            }
        }
        return (float) (digits / Math.max(1, scale));
    }
}

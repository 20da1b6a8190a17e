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

    final int[] cells;
    final List<int[]> texts = new ArrayList<>();

    /** By text: the hash of all its symbols. */
    long[] hashes;

    FoldedColumn(List<Cells> tables, int column, Folding folding, Work work) {
        this.cells = work.ints(tables.stream().mapToLong(Cells::rows).sum());
        this.hashes = work.longs(0);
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
                    cells[at++] = text.length == 0 ? Rows.EMPTY : number(text, known, scratch, work);
                    work.tick(50 + 10L * text.length);
                }
            }
        }
    }

    private int number(int[] text, IntTable known, Work scratch, Work work) {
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
            }
            for (int symbol : text) {
                hashes[number] = Hashes.mix(hashes[number], symbol);
            }
        }
        return number;
    }
}

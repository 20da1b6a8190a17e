package io.nearmatch.core.link.rows;

import io.nearmatch.core.Parallel;
import io.nearmatch.core.Work;
import java.util.Arrays;

/**
 * Each row as a unit vector of trigrams, whichever columns they are in.
 *
 * <p>A trigram weighs by its rarity. A cell is divided by the square root of its length as a vector, so that a long
 * description counts for more than a name, but does not drown it. Only the scales are stored.
 */
public final class RowVectors {
    private static final int ROWS_PER_PART = 1024;

    private final Rows rows;
    private final IntLists trigrams;
    private final int[] columns;
    private final float[] rarities;
    private final float[] valueScales;
    private final float[] rowScales;

    public RowVectors(Rows rows, Work work) {
        Values values = rows.values();
        this.rows = rows;
        this.trigrams = values.trigrams();
        this.columns = rows.tellingColumns();
        this.rarities = rows.rarities(trigrams, values.trigramCount(), work);
        this.valueScales = work.floats(values.size());
        for (int value = 0; value < values.size(); value++) {
            double squares = 0;
            for (int at = trigrams.start(value); at < trigrams.end(value); at++) {
                squares += rarities[trigrams.item(at)] * rarities[trigrams.item(at)];
            }
            valueScales[value] = (float) (1 / Math.sqrt(Math.sqrt(squares)));
            work.tick(10 + trigrams.length(value));
        }
        this.rowScales = work.floats(rows.size());
        Arrays.fill(rowScales, 1);
        try (Work.Scope scratch = work.scope()) {
            Parallel.ranges(rows.size(), ROWS_PER_PART, scratch, Sum::new, (sum, from, to) -> {
                for (int row = from; row < to; row++) {
                    sum.set(row);
                    float square = sum.dot(row);
                    rowScales[row] = square == 0 ? 0 : (float) (1 / Math.sqrt(square));
                }
            });
        }
    }

    public Rows rows() {
        return rows;
    }

    /** What makes a row's vector a unit one. Rows that say more have less. */
    public float scale(int row) {
        return rowScales[row];
    }

    /** One worker's sum of rows, spread out so that its product with a row takes one pass over that row. */
    public final class Sum {
        /** Each weight times its trigram's rarity, which the other side of a product then need not look up. */
        private final float[] weights;

        private final int[] present;
        private final Work work;
        private int size;

        public Sum(Work work) {
            this.weights = work.floats(rarities.length);
            this.present = work.ints(rarities.length);
            this.work = work;
        }

        /** Makes it this row alone. */
        public void set(int row) {
            clear();
            add(row, 1);
        }

        public void clear() {
            while (size > 0) {
                weights[present[--size]] = 0;
            }
        }

        public void add(int row, int times) {
            for (int column : columns) {
                int value = rows.value(row, column);
                if (value != Rows.EMPTY) {
                    float scale = times * rowScales[row] * valueScales[value];
                    for (int at = trigrams.start(value); at < trigrams.end(value); at++) {
                        int trigram = trigrams.item(at);
                        if (weights[trigram] == 0) {
                            present[size++] = trigram;
                        }
                        weights[trigram] += scale * rarities[trigram] * rarities[trigram];
                    }
                    work.tick(10 + 3L * trigrams.length(value));
                }
            }
        }

        /** The cosine, if the sum is of one row. */
        public float dot(int row) {
            float dot = 0;
            int steps = 0;
            for (int column : columns) {
                int value = rows.value(row, column);
                if (value != Rows.EMPTY) {
                    float cell = 0;
                    for (int at = trigrams.start(value), end = trigrams.end(value); at < end; at++) {
                        cell += weights[trigrams.item(at)];
                    }
                    dot += cell * valueScales[value];
                    steps += 20 + trigrams.length(value);
                }
            }
            work.tick(steps);
            return dot * rowScales[row];
        }

        /** The number of its trigrams. */
        public int size() {
            return size;
        }

        public int trigram(int index) {
            return present[index];
        }

        /** About what a row gains in {@link #dot}, before its scale, by having the trigram. */
        public float weight(int trigram) {
            return weights[trigram];
        }
    }
}

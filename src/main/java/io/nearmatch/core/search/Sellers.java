package io.nearmatch.core.search;

import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Costs;
import io.nearmatch.core.cost.SubstitutionRows;
import io.nearmatch.core.text.Symbols;

/** Sellers's table (1980), where a match may start anywhere, cut off below the last cell within the bound. */
public final class Sellers implements SearchEngine {
    // From the search cases of the benchmark's auto grid.
    private static final double NANOS_TO_START = 1000;
    private static final double NANOS_PER_COLUMN = 6;
    private static final double NANOS_PER_CELL = 2;
    private static final double ROWS_PER_EDIT = 1.5;

    @Override
    public String name() {
        return "sellers";
    }

    @Override
    public String description() {
        return "Fills the edit table along the text, as deep as the bound allows. Serves every metric.";
    }

    @Override
    public boolean supports(SearchJob job) {
        return true;
    }

    @Override
    public double estimate(SearchJob job) {
        return NANOS_TO_START + job.haystack().length() * nanosPerSymbol(job.needle());
    }

    static double nanosPerSymbol(Needle needle) {
        double typicalEdit = Math.min(Costs.UNIT, needle.costs().cheapestInsert());
        return NANOS_PER_COLUMN
                + NANOS_PER_CELL * Math.min(needle.length(), 1 + ROWS_PER_EDIT * needle.bound() / typicalEdit);
    }

    @Override
    public void search(Haystack haystack, Needle needle, Ends ends, Work work) {
        haystack.scanAll(new Table(haystack.symbols(), needle, ends, work), work);
    }

    static final class Table implements Haystack.Scanner {
        private final Symbols text;
        private final int[] pattern;
        private final Costs costs;
        private final long bound;
        private final Ends ends;
        private final Work work;
        private final SubstitutionRows substitutions;
        private final long[] inserts;
        private long[] column;
        private long[] previous;
        private long[] earlier;

        // The deepest cell within the bound, in the latest column and the one before it.
        private int depth;
        private int previousDepth;

        Table(Symbols text, Needle needle, Ends ends, Work work) {
            this.text = text;
            this.pattern = needle.symbols();
            this.costs = needle.costs();
            this.bound = needle.bound();
            this.ends = ends;
            this.work = work;
            this.substitutions = new SubstitutionRows(pattern, costs, work);
            this.inserts = work.longs(pattern.length);
            for (int j = 0; j < pattern.length; j++) {
                inserts[j] = costs.insertAt(pattern, j);
                work.tick(2);
            }
            this.column = work.longs(pattern.length + 2L);
            this.previous = work.longs(column.length);
            this.earlier = work.longs(column.length);
        }

        @Override
        public void scan(int from, int firstEnd, int to) {
            depth = finishColumn(0);
            previousDepth = -2;
            int before = Costs.START;
            for (int i = from; i < to && !ends.isSettled(); i++) {
                int symbol = text.at(i);
                advance(before, symbol);
                if (depth == pattern.length && i + 1 >= firstEnd) {
                    ends.accept(i + 1, column[depth]);
                }
                before = symbol;
            }
        }

        private void advance(int before, int symbol) {
            long[] next = earlier;
            long[] left = column;
            long[] farLeft = previous;
            earlier = farLeft;
            previous = left;
            column = next;
            int swapsReach = costs.hasSwaps() ? previousDepth + 2 : 0;
            int reach = Math.min(pattern.length, Math.max(depth + 1, swapsReach));
            long[] substitute = substitutions.row(symbol, reach);
            long delete = costs.delete(before, symbol);
            long value = 0;
            for (int j = 1; j <= reach; j++) {
                long best = Math.min(Costs.NEVER, Math.min(left[j - 1] + substitute[j - 1], left[j] + delete));
                if (j <= swapsReach && j > 1 && symbol == pattern[j - 2] && before == pattern[j - 1]) {
                    best = Math.min(best, farLeft[j - 2] + costs.transpose());
                }
                value = Math.min(best, value + inserts[j - 1]);
                next[j] = value;
            }
            previousDepth = depth;
            depth = finishColumn(reach);
            work.fill(Math.max(reach, depth));
            work.tick(5 + 2L * Math.max(reach, depth));
        }

        /** Runs on down by insertions, seals the column, and returns its deepest cell within the bound. */
        private int finishColumn(int filled) {
            int j = filled;
            while (j < pattern.length && column[j] + inserts[j] <= bound) {
                column[j + 1] = column[j] + inserts[j];
                j++;
            }
            column[j + 1] = Costs.NEVER;
            while (column[j] > bound) {
                j--;
            }
            return j;
        }
    }
}

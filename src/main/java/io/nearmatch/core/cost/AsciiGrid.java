package io.nearmatch.core.cost;

import java.util.function.IntBinaryOperator;

/** A built-in table with its ASCII prices worked out in advance, and folded for case if asked. */
final class AsciiGrid implements CostTable {
    static final int SIZE = 128;

    private final CostTable table;
    private final int[] substitutions;
    private final int[] insertions;
    private final int[] deletions;

    /** The table's ASCII prices must all be finite. */
    AsciiGrid(CostTable table, boolean ignoreCase) {
        this.table = table;
        this.substitutions = grid((a, b) -> a == b ? 0 : Math.toIntExact(table.substitute(a, b)), ignoreCase);
        this.insertions = grid((a, b) -> Math.toIntExact(table.insert(a, b)), ignoreCase);
        this.deletions = grid((a, b) -> Math.toIntExact(table.delete(a, b)), ignoreCase);
    }

    /** Of the entries that collide when case is ignored, the cheapest holds. */
    private static int[] grid(IntBinaryOperator price, boolean ignoreCase) {
        int[] grid = new int[SIZE * SIZE];
        for (int a = 0; a < SIZE; a++) {
            for (int b = 0; b < SIZE; b++) {
                int cost = price.applyAsInt(a, b);
                if (ignoreCase) {
                    for (int first : new int[] {Character.toLowerCase(a), Character.toUpperCase(a)}) {
                        for (int second : new int[] {Character.toLowerCase(b), Character.toUpperCase(b)}) {
                            cost = Math.min(cost, price.applyAsInt(first, second));
                        }
                    }
                }
                grid[a * SIZE + b] = cost;
            }
        }
        return grid;
    }

    static boolean inGrid(int a, int b) {
        return ((a | b) & -SIZE) == 0;
    }

    @Override
    public long substitute(int text, int pattern) {
        return inGrid(text, pattern) ? substitutions[text * SIZE + pattern] : table.substitute(text, pattern);
    }

    @Override
    public long insert(int previous, int symbol) {
        return inGrid(previous, symbol) ? insertions[previous * SIZE + symbol] : table.insert(previous, symbol);
    }

    @Override
    public long delete(int previous, int symbol) {
        return inGrid(previous, symbol) ? deletions[previous * SIZE + symbol] : table.delete(previous, symbol);
    }

    @Override
    public boolean hasUniformGaps() {
        return table.hasUniformGaps();
    }

    @Override
    public int[] asciiSubstitutions() {
        return substitutions;
    }

    @Override
    public long transpose() {
        return table.transpose();
    }

    @Override
    public long standardGap(int patternLength) {
        return table.standardGap(patternLength);
    }

    @Override
    public long cheapestSubstitute() {
        return table.cheapestSubstitute();
    }

    @Override
    public long cheapestInsert(long standardGap) {
        return table.cheapestInsert(standardGap);
    }

    @Override
    public long cheapestDelete(long standardGap) {
        return table.cheapestDelete(standardGap);
    }
}

package io.nearmatch.core.cost;

import java.util.List;

/** Kim's keyboard metric: a substitution costs in proportion to the distance between keys on a US keyboard. */
final class KeyboardTable implements CostTable {
    private static final double COST_OF_ONE_KEY = 108.4;
    private static final List<String> ROWS = List.of("`1234567890-=", "qwertyuiop[]\\", "asdfghjkl;'", "zxcvbnm,./");
    private static final List<String> SHIFTED_ROWS =
            List.of("~!@#$%^&*()_+", "QWERTYUIOP{}|", "ASDFGHJKL:\"", "ZXCVBNM<>?");

    record Key(int row, int column) {}

    private final Key[] keys = new Key[128];

    KeyboardTable() {
        for (int row = 0; row < ROWS.size(); row++) {
            for (int column = 0; column < ROWS.get(row).length(); column++) {
                Key key = new Key(row, column);
                keys[ROWS.get(row).charAt(column)] = key;
                keys[SHIFTED_ROWS.get(row).charAt(column)] = key;
            }
        }
    }

    @Override
    public long substitute(int text, int pattern) {
        if (text >= keys.length || pattern >= keys.length || keys[text] == null || keys[pattern] == null) {
            return Costs.UNIT;
        }
        int rows = keys[text].row() - keys[pattern].row();
        int columns = keys[text].column() - keys[pattern].column();
        return Math.round(COST_OF_ONE_KEY * Math.max(1, Math.sqrt(rows * rows + columns * columns)));
    }

    @Override
    public long standardGap(int patternLength) {
        return KimGap.of(patternLength);
    }

    @Override
    public long cheapestSubstitute() {
        return Math.round(COST_OF_ONE_KEY);
    }
}

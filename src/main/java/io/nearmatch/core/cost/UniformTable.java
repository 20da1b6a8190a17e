package io.nearmatch.core.cost;

/** Prices that do not depend on the symbols. */
record UniformTable(long substitution, long gap, long transpose) implements CostTable {
    @Override
    public long substitute(int text, int pattern) {
        return substitution;
    }

    @Override
    public boolean hasUniformSubstitutions() {
        return true;
    }

    @Override
    public long standardGap(int patternLength) {
        return gap;
    }

    @Override
    public long cheapestSubstitute() {
        return substitution;
    }
}

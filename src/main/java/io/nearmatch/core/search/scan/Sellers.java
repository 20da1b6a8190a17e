package io.nearmatch.core.search.scan;

import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Costs;
import io.nearmatch.core.search.Haystack;
import io.nearmatch.core.search.Needle;
import io.nearmatch.core.search.SearchEngine;
import io.nearmatch.core.search.SearchJob;
import io.nearmatch.core.search.SearchTimings;
import io.nearmatch.core.text.Symbols;

/** Sellers's table (1980), where a match may start anywhere, cut off below the last cell within the bound. */
public final class Sellers implements SearchEngine {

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
        return SearchTimings.SELLERS_START + job.haystack().length() * nanosPerSymbol(job.needle());
    }

    static double nanosPerSymbol(Needle needle) {
        double typicalEdit = Math.min(Costs.UNIT, needle.costs().cheapestInsert());
        return SearchTimings.SELLERS_COLUMN
                + SearchTimings.SELLERS_CELL
                        * Math.min(
                                needle.length(),
                                1 + SearchTimings.SELLERS_ROWS_PER_EDIT * needle.bound() / typicalEdit);
    }

    @Override
    public void search(Haystack haystack, Needle needle, Ends ends, Work work) {
        new RangeScan(
                        haystack,
                        needle,
                        nanosPerSymbol(needle),
                        (text, sink, own) -> new Verifier(text, needle, sink, own))
                .all(ends, work);
    }

    static final class Verifier implements Haystack.Scanner {
        private final Symbols text;
        private final Costs costs;
        private final Ends ends;
        private final EditColumn column;

        Verifier(Symbols text, Needle needle, Ends ends, Work work) {
            this.text = text;
            this.costs = needle.costs();
            this.ends = ends;
            this.column = new EditColumn(needle, 0, needle.length(), false, work);
        }

        @Override
        public void scan(int from, int firstEnd, int to) {
            column.restart(0);
            int before = Costs.START;
            for (int i = from; i < to && !ends.isSettled(); i++) {
                int symbol = text.at(i);
                column.advance(symbol, costs.delete(before, symbol), 0);
                if (column.hasMatch() && i + 1 >= firstEnd) {
                    ends.accept(i + 1, column.distance());
                }
                before = symbol;
            }
        }
    }
}

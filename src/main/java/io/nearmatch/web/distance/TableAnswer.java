package io.nearmatch.web.distance;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.nearmatch.core.Views;
import io.nearmatch.core.cost.Costs;
import io.nearmatch.core.cost.Thousandths;
import io.nearmatch.core.distance.CellTrace;
import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The fields that {@code table} adds to an answer. */
record TableAnswer(
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable ComparedPair compared,

        @Schema(
                description =
                        "If asked for, matched or not: a row for each prefix of the compared text, the empty one first,"
                                + " with a cell for each prefix of the pattern. A cell is what the engine wrote there, or null"
                                + " where it wrote nothing. " + TableAnswer.INFINITE + " stands for infinity.")
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable
        List<List<@Nullable BigDecimal>> table) {
    static final TableAnswer NONE = new TableAnswer(null, null);

    /** JSON has no infinity, and null is taken. This is above every real cell, so cells still compare rightly. */
    static final int INFINITE = 1_000_000_000;

    @Schema(description = "With a table: the strings after folding, which label its axes.")
    record ComparedPair(
            @Schema(description = "A code point for each row after the first.")
            String text,

            @Schema(description = "A code point for each column after the first.")
            String pattern) {}

    static TableAnswer of(CellTrace trace) {
        return new TableAnswer(
                new ComparedPair(trace.text(), trace.pattern()), Views.of(trace.rows(), row -> row(trace, row)));
    }

    private static List<@Nullable BigDecimal> row(CellTrace trace, int row) {
        List<@Nullable BigDecimal> cells = new ArrayList<>(trace.columns());
        for (int column = 0; column < trace.columns(); column++) {
            long cell = trace.at(row, column);
            cells.add(cell == CellTrace.UNWRITTEN ? null : decimal(cell));
        }
        return cells;
    }

    private static BigDecimal decimal(long cell) {
        return cell >= Costs.NEVER ? BigDecimal.valueOf(INFINITE) : Thousandths.toDecimal(cell);
    }
}

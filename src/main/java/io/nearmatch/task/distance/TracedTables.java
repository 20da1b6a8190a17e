package io.nearmatch.task.distance;

import io.nearmatch.api.answers.DistanceAnswers.ComparedPair;
import io.nearmatch.api.answers.DistanceAnswers.TableAnswer;
import io.nearmatch.core.Views;
import io.nearmatch.core.cost.Costs;
import io.nearmatch.core.cost.Thousandths;
import io.nearmatch.core.distance.CellTrace;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns the cells that an engine wrote into the fields that {@code table} adds to an answer. */
final class TracedTables {

    static final TableAnswer NONE = new TableAnswer(null, null);

    /** JSON has no infinity, and null is taken. This is above every real cell, so cells still compare rightly. */
    private static final int INFINITE = 1_000_000_000;

    private TracedTables() {}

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

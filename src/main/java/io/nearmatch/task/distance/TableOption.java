package io.nearmatch.task.distance;

import io.nearmatch.core.Refusal;
import io.nearmatch.core.cost.CostModel;
import io.nearmatch.core.cost.Measure;
import io.nearmatch.core.cost.Score;
import io.nearmatch.core.distance.CellTrace;
import io.nearmatch.json.schema.Doc;
import org.jspecify.annotations.Nullable;

/** Whether a single pair's answer comes with the engine's table. */
record TableOption(
        @Doc("Whether to add the cells that the engine wrote, for strings of up to " + CellTrace.LONGEST
                + " characters after folding. Served by wagner-fischer, diagonal, diagonal-skipping,"
                + " diagonal-skipping-checked and diagonal-band; auto picks one of them.")
        @Nullable
        Boolean table) {
    static final TableOption NONE = new TableOption(null);

    boolean isWanted(Measure measure) {
        boolean wanted = Boolean.TRUE.equals(table);
        if (wanted && measure instanceof Score) {
            throw new Refusal(
                    Refusal.Reason.UNSUPPORTED_BY_ALGORITHM,
                    "table: " + measure.metricName() + " is a score, and no engine fills a table for it."
                            + " Leave table out, or use an edit metric such as osa.");
        }
        if (wanted && measure instanceof CostModel model && model.isPartial()) {
            throw new Refusal(
                    Refusal.Reason.UNSUPPORTED_BY_ALGORITHM,
                    "table: no engine shows its table for a prefix or a part. Leave table or match out.");
        }
        return wanted;
    }
}

package io.nearmatch.core.distance;

import io.nearmatch.core.Work;
import org.jspecify.annotations.Nullable;

/** An engine that can show the cells that it writes, and so serves {@code table}. */
public interface TracingEngine extends DistanceEngine {
    /** With a trace, the comparer is for that trace's pair alone. */
    Comparer open(CellStats stats, @Nullable CellTrace trace, Work work);

    @Override
    default Comparer open(CellStats stats, Work work) {
        return open(stats, null, work);
    }
}

package io.nearmatch.core.link;

import io.nearmatch.core.Engine;
import io.nearmatch.core.Work;
import io.nearmatch.core.link.rows.Rows;
import java.util.List;

/** Groups the rows of one table. */
public interface DedupeEngine extends Engine<DedupeEngine.DedupeJob> {
    String TASK = "dedupe";

    record DedupeJob(Rows rows, double minConfidence) {}

    /** Two or more of the caller's rows in rising order, and the one that stands for them. */
    record Group(List<Integer> rows, int keep, double confidence) {}

    /** The groups by their first rows. */
    List<Group> dedupe(DedupeJob job, Work work);
}

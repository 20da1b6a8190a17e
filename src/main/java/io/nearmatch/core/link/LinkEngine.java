package io.nearmatch.core.link;

import io.nearmatch.core.Engine;
import io.nearmatch.core.Work;
import io.nearmatch.core.link.rows.Rows;

/** Links the rows of two tables. */
public interface LinkEngine extends Engine<LinkEngine.LinkJob> {
    String TASK = "link";

    /** Under {@code manyToOne} a right row may have any number of links. */
    record LinkJob(Rows rows, boolean manyToOne, double minConfidence) {}

    RowLinks link(LinkJob job, Work work);
}

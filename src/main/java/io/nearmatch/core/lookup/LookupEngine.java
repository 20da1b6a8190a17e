package io.nearmatch.core.lookup;

import io.nearmatch.core.Engine;
import io.nearmatch.core.Work;

public interface LookupEngine extends Engine<LookupJob> {
    String TASK = "lookup";

    /** Builds whatever the engine keeps between one job's patterns. */
    default void prepare(Dictionary dictionary, Work work) {}

    /** Has every entry that may be among the nearest examined or offered, once. */
    void find(Dictionary dictionary, Nearest nearest, Work work);
}

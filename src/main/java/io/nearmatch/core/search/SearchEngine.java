package io.nearmatch.core.search;

import io.nearmatch.core.Engine;
import io.nearmatch.core.Work;

public interface SearchEngine extends Engine<SearchJob> {
    String TASK = "search";

    /** Reports, by rising end, every end where a span is within the bound, with its smallest distance. */
    void search(Haystack haystack, Needle needle, Ends ends, Work work);

    interface Ends {
        void accept(int end, long distance);

        /** Ends at a greater distance can no longer change the answer, and need not be reported. It only ever falls. */
        long ceiling();

        default boolean isSettled() {
            return ceiling() < 0;
        }
    }
}

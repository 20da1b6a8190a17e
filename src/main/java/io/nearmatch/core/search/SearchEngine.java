package io.nearmatch.core.search;

import io.nearmatch.core.Engine;
import io.nearmatch.core.Work;
import java.util.List;
import java.util.function.ToDoubleFunction;

public interface SearchEngine extends Engine<SearchJob> {
    String TASK = "search";

    /** Reports, by rising end, every end where a span is within the bound, with its smallest distance. */
    void search(Haystack haystack, Needle needle, Ends ends, Work work);

    /**
     * Starts on a job's needles. An engine that shares work between them overrides this.
     *
     * @param patience the nanoseconds after which a needle had better be given up; infinite if it must not be
     */
    default BatchScan open(Haystack haystack, List<Needle> needles, ToDoubleFunction<Needle> patience, Work work) {
        return (index, ends, scratch) -> {
            search(haystack, needles.get(index), ends, scratch);
            return true;
        };
    }

    interface BatchScan {
        /**
         * Does the work that needles share, from this one on. Indexes must rise from call to call.
         *
         * @return up to which needle they can now be searched, in any order and by several workers; a pattern's two
         *     strands stay together
         */
        default int prepare(int index) {
            return Integer.MAX_VALUE;
        }

        /** Searches for one needle. Returns false, with nothing reported, if it was given up. */
        boolean search(int index, Ends ends, Work work);

        /** Gives back the memory that the needles shared. */
        default void close() {}
    }

    interface Ends {
        void accept(int end, long distance);

        /** Ends at a greater distance can no longer change the answer, and need not be reported. It only ever falls. */
        default long ceiling() {
            return Long.MAX_VALUE;
        }

        default boolean isSettled() {
            return ceiling() < 0;
        }
    }
}

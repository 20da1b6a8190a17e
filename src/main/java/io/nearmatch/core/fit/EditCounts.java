package io.nearmatch.core.fit;

import io.nearmatch.core.Work;
import io.nearmatch.core.distance.EditStep;
import java.util.HashMap;
import java.util.Map;

/** How often each symbol was meant, and what became of it. */
final class EditCounts {
    /** The missing side of a gap. */
    static final int NOTHING = -1;

    private static final int BYTES_PER_COUNT = 96;

    /** A match is an edit of a symbol to itself. */
    record SymbolEdit(int meant, int read) implements Comparable<SymbolEdit> {
        @Override
        public int compareTo(SymbolEdit other) {
            return meant != other.meant ? Integer.compare(meant, other.meant) : Integer.compare(read, other.read);
        }
    }

    final Map<SymbolEdit, Integer> edits = new HashMap<>();
    private final Work work;
    int swaps;

    EditCounts(Work work) {
        this.work = work;
    }

    void add(EditStep step) {
        switch (step.op()) {
            case SUBSTITUTE -> add(step.text().codePointAt(0), step.pattern().codePointAt(0));
            case INSERT -> add(NOTHING, step.pattern().codePointAt(0));
            case DELETE -> add(step.text().codePointAt(0), NOTHING);
            default -> {
                swaps += step.op() == EditStep.Op.TRANSPOSE ? 1 : 0;
                step.text().codePoints().forEach(symbol -> add(symbol, symbol));
            }
        }
    }

    private void add(int meant, int read) {
        if (edits.merge(new SymbolEdit(meant, read), 1, Integer::sum) == 1) {
            work.reserve(BYTES_PER_COUNT);
        }
        work.tick(30);
    }
}

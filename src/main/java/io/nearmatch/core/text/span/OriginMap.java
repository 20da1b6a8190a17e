package io.nearmatch.core.text.span;

import io.nearmatch.core.Work;

/**
 * Where each folded symbol came from, in code points of the original.
 *
 * <p>Nearly every symbol comes from the one character after its predecessor's, so only the exceptions are stored.
 */
public final class OriginMap {
    private static final int FIELDS = 3;

    /** Triples of folded index, original start and original end, by folded index. */
    private int[] exceptions = new int[0];

    private int count;
    private int previousEnd;

    /** Records the origin of the next symbol. Only the folding pass calls this. */
    public void add(int index, int start, int end, Work work) {
        if (start != previousEnd || end != start + 1) {
            if (count * FIELDS == exceptions.length) {
                exceptions = work.resize(exceptions, (count + count / 2L + 4) * FIELDS);
            }
            exceptions[count * FIELDS] = index;
            exceptions[count * FIELDS + 1] = start;
            exceptions[count * FIELDS + 2] = end;
            count++;
        }
        previousEnd = end;
    }

    public boolean continuesAt(int start) {
        return start == previousEnd;
    }

    /** The symbols since the last one recorded each came from one character, in step. */
    public void continueTo(int end) {
        previousEnd = end;
    }

    int start(int index) {
        return start(index, lastExceptionUpTo(index));
    }

    int end(int index) {
        return end(index, lastExceptionUpTo(index));
    }

    private int start(int index, int at) {
        if (at < 0) {
            return index;
        }
        return exceptions[at] == index ? exceptions[at + 1] : exceptions[at + 2] + index - exceptions[at] - 1;
    }

    private int end(int index, int at) {
        return at < 0 ? index + 1 : exceptions[at + 2] + index - exceptions[at];
    }

    OriginCursor cursor() {
        return new OriginCursor();
    }

    /** For one thread, and for indexes that mostly lie close together. */
    final class OriginCursor {
        private int at = -FIELDS;

        int start(int index) {
            return OriginMap.this.start(index, seek(index));
        }

        int end(int index) {
            return OriginMap.this.end(index, seek(index));
        }

        /** The symbols from this index up to the one returned come from characters that follow one another. */
        int inStepUntil(int index) {
            int exception = seek(index);
            if (exception >= 0 && exceptions[exception] == index) {
                return index + 1;
            }
            return exception + FIELDS == count * FIELDS ? Integer.MAX_VALUE : exceptions[exception + FIELDS];
        }

        private int seek(int index) {
            if (!covers(at, index)) {
                int neighbour = at >= 0 && exceptions[at] > index ? at - FIELDS : at + FIELDS;
                at = covers(neighbour, index) ? neighbour : lastExceptionUpTo(index);
            }
            return at;
        }

        private boolean covers(int exception, int index) {
            return (exception < 0 || exceptions[exception] <= index)
                    && (exception + FIELDS == count * FIELDS || exceptions[exception + FIELDS] > index);
        }
    }

    private int lastExceptionUpTo(int index) {
        int low = 0;
        int high = count;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (exceptions[middle * FIELDS] <= index) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return (low - 1) * FIELDS;
    }
}

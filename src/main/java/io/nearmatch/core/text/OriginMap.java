package io.nearmatch.core.text;

import io.nearmatch.core.Work;

/**
 * Where each folded symbol came from, in code points of the original.
 *
 * <p>Nearly every symbol comes from the one character after its predecessor's, so only the exceptions are stored.
 */
final class OriginMap {
    private static final int FIELDS = 3;

    /** Triples of folded index, original start and original end, by folded index. */
    private int[] exceptions = new int[0];

    private int count;
    private int previousEnd;

    /** Records the origin of the next symbol. Only the folding pass calls this. */
    void add(int index, int start, int end, Work work) {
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

    boolean continuesAt(int start) {
        return start == previousEnd;
    }

    /** The symbols since the last one recorded each came from one character, in step. */
    void continueTo(int end) {
        previousEnd = end;
    }

    int start(int index) {
        int at = lastExceptionUpTo(index);
        if (at < 0) {
            return index;
        }
        return exceptions[at] == index ? exceptions[at + 1] : exceptions[at + 2] + index - exceptions[at] - 1;
    }

    int end(int index) {
        int at = lastExceptionUpTo(index);
        return at < 0 ? index + 1 : exceptions[at + 2] + index - exceptions[at];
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

package io.nearmatch.core.distance.unit;

import io.nearmatch.core.Work;
import java.util.ArrayList;
import java.util.List;

/**
 * Evenly spaced states of a pass through the table, from which the way back recomputes the rest. When they outgrow
 * their room, which is linear in the strings, every other one is dropped. The first always stays.
 */
final class Checkpoints<S extends Checkpoints.State> {
    private static final int BYTES_PER_SYMBOL = 2;
    private static final int LEAST_ROOM = 1 << 16;
    private static final int OBJECT_BYTES = 56;

    /** So many are kept whatever their size, so that each level of recomputing has far less to do than the last. */
    private static final int FEWEST = 8;

    interface State {
        long bytes();
    }

    private final List<S> states = new ArrayList<>();
    private final long room;
    private final Work work;
    private long bytes;
    private int stride = 1;
    private int passed;

    Checkpoints(UnitPair pair, Work work) {
        this.room = LEAST_ROOM + BYTES_PER_SYMBOL * ((long) pair.text.length + pair.pattern.length);
        this.work = work;
    }

    /** Ask once for each state. If it is wanted it has been charged, and must be added. */
    boolean wants(long stateBytes) {
        if (bytes > room && states.size() >= FEWEST) {
            thin();
        }
        if ((passed++ & (stride - 1)) != 0) {
            return false;
        }
        work.reserve(OBJECT_BYTES + stateBytes);
        bytes += OBJECT_BYTES + stateBytes;
        return true;
    }

    void add(S state) {
        states.add(state);
    }

    boolean isEmpty() {
        return states.isEmpty();
    }

    S removeLast() {
        S last = states.remove(states.size() - 1);
        forget(last);
        return last;
    }

    void clear() {
        work.release(bytes);
        states.clear();
        bytes = 0;
        stride = 1;
        passed = 0;
    }

    private void thin() {
        for (int i = 0; i < states.size(); i++) {
            if (i % 2 == 0) {
                states.set(i / 2, states.get(i));
            } else {
                forget(states.get(i));
            }
        }
        states.subList((states.size() + 1) / 2, states.size()).clear();
        stride *= 2;
    }

    private void forget(S state) {
        work.release(OBJECT_BYTES + state.bytes());
        bytes -= OBJECT_BYTES + state.bytes();
    }
}

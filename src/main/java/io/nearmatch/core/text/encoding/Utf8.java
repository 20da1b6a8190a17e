package io.nearmatch.core.text.encoding;

import io.nearmatch.core.simd.LittleEndian;

/**
 * Checks UTF-8 without decoding it, by an automaton for Unicode's table 3-7 of well-formed byte sequences.
 *
 * <p>A byte's transitions from all states fill one word, and a state is the place of its six bits there. A step is
 * therefore one shift, with no branch to mispredict in any script. Stretches of ASCII are passed over.
 */
final class Utf8 {
    private static final int STATE_BITS = 6;
    private static final int STATE_MASK = (1 << STATE_BITS) - 1;
    private static final int STRETCH = 2 * Long.BYTES;

    // State 0, where every other transition leads, is failure.
    private static final int BETWEEN = STATE_BITS;
    private static final int ONE_MORE = 2 * STATE_BITS;
    private static final int TWO_MORE = 3 * STATE_BITS;
    private static final int THREE_MORE = 4 * STATE_BITS;
    private static final int AFTER_E0 = 5 * STATE_BITS;
    private static final int AFTER_ED = 6 * STATE_BITS;
    private static final int AFTER_F0 = 7 * STATE_BITS;
    private static final int AFTER_F4 = 8 * STATE_BITS;

    private static final long[] TRANSITIONS = new long[256];

    static {
        allow(BETWEEN, 0x00, 0x7F, BETWEEN);
        allow(BETWEEN, 0xC2, 0xDF, ONE_MORE);
        allow(BETWEEN, 0xE0, 0xE0, AFTER_E0);
        allow(BETWEEN, 0xE1, 0xEC, TWO_MORE);
        allow(BETWEEN, 0xED, 0xED, AFTER_ED);
        allow(BETWEEN, 0xEE, 0xEF, TWO_MORE);
        allow(BETWEEN, 0xF0, 0xF0, AFTER_F0);
        allow(BETWEEN, 0xF1, 0xF3, THREE_MORE);
        allow(BETWEEN, 0xF4, 0xF4, AFTER_F4);
        allow(AFTER_E0, 0xA0, 0xBF, ONE_MORE);
        allow(AFTER_ED, 0x80, 0x9F, ONE_MORE);
        allow(AFTER_F0, 0x90, 0xBF, TWO_MORE);
        allow(AFTER_F4, 0x80, 0x8F, TWO_MORE);
        allow(THREE_MORE, 0x80, 0xBF, TWO_MORE);
        allow(TWO_MORE, 0x80, 0xBF, ONE_MORE);
        allow(ONE_MORE, 0x80, 0xBF, BETWEEN);
    }

    private Utf8() {}

    private static void allow(int state, int firstByte, int lastByte, int next) {
        for (int value = firstByte; value <= lastByte; value++) {
            TRANSITIONS[value] |= (long) next << state;
        }
    }

    static boolean isValid(byte[] bytes, int length) {
        long state = BETWEEN;
        int at = 0;
        for (; at <= length - STRETCH; at += STRETCH) {
            long first = LittleEndian.get(bytes, at);
            long second = LittleEndian.get(bytes, at + Long.BYTES);
            if (((first | second) & LittleEndian.HIGH_BITS) != 0 || state != BETWEEN) {
                state = afterWord(afterWord(state, first), second) & STATE_MASK;
            }
        }
        for (; at < length; at++) {
            state = TRANSITIONS[bytes[at] & 0xFF] >>> state;
        }
        return (state & STATE_MASK) == BETWEEN;
    }

    /** A shift looks at its distance's lowest six bits alone, so the rest need no clearing on the way. */
    private static long afterWord(long before, long word) {
        long state = before;
        for (int shift = 0; shift < Long.SIZE; shift += Byte.SIZE) {
            state = TRANSITIONS[(int) (word >>> shift) & 0xFF] >>> state;
        }
        return state;
    }
}

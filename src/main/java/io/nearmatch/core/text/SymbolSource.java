package io.nearmatch.core.text;

import io.nearmatch.core.Work;

/** Symbols that can be read at any position: {@link Symbols}, or DNA that is packed to a quarter of their size. */
public interface SymbolSource {
    /** The low byte of the symbol at position i is {@code bytes[i - offset]}. Do not write to them. */
    final class LowBytes {
        public final byte[] bytes;
        public final int offset;

        public LowBytes(byte[] bytes, int offset) {
            this.bytes = bytes;
            this.offset = offset;
        }
    }

    int length();

    int at(int index);

    int[] toArray(int from, int to, Work work);

    /** They hold at least this stretch. */
    LowBytes lowBytes(int from, int to, Work work);

    /** The low bytes of the eight symbols from here, the first one lowest. */
    long lowWord(int from);

    /** Whether the stretches of this length at two places are equal. */
    boolean repeats(int first, int second, int count);

    /** The symbols that occur, in rising order. */
    int[] distinct(Work work);
}

package io.nearmatch.core.text;

import io.nearmatch.core.Work;
import org.jspecify.annotations.Nullable;

/** Builds {@link Symbols}, adding a byte plane only when a symbol needs it. */
public final class SymbolBuffer {
    private final Work work;
    private byte[] low;
    private byte @Nullable [] middle;
    private byte @Nullable [] high;
    private int length;

    public SymbolBuffer(int expectedLength, Work work) {
        this.work = work;
        this.low = work.bytes(expectedLength);
    }

    public int length() {
        return length;
    }

    public void add(int symbol) {
        if (length == low.length) {
            grow();
        }
        low[length] = (byte) symbol;
        if (symbol > 0xFF) {
            addUpperBytes(symbol);
        }
        length++;
    }

    public Symbols build() {
        return new Symbols(low, middle, high, length);
    }

    private void addUpperBytes(int symbol) {
        if (middle == null) {
            middle = work.bytes(low.length);
        }
        middle[length] = (byte) (symbol >> 8);
        if (symbol > 0xFFFF) {
            if (high == null) {
                high = work.bytes(low.length);
            }
            high[length] = (byte) (symbol >> 16);
        }
    }

    private void grow() {
        long capacity = low.length + low.length / 4L + 16;
        low = work.resize(low, capacity);
        middle = middle == null ? null : work.resize(middle, capacity);
        high = high == null ? null : work.resize(high, capacity);
    }
}

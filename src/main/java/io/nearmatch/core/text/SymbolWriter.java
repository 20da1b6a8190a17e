package io.nearmatch.core.text;

import io.nearmatch.core.Refusal;
import io.nearmatch.core.Work;
import java.io.Writer;

/** Takes UTF-16 straight into {@link Symbols}, so that a long text is never held as a string as well. */
public final class SymbolWriter extends Writer {
    private final SymbolBuffer symbols;
    private final Work work;
    private char pendingHigh;

    public SymbolWriter(int expectedLength, Work work) {
        this(new SymbolBuffer(expectedLength, work), work);
    }

    /** Goes on after what the buffer holds. */
    public SymbolWriter(SymbolBuffer symbols, Work work) {
        this.symbols = symbols;
        this.work = work;
    }

    @Override
    public void write(char[] chars, int offset, int count) {
        work.tick(count);
        if (pendingHigh == 0 && symbols.addIfLatin1(chars, offset, count)) {
            return;
        }
        for (int i = offset; i < offset + count; i++) {
            char c = chars[i];
            if (pendingHigh == 0 && !Character.isSurrogate(c)) {
                symbols.add(c);
            } else if (pendingHigh == 0 && Character.isHighSurrogate(c)) {
                pendingHigh = c;
            } else if (pendingHigh != 0 && Character.isLowSurrogate(c)) {
                symbols.add(Character.toCodePoint(pendingHigh, c));
                pendingHigh = 0;
            } else {
                throw halfAPair(pendingHigh == 0 ? c : pendingHigh);
            }
        }
    }

    public Symbols finish() {
        if (pendingHigh != 0) {
            throw halfAPair(pendingHigh);
        }
        return symbols.build();
    }

    private Refusal halfAPair(char half) {
        return Refusal.invalid(String.format(
                "character %d is \\u%04X, half of a surrogate pair. Send whole characters.",
                symbols.length(), (int) half));
    }

    @Override
    public void flush() {}

    @Override
    public void close() {}
}

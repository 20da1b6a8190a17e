package io.nearmatch.json;

import io.nearmatch.core.Work;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;

/** Collects a string in pieces, charging each before it is kept. The parser's own buffers would be charged to nobody. */
final class ChargedWriter extends Writer {
    static final int BYTES_PER_STRING = 48;

    private final Work work;
    private final List<String> pieces = new ArrayList<>();
    private long length;
    private int bytesPerChar = 1;
    private long charged;

    ChargedWriter(Work work) {
        this.work = work;
    }

    @Override
    public void write(char[] chars, int offset, int count) {
        int highest = 0;
        for (int i = offset; i < offset + count; i++) {
            highest |= chars[i];
        }
        int width = highest > 0xFF ? 2 : 1;
        work.reserve(BYTES_PER_STRING + (long) width * count);
        charged += BYTES_PER_STRING + (long) width * count;
        bytesPerChar = Math.max(bytesPerChar, width);
        length += count;
        pieces.add(new String(chars, offset, count));
    }

    /** The string stays charged, and the writer is ready for the next one. */
    String take() {
        String whole = pieces.isEmpty() ? "" : pieces.get(0);
        if (pieces.size() > 1) {
            work.reserve(BYTES_PER_STRING + length * bytesPerChar);
            whole = String.join("", pieces);
            work.release(charged);
        }
        pieces.clear();
        length = 0;
        bytesPerChar = 1;
        charged = 0;
        return whole;
    }

    @Override
    public void flush() {}

    @Override
    public void close() {}
}

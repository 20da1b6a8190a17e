package io.nearmatch.cli.io;

import io.nearmatch.corpus.InputFile;
import java.io.Reader;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** Cuts a streamed text after whole lines. Memory follows the longest line, and not the file. */
public final class LineChunks {
    private static final int FIRST = 1 << 15;
    private static final int USUAL = 1 << 20;

    private final Input input;
    private final Reader reader;
    private char[] chars = new char[FIRST];
    private int length;
    private boolean ended;
    private Iterator<String> lines = Collections.emptyIterator();

    public LineChunks(Input input) {
        this.input = input;
        this.reader = input.read(InputFile::reader);
    }

    /** The next lines with their line ends; null after the last. */
    public @Nullable String next() {
        int cut = 0;
        while (!ended && (cut == 0 || length < USUAL && !input.isWaiting())) {
            if (length == chars.length) {
                if (length > Integer.MAX_VALUE / 2) {
                    throw new Fault(
                            input.name() + ": a line is over a billion characters long. Break it, as with fold.");
                }
                chars = Arrays.copyOf(chars, 2 * length);
            }
            int from = length;
            int read = input.read(file -> reader.read(chars, from, chars.length - from));
            ended = read < 0;
            length += Math.max(0, read);
            int last = length;
            while (last > from && chars[last - 1] != '\n') {
                last--;
            }
            cut = last > from ? last : cut;
        }
        cut = ended ? length : cut;
        String chunk = cut == 0 ? null : new String(chars, 0, cut);
        System.arraycopy(chars, cut, chars, 0, length - cut);
        length -= cut;
        return chunk;
    }

    /** Instead of {@link #next}: one line without its end, which may be LF, CRLF or CR; null after the last. */
    public @Nullable String nextLine() {
        if (!lines.hasNext()) {
            String chunk = next();
            if (chunk == null) {
                return null;
            }
            lines = chunk.lines().iterator();
        }
        return lines.next();
    }

    /** Whether {@link #nextLine} might wait for another program. */
    public boolean isWaiting() {
        return !lines.hasNext() && input.isWaiting();
    }
}

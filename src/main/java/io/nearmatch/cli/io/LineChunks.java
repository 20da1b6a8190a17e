package io.nearmatch.cli.io;

import io.nearmatch.corpus.InputFile;
import io.nearmatch.corpus.file.StreamedText;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** Cuts a streamed text after whole lines. Memory follows the longest line, and not the file. */
public final class LineChunks {
    private static final int FIRST = 1 << 15;
    private static final int USUAL = 1 << 20;

    private final Input input;
    private final StreamedText reader;
    private char[] chars = new char[FIRST];
    private int length;

    /** How many of the chars make up whole lines. */
    private int wholeLines;

    private boolean ended;

    /** Whether lines end in CR alone; null until the text's start has shown it. Beside LF, a CR ends no line. */
    private @Nullable Boolean endsInCr;

    private Iterator<String> lines = Collections.emptyIterator();

    public LineChunks(Input input) {
        this.input = input;
        this.reader = input.read(InputFile::reader);
    }

    /** Call it before the first chunk. */
    public boolean isBinary() {
        return input.read(file -> reader.isBinary());
    }

    /** The next lines with their line ends; null after the last. */
    public @Nullable String next() {
        while (!ended && (wholeLines == 0 || length < USUAL && !input.isWaiting())) {
            readMore();
        }
        int cut = ended ? length : wholeLines;
        String chunk = cut == 0 ? null : new String(chars, 0, cut);
        System.arraycopy(chars, cut, chars, 0, length - cut);
        length -= cut;
        wholeLines = 0;
        return chunk;
    }

    private void readMore() {
        if (length == chars.length) {
            if (length > Integer.MAX_VALUE / 2) {
                throw new Fault(input.name() + ": a line is over a billion characters long. Break it, as with fold.");
            }
            chars = Arrays.copyOf(chars, 2 * length);
        }
        int from = length;
        int read = input.read(file -> reader.read(chars, length, chars.length - length));
        ended = read < 0;
        length += Math.max(0, read);
        if (endsInCr == null) {
            boolean hasLf = new String(chars, from, length - from).indexOf('\n') >= 0;
            if (hasLf || ended || length == chars.length && chars[length - 1] != '\r') {
                endsInCr = !hasLf && new String(chars, 0, length).indexOf('\r') >= 0;
                from = 0;
            }
        }
        for (int at = from; Boolean.TRUE.equals(endsInCr) && at < length; at++) {
            chars[at] = chars[at] == '\r' ? '\n' : chars[at];
        }
        int last = length;
        while (last > from && chars[last - 1] != '\n') {
            last--;
        }
        wholeLines = last > from ? last : wholeLines;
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

package io.nearmatch.cli.io;

import io.nearmatch.corpus.InputFile;
import io.nearmatch.corpus.file.StreamedText;
import java.util.Collections;
import java.util.Iterator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Cuts a streamed text after whole lines. Memory follows the longest line, and not the file. */
public final class LineChunks {
    private static final int CHARS_FOR_LINES = 1 << 18;
    private static final int LONGEST_LINE = 1_000_000_000;

    /** A text that has a CR and no LF in this many chars ends its lines in CR. */
    private static final int ENOUGH_TO_TELL = 1 << 15;

    private final Input input;
    private final StreamedText reader;
    private final StringBuilder text = new StringBuilder();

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

    /** The next lines with their line ends, in about this many chars; null after the last. */
    public @Nullable String next(int wanted) {
        while (!ended && (wholeLines == 0 || text.length() < wanted && !input.isWaiting())) {
            readMore();
        }
        int all = ended ? text.length() : wholeLines;
        int lineEnd = all > 2L * wanted ? text.indexOf("\n", wanted) : -1;
        int cut = lineEnd < 0 ? all : lineEnd + 1;
        String chunk = cut == 0 ? null : text.substring(0, cut);
        text.delete(0, cut);
        wholeLines = all - cut;
        return chunk;
    }

    private void readMore() {
        if (text.length() > LONGEST_LINE) {
            throw new Fault(input.name() + ": a line is over a billion characters long. Break it, as with fold.");
        }
        String piece = input.read(file -> Objects.requireNonNullElse(reader.next(), ""));
        ended = piece.isEmpty();
        if (endsInCr == null && (ended || piece.contains("\n") || text.length() >= ENOUGH_TO_TELL)) {
            piece = text + piece;
            text.setLength(0);
            endsInCr = !piece.contains("\n") && piece.contains("\r");
        }
        piece = Boolean.TRUE.equals(endsInCr) ? piece.replace('\r', '\n') : piece;
        int last = piece.lastIndexOf('\n');
        wholeLines = last < 0 ? wholeLines : text.length() + last + 1;
        text.append(piece);
    }

    /** Instead of {@link #next}: one line without its end, which may be LF, CRLF or CR; null after the last. */
    public @Nullable String nextLine() {
        if (!lines.hasNext()) {
            String chunk = next(CHARS_FOR_LINES);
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

package io.nearmatch.cli.io;

import io.nearmatch.corpus.InputFile;
import io.nearmatch.corpus.file.StreamedText;
import java.util.Collections;
import java.util.Iterator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Cuts a streamed text after whole lines. Memory follows the longest line, and not the file. */
public final class LineChunks {
    /** It stays in the cache, and is no power of two, at which a search's stripes would share the cache's lines. */
    private static final int USUAL = 400_000;

    private static final int LARGEST = 10 * USUAL;
    private static final int LONGEST_LINE = 1_000_000_000;

    /** A text that has a CR and no LF in this many chars ends its lines in CR. */
    private static final int ENOUGH_TO_TELL = 1 << 15;

    private final Input input;
    private final StreamedText reader;
    private final int wanted;
    private final StringBuilder text = new StringBuilder();

    /** How many of the chars make up whole lines. */
    private int wholeLines;

    private boolean ended;

    /** Whether lines end in CR alone; null until the text's start has shown it. Beside LF, a CR ends no line. */
    private @Nullable Boolean endsInCr;

    private Iterator<String> lines = Collections.emptyIterator();

    public LineChunks(Input input) {
        this(input, 0);
    }

    /** For a job that starts anew with each chunk, and needs this many chars to repay that. */
    public LineChunks(Input input, long worthwhile) {
        this.wanted = (int) Math.max(USUAL, Math.min(LARGEST, worthwhile));
        this.input = input;
        this.reader = input.read(InputFile::reader);
    }

    /** Call it before the first chunk. */
    public boolean isBinary() {
        return input.read(file -> reader.isBinary());
    }

    /** The next lines with their line ends; null after the last. */
    public @Nullable String next() {
        while (!ended && (wholeLines == 0 || text.length() < wanted && !input.isWaiting())) {
            readMore();
        }
        int cut = ended ? text.length() : wholeLines;
        String chunk = cut == 0 ? null : text.substring(0, cut);
        text.delete(0, cut);
        wholeLines = 0;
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

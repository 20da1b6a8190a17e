package io.nearmatch.corpus.file;

import io.nearmatch.core.text.encoding.Encodings;
import io.nearmatch.corpus.file.Doubts.Harm;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Decodes a stream of any length, and hands on what has arrived without waiting for more. The encoding is settled where
 * bytes beyond ASCII turn up. What has been handed on cannot be taken back, so a byte that is not valid
 * becomes U+FFFD, with a warning. The byte-order mark is dropped; line ends and NULs stay.
 */
public final class StreamedText extends Reader {
    private static final int BUFFER = 1 << 16;
    private static final int LONGEST_MARK = 4;

    /** Fewer bytes beyond ASCII than this may be strays in a text that turns out to be UTF-8. */
    private static final int FEWEST_TO_SETTLE = 16;

    private final InputStream in;
    private final @Nullable Charset declared;
    private final Doubts doubts;
    private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER).flip();
    private final CharBuffer chars = CharBuffer.allocate(BUFFER).flip();
    private @Nullable CharsetDecoder decoder;
    private boolean begun;
    private boolean settled;
    private boolean hadStrays;
    private boolean ended;

    /** Whether the buffer has bytes that only the decoder can deal with. */
    private boolean flawed;

    /** {@code in} is inflated. */
    public StreamedText(InputStream in, @Nullable Charset declared, Doubts doubts) {
        this.in = in;
        this.declared = declared;
        this.doubts = doubts;
    }

    @Override
    public int read(char[] into, int from, int most) throws IOException {
        if (most > 0 && !hasChars()) {
            return -1;
        }
        int count = Math.min(most, chars.remaining());
        chars.get(into, from, count);
        return count;
    }

    /** The next piece that has arrived; null after the last. It is quicker than {@link #read}. */
    public @Nullable String next() throws IOException {
        if (!chars.hasRemaining() && begun) {
            Charset charset = decoder().charset();
            if (!bytes.hasRemaining()) {
                fill();
            }
            int end = bytes.limit();
            while (end > bytes.position() && bytes.get(end - 1) < 0) {
                end--;
            }
            if (end > bytes.position() && (!settled || charset.equals(StandardCharsets.UTF_8)) && !flawed) {
                String piece = new String(bytes.array(), bytes.position(), end - bytes.position(), charset);
                flawed = piece.indexOf(0xFFFD) >= 0;
                if (!flawed) {
                    bytes.position(end);
                    return piece;
                }
            }
        }
        if (!hasChars()) {
            return null;
        }
        String piece = chars.toString();
        chars.position(chars.limit());
        return piece;
    }

    private boolean hasChars() throws IOException {
        while (!chars.hasRemaining() && (!ended || bytes.hasRemaining())) {
            decodeMore();
        }
        return chars.hasRemaining();
    }

    /** Before the first read: whether the start has a NUL, as grep tells, and is not UTF-16 or UTF-32 text. */
    public boolean isBinary() throws IOException {
        Charset charset = decoder().charset();
        String head = new String(bytes.array(), 0, bytes.limit(), charset);
        boolean guessedWide = declared == null
                && Encodings.marked(bytes.array(), bytes.limit()) == null
                && charset.name().startsWith("UTF");
        return head.indexOf(0) >= 0 || guessedWide && head.indexOf(' ') < 0 && head.indexOf('\n') < 0;
    }

    private CharsetDecoder decoder() throws IOException {
        decoder = decoder == null ? start() : decoder;
        return decoder;
    }

    private void decodeMore() throws IOException {
        boolean first = !begun;
        begun = true;
        CharsetDecoder current = decoder();
        CoderResult result = current.decode(bytes, chars.clear(), ended);
        chars.flip();
        if (chars.hasRemaining()) {
            if (first && chars.get(0) == 0xFEFF) {
                chars.get();
            }
        } else if (result.isUnderflow()) {
            fill();
        } else if (!settled) {
            if (in.available() > 0) {
                fill();
            }
            settle(wholeLines());
        } else {
            doubts.warn(
                    Harm.GARBLED,
                    "some of its bytes are not valid " + current.charset() + ", and are read as U+FFFD. If it has"
                            + " another encoding, " + doubts.setting("encoding", "windows-1252") + ", or its name.");
            bytes.position(bytes.position() + result.length());
            chars.clear().put((char) 0xFFFD).flip();
        }
    }

    private void settle(byte[] sample) {
        int beyondAscii = 0;
        for (byte value : sample) {
            beyondAscii += value >>> 31;
        }
        boolean few = beyondAscii < FEWEST_TO_SETTLE;
        Charset likeliest =
                few && hadStrays && !TextFiles.isUtf8(sample) ? CodePages.WESTERN : TextFiles.likeliest(sample, doubts);
        if (few && likeliest.equals(CodePages.WESTERN)) {
            hadStrays = true;
            decodeByWord(sample);
        } else {
            decoder = likeliest.newDecoder();
            settled = true;
        }
    }

    /** Each word as UTF-8 if it is that, and otherwise as Western. */
    private void decodeByWord(byte[] sample) {
        chars.clear();
        for (int at = 0; at < sample.length; ) {
            if (sample[at] >= 0) {
                chars.put((char) sample[at++]);
                continue;
            }
            int from = at;
            while (at < sample.length && (sample[at] < 0 || sample[at] > ' ')) {
                at++;
            }
            byte[] word = Arrays.copyOfRange(sample, from, at);
            chars.put(new String(word, TextFiles.isUtf8(word) ? StandardCharsets.UTF_8 : CodePages.WESTERN));
        }
        chars.flip();
        bytes.position(bytes.position() + sample.length);
    }

    private CharsetDecoder start() throws IOException {
        do {
            fill();
        } while (!ended && bytes.remaining() < LONGEST_MARK && bytes.get(bytes.limit() - 1) != '\n');
        Charset known = TextFiles.evident(bytes.array(), bytes.limit(), declared, doubts);
        settled = known != null;
        return (known == null ? StandardCharsets.US_ASCII : known).newDecoder();
    }

    /** What is in the buffer, without a character that may be cut at its end. */
    private byte[] wholeLines() throws IOException {
        if (bytes.remaining() < LONGEST_MARK && bytes.get(bytes.limit() - 1) != '\n') {
            fill();
        }
        int end = bytes.limit();
        while (end > bytes.position() && bytes.get(end - 1) != '\n') {
            end--;
        }
        byte[] sample =
                Arrays.copyOfRange(bytes.array(), bytes.position(), end > bytes.position() ? end : bytes.limit());
        int flaw = Encodings.firstUndecodable(sample, sample.length, StandardCharsets.UTF_8);
        return flaw > 0 && flaw > sample.length - LONGEST_MARK ? Arrays.copyOf(sample, flaw) : sample;
    }

    private void fill() throws IOException {
        flawed = false;
        bytes.compact();
        int count = ended ? -1 : in.read(bytes.array(), bytes.position(), bytes.remaining());
        ended = count < 0;
        bytes.position(bytes.position() + Math.max(0, count)).flip();
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}

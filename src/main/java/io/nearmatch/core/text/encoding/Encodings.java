package io.nearmatch.core.text.encoding;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** What the first {@code length} bytes of a file or a request body say about their own encoding. */
public final class Encodings {
    private static final Charset UTF_32BE = Charset.forName("UTF-32BE");
    private static final Charset UTF_32LE = Charset.forName("UTF-32LE");
    private static final int SAMPLE = 4096;

    private Encodings() {}

    /** The encoding that a byte-order mark names. */
    public static @Nullable Charset marked(byte[] bytes, int length) {
        if (startsWith(bytes, length, 0xEF, 0xBB, 0xBF)) {
            return StandardCharsets.UTF_8;
        }
        if (startsWith(bytes, length, 0xFF, 0xFE)) {
            return startsWith(bytes, length, 0xFF, 0xFE, 0, 0) ? UTF_32LE : StandardCharsets.UTF_16LE;
        }
        if (startsWith(bytes, length, 0xFE, 0xFF)) {
            return StandardCharsets.UTF_16BE;
        }
        return startsWith(bytes, length, 0, 0, 0xFE, 0xFF) ? UTF_32BE : null;
    }

    /** UTF-16 or UTF-32 without a mark, told by where the zero bytes of spaces, line ends and Latin letters fall. */
    public static @Nullable Charset unmarkedWide(byte[] bytes, int length) {
        int[] zeros = new int[4];
        int sample = Math.min(length, SAMPLE);
        for (int i = 0; i < sample; i++) {
            zeros[i % 4] += bytes[i] == 0 ? 1 : 0;
        }
        if (length % 4 == 0
                && length > 0
                && zeros[1] + zeros[2] > sample / 4
                && Math.max(zeros[0], zeros[3]) == sample / 4) {
            return zeros[0] > zeros[3] ? UTF_32BE : UTF_32LE;
        }
        int even = zeros[0] + zeros[2];
        int odd = zeros[1] + zeros[3];
        if (Math.abs(even - odd) <= sample / 50) {
            return null;
        }
        return even > odd ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }

    /** Where decoding would have to replace something, or −1. */
    public static int firstUndecodable(byte[] bytes, int length, Charset charset) {
        if (charset.equals(StandardCharsets.UTF_8) && Utf8.isValid(bytes, length)) {
            return -1;
        }
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes, 0, length);
        CharBuffer out = CharBuffer.allocate(Math.min(SAMPLE, length + 2));
        CoderResult result;
        do {
            result = decoder.decode(in, out.clear(), true);
        } while (result.isOverflow());
        return result.isError() ? in.position() : -1;
    }

    public static String withoutByteOrderMark(String text) {
        return !text.isEmpty() && text.charAt(0) == 0xFEFF ? text.substring(1) : text;
    }

    private static boolean startsWith(byte[] bytes, int length, int... prefix) {
        for (int i = 0; i < prefix.length; i++) {
            if (i >= length || (bytes[i] & 0xFF) != prefix[i]) {
                return false;
            }
        }
        return true;
    }
}

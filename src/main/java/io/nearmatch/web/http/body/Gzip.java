package io.nearmatch.web.http.body;

import io.nearmatch.core.Refusal;
import io.nearmatch.core.Work;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Locale;
import java.util.zip.GZIPInputStream;
import org.springframework.http.HttpHeaders;

/** The one content encoding that a body may have. Tomcat does not inflate it. */
final class Gzip {
    /** Deflate cannot do better. */
    private static final int BEST_RATIO = 1032;

    private static final int BUFFER = 8192;
    private static final int INFLATER_BYTES = 64 * 1024;

    private Gzip() {}

    /** Refuses any other encoding, and then names this one as RFC 9110, 12.5.3 asks. */
    static boolean isDeclared(HttpServletRequest request, HttpServletResponse response) {
        String encoding = request.getHeader(HttpHeaders.CONTENT_ENCODING);
        return switch (encoding == null ? "" : encoding.strip().toLowerCase(Locale.ROOT)) {
            case "", "identity" -> false;
            case "gzip", "x-gzip" -> true;
            default -> {
                response.setHeader(HttpHeaders.ACCEPT_ENCODING, "gzip");
                throw new Refusal(
                        Refusal.Reason.UNSUPPORTED_MEDIA_TYPE,
                        "Content-Encoding: only gzip is understood. Send Content-Encoding: gzip, or a plain body.");
            }
        };
    }

    /** What the trailer says. It is only a guess, since it speaks of the last member and may be false. */
    static int likelyLength(Body zipped, int largest) {
        if (zipped.length() < Integer.BYTES) {
            return 0;
        }
        long stated = Integer.toUnsignedLong(
                ByteBuffer.wrap(zipped.bytes()).order(ByteOrder.LITTLE_ENDIAN).getInt(zipped.length() - Integer.BYTES));
        return (int) Math.min(Math.min(stated, largest), (long) BEST_RATIO * zipped.length());
    }

    /** The charge for {@code zipped} is released. */
    static Body inflate(Body zipped, int largest, Work work) {
        try (Work.Scope scratch = work.scope();
                InputStream in =
                        new GZIPInputStream(new ByteArrayInputStream(zipped.bytes(), 0, zipped.length()), BUFFER)) {
            scratch.reserve(INFLATER_BYTES);
            // The byte to spare shows whether the body ends where it should.
            byte[] bytes = work.bytes(likelyLength(zipped, largest) + 1L);
            int length = in.readNBytes(bytes, 0, bytes.length);
            while (length == bytes.length) {
                if (length > largest) {
                    throw Upload.tooLarge(largest);
                }
                bytes = work.resize(bytes, Math.min(largest + 1L, 2L * length + BUFFER));
                length += in.readNBytes(bytes, length, bytes.length - length);
            }
            work.release(zipped.bytes().length);
            return new Body(bytes, length);
        } catch (IOException damaged) {
            throw Refusal.invalid(
                    "body: it is declared as gzip, but is not, or is cut short. Mend it, or drop Content-Encoding.");
        }
    }
}

package io.nearmatch.web.http;

import io.nearmatch.core.Refusal;
import io.nearmatch.core.Work;
import io.nearmatch.runtime.Call;
import io.nearmatch.runtime.Settings;
import jakarta.servlet.http.HttpServletRequest;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.SocketTimeoutException;
import java.util.Locale;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.http.HttpHeaders;

/** Reads a body into memory that is charged first, within the limits on size and time. Tomcat does none of that. */
final class RequestBodies {
    /** A caller has to send this much before room is set aside for the rest, so that stalled ones hold little. */
    private static final int EARNEST = 64 * 1024;

    private static final int UNKNOWN_LENGTH_START = 4096;
    private static final int UNKNOWN_LENGTH_GUESS = 8 << 20;

    record Body(byte[] bytes, int length) {}

    private final Settings.Limits limits;
    private final int largest;

    RequestBodies(Settings.Limits limits) {
        this.limits = limits;
        this.largest = (int) limits.bodySize().toBytes();
    }

    /** {@code footprint} is how many bytes of memory the route is expected to need for each byte of body. */
    Body read(HttpServletRequest request, Call call, int footprint) {
        boolean gzipped = isGzipped(request);
        long declared = request.getContentLengthLong();
        if (declared > largest) {
            throw tooLarge();
        }

        try {
            Upload upload = new Upload(request.getInputStream());
            if (!gzipped) {
                return readAll(upload, upload, (int) declared, call, footprint);
            }
            call.work().reserve(EARNEST);
            try (InputStream inflated = new GZIPInputStream(upload, 8192)) {
                return readAll(inflated, upload, -1, call, footprint);
            }
        } catch (IOException failure) {
            if (NestedExceptionUtils.getMostSpecificCause(failure) instanceof SocketTimeoutException) {
                throw tooSlow();
            }
            throw Refusal.invalid(
                    gzipped && (failure instanceof ZipException || failure instanceof EOFException)
                            ? "body: it is declared as gzip, but is not, or is cut short. Mend it, or drop Content-Encoding."
                            : "body: it ended early, or its chunks are malformed. Send all of it.");
        }
    }

    private Body readAll(InputStream in, Upload upload, int declared, Call call, int footprint) throws IOException {
        Work work = call.work();
        byte[] bytes =
                work.bytes(declared < 0 ? Math.min(UNKNOWN_LENGTH_START, largest + 1) : Math.min(declared, EARNEST));
        int length = in.readNBytes(bytes, 0, bytes.length);
        while (length == bytes.length && length != declared) {
            if (length > largest) {
                throw tooLarge();
            }
            long capacity = declared >= 0 ? declared : Math.min(largest + 1L, 2L * length);
            // Only once: requests that waited while holding their share could wait for each other.
            if (length == EARNEST) {
                long before = System.nanoTime();
                call.admit((long) footprint * (declared >= 0 ? declared : Math.min(largest, UNKNOWN_LENGTH_GUESS)));
                upload.deadline += System.nanoTime() - before;
            }
            bytes = work.resize(bytes, capacity);
            length += in.readNBytes(bytes, length, bytes.length - length);
        }
        return new Body(bytes, length);
    }

    private static boolean isGzipped(HttpServletRequest request) {
        String encoding = request.getHeader(HttpHeaders.CONTENT_ENCODING);
        return switch (encoding == null ? "" : encoding.strip().toLowerCase(Locale.ROOT)) {
            case "", "identity" -> false;
            case "gzip", "x-gzip" -> true;
            default ->
                throw new Refusal(
                        Refusal.Reason.UNSUPPORTED_MEDIA_TYPE,
                        "Content-Encoding: only gzip is understood. Send Content-Encoding: gzip, or a plain body.");
        };
    }

    private Refusal tooLarge() {
        return new Refusal(
                Refusal.Reason.TOO_LARGE,
                "body: it is over " + largest
                        + " bytes, as sent or once inflated. Split the request, or load the text as a corpus.");
    }

    static Refusal tooSlow() {
        return new Refusal(
                Refusal.Reason.REQUEST_TIMEOUT,
                "body: the upload stalled or took too long. Send it faster, gzipped, or in smaller requests.");
    }

    /** The bytes as sent. Gzip data can be endless and yet inflate to nothing, so these are counted too. */
    private final class Upload extends FilterInputStream {
        private long deadline = System.nanoTime() + limits.transferTime().toNanos();
        private long count;

        Upload(InputStream in) {
            super(in);
        }

        @Override
        public int read() throws IOException {
            int next = super.read();
            check(next < 0 ? 0 : 1);
            return next;
        }

        @Override
        public int read(byte[] bytes, int offset, int length) throws IOException {
            int read = super.read(bytes, offset, length);
            check(Math.max(0, read));
            return read;
        }

        /** Makes gzip look for a further member instead of guessing from what has arrived so far. */
        @Override
        public int available() {
            return 1;
        }

        private void check(int read) {
            count += read;
            if (count > largest) {
                throw tooLarge();
            }
            if (System.nanoTime() - deadline > 0) {
                throw tooSlow();
            }
        }
    }
}

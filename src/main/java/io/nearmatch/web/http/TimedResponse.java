package io.nearmatch.web.http;

import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.WriteListener;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.IOException;
import java.time.Duration;

/**
 * Gives up on a caller that reads too slowly, since its answer holds memory until it is written. Flushes are dropped,
 * which lets a small answer leave in one packet with its length.
 */
final class TimedResponse extends HttpServletResponseWrapper {
    private final Duration allowed;

    TimedResponse(HttpServletResponse response, Duration allowed) {
        super(response);
        this.allowed = allowed;
    }

    @Override
    public void flushBuffer() {}

    @Override
    public ServletOutputStream getOutputStream() throws IOException {
        ServletOutputStream out = super.getOutputStream();
        long deadline = System.nanoTime() + allowed.toNanos();
        return new ServletOutputStream() {
            @Override
            public void write(int b) throws IOException {
                out.write(b);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                if (System.nanoTime() - deadline > 0) {
                    throw new IOException("The caller reads too slowly");
                }
                out.write(bytes, offset, length);
            }

            @Override
            public boolean isReady() {
                return out.isReady();
            }

            @Override
            public void setWriteListener(WriteListener listener) {
                out.setWriteListener(listener);
            }
        };
    }
}

package io.nearmatch.web.http.exchange;

import io.nearmatch.Api;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;

/** An HTTP/2 connection on which a test sends each frame itself (RFC 9113). It leaves flow control to the test. */
final class Http2Wire implements AutoCloseable {
    static final int DATA = 0;
    static final int HEADERS = 1;
    static final int RST_STREAM = 3;
    static final int GOAWAY = 7;

    private static final int SETTINGS = 4;
    private static final int PING = 6;
    private static final int WINDOW_UPDATE = 8;
    private static final int ACK = 1;
    private static final int DEFAULT_WINDOW = 65_535;
    private static final int END_STREAM = 1;
    private static final int END_HEADERS = 4;
    private static final int CANCEL = 8;
    private static final int LARGEST_FRAME = 16_384;

    record Frame(int type, int stream, ByteBuffer payload) {
        String text() {
            return new String(payload.array(), StandardCharsets.UTF_8);
        }
    }

    /** What the service announced. */
    final ByteBuffer settings;

    final int connectionWindow;

    private final Socket socket;
    private final DataInputStream in;
    private int lastStream = -1;

    Http2Wire(Api api) throws IOException {
        socket = new Socket(InetAddress.getLoopbackAddress(), api.port);
        socket.setSoTimeout(30_000);
        socket.setTcpNoDelay(true);
        in = new DataInputStream(new BufferedInputStream(socket.getInputStream()));
        socket.getOutputStream().write("PRI * HTTP/2.0\r\n\r\nSM\r\n\r\n".getBytes(StandardCharsets.US_ASCII));
        write(SETTINGS, 0, 0, new byte[0]);
        settings = next(SETTINGS, 0).payload();
        connectionWindow = DEFAULT_WINDOW + next(WINDOW_UPDATE, 0).payload().getInt();
        // Tomcat briefly has two threads reading a new connection, which could take a burst of frames out of order.
        LockSupport.parkNanos(Duration.ofMillis(30).toNanos());
        write(SETTINGS, ACK, 0, new byte[0]);
        write(PING, ACK, 0, next(PING, 0).payload().array());
    }

    /** Sends the head of a POST of JSON, and returns the number of its stream. */
    int post(String route, int length) throws IOException {
        String[] fields = {
            ":method",
            "POST",
            ":scheme",
            "http",
            ":authority",
            "x",
            ":path",
            "/v1/" + route,
            "content-type",
            "application/json",
            "content-length",
            "" + length
        };
        ByteArrayOutputStream head = new ByteArrayOutputStream();
        for (int i = 0; i < fields.length; i++) {
            // A literal field is a zero, and then its name and its value, each after its length (RFC 7541, 6.2.2).
            if (i % 2 == 0) {
                head.write(0);
            }
            head.write(fields[i].length());
            head.writeBytes(fields[i].getBytes(StandardCharsets.US_ASCII));
        }
        lastStream += 2;
        write(HEADERS, END_HEADERS, lastStream, head.toByteArray());
        return lastStream;
    }

    int post(String route, String body) throws IOException {
        int stream = post(route, body.length());
        send(stream, body, true);
        return stream;
    }

    void send(int stream, String bytes, boolean last) throws IOException {
        for (int from = 0; from < bytes.length(); from += LARGEST_FRAME) {
            int to = Math.min(bytes.length(), from + LARGEST_FRAME);
            byte[] payload = bytes.substring(from, to).getBytes(StandardCharsets.ISO_8859_1);
            write(DATA, last && to == bytes.length() ? END_STREAM : 0, stream, payload);
        }
    }

    void reset(int stream) throws IOException {
        write(RST_STREAM, 0, stream, ByteBuffer.allocate(4).putInt(CANCEL).array());
    }

    /** Lets the service send this many bytes more on the connection. */
    void grant(int bytes) throws IOException {
        write(WINDOW_UPDATE, 0, 0, ByteBuffer.allocate(4).putInt(bytes).array());
    }

    private void write(int type, int flags, int stream, byte[] payload) throws IOException {
        ByteBuffer frame = ByteBuffer.allocate(9 + payload.length).putInt(payload.length << 8 | type);
        socket.getOutputStream()
                .write(frame.put((byte) flags).putInt(stream).put(payload).array());
    }

    /** Passes over frames until one of this type comes on this stream. The connection's own are on stream 0. */
    Frame next(int type, int stream) throws IOException {
        while (true) {
            int lengthAndType = in.readInt();
            in.readByte();
            Frame frame =
                    new Frame(lengthAndType & 0xFF, in.readInt(), ByteBuffer.wrap(in.readNBytes(lengthAndType >>> 8)));
            if (frame.type() == type && frame.stream() == stream) {
                return frame;
            }
        }
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}

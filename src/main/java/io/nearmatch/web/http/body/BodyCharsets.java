package io.nearmatch.web.http.body;

import io.nearmatch.core.Refusal;
import io.nearmatch.core.Work;
import io.nearmatch.core.text.encoding.Encodings;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import org.springframework.http.InvalidMediaTypeException;
import org.springframework.http.MediaType;

/** Settles a JSON body's encoding, and turns it into UTF-8. Nothing is ever replaced. */
final class BodyCharsets {
    private static final int CHUNK = 4096;

    private BodyCharsets() {}

    /** The charset in a Content-Type, which must be JSON's. */
    static @Nullable Charset declared(@Nullable String contentType) {
        if (MediaType.APPLICATION_JSON_VALUE.equals(contentType)) {
            return null;
        }
        try {
            MediaType type = MediaType.parseMediaType(contentType == null ? "" : contentType);
            if (type.getType().equals("application")
                    && (type.getSubtype().equals("json") || "json".equals(type.getSubtypeSuffix()))) {
                return type.getCharset();
            }
        } catch (InvalidMediaTypeException malformed) {
            throw notJson("it is missing, malformed, or names an unknown charset");
        }
        throw notJson("the body is not declared as JSON");
    }

    private static Refusal notJson(String cause) {
        return new Refusal(
                Refusal.Reason.UNSUPPORTED_MEDIA_TYPE,
                "Content-Type: " + cause + ". Send the header Content-Type: application/json.");
    }

    /** A byte-order mark comes first, then the zero bytes that only UTF-16 and UTF-32 put in JSON, then the header. */
    static Body toUtf8(Body body, @Nullable Charset declared, Work work) {
        byte[] bytes = body.bytes();
        Charset charset = Encodings.marked(bytes, body.length());
        if (charset == null && body.length() >= 4 && (bytes[0] == 0 || bytes[1] == 0)) {
            charset = Encodings.unmarkedWide(bytes, 4);
        }
        if (charset == null) {
            charset = declared == null ? StandardCharsets.UTF_8 : declared;
        }
        int undecodable = Encodings.firstUndecodable(bytes, body.length(), charset);
        if (undecodable >= 0) {
            throw Refusal.invalid("body: byte " + undecodable + " is not valid " + charset.name()
                    + ". Send UTF-8, or name the encoding as in Content-Type: application/json; charset=windows-1252.");
        }
        return charset.equals(StandardCharsets.UTF_8) ? body : transcode(body, charset.newDecoder(), work);
    }

    private static Body transcode(Body body, CharsetDecoder decoder, Work work) {
        CharsetEncoder encoder = StandardCharsets.UTF_8.newEncoder();
        ByteBuffer in = ByteBuffer.wrap(body.bytes(), 0, body.length());
        CharBuffer chars = CharBuffer.allocate(CHUNK);
        byte[] utf8 = work.bytes(body.length() / 2);
        int length = 0;
        for (boolean more = true; more; chars.compact()) {
            more = decoder.decode(in, chars, true).isOverflow();
            if (utf8.length - length < 3 * chars.position()) {
                utf8 = work.resize(utf8, length + length / 2L + 3 * CHUNK);
            }
            ByteBuffer out = ByteBuffer.wrap(utf8, length, utf8.length - length);
            if (encoder.encode(chars.flip(), out, !more).isError()) {
                throw Refusal.invalid("body: it holds half of a surrogate pair. Send whole characters.");
            }
            length = out.position();
        }
        work.release(body.bytes().length);
        return new Body(utf8, length);
    }
}

package io.nearmatch.corpus;

import com.ibm.icu.lang.UCharacter;
import io.nearmatch.core.text.Encodings;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The one place where a file's bytes become text, however it was saved. */
public final class TextFiles {
    private static final Logger LOG = LoggerFactory.getLogger(TextFiles.class);
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
    private static final int LONG_RUN = 4;

    private TextFiles() {}

    /** Inflated, decoded, without its byte-order mark, and with LF line ends. */
    public static String read(Path file) throws IOException {
        String text = decode(inflated(Files.readAllBytes(file)), file);
        if (text.indexOf(0) >= 0) {
            throw new IOException("it holds NUL characters, so it is not text. Save it as UTF-8");
        }
        return Encodings.withoutByteOrderMark(text).replace("\r\n", "\n").replace('\r', '\n');
    }

    /** The lines that are not blank, trimmed. */
    public static List<String> entries(String text) {
        return text.lines().map(TextFiles::trim).filter(line -> !line.isEmpty()).toList();
    }

    /** Goes by the content, since browsers and copy tools inflate files without renaming them. */
    private static byte[] inflated(byte[] bytes) throws IOException {
        if (bytes.length < 2 || bytes[0] != 0x1F || bytes[1] != (byte) 0x8B) {
            return bytes;
        }
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(bytes), 1 << 16)) {
            return in.readAllBytes();
        } catch (IOException damaged) {
            throw new IOException("its gzip data is damaged or cut short (" + damaged.getMessage() + ")", damaged);
        }
    }

    private static String decode(byte[] bytes, Path file) throws IOException {
        Charset charset = Encodings.marked(bytes, bytes.length);
        if (charset == null) {
            charset = Encodings.unmarkedWide(bytes, bytes.length);
            if (charset == null) {
                if (Encodings.firstUndecodable(bytes, bytes.length, StandardCharsets.UTF_8) < 0) {
                    return new String(bytes, StandardCharsets.UTF_8);
                }
                charset = looksWestern(bytes) ? WINDOWS_1252 : StandardCharsets.UTF_8;
            }
            if (!charset.equals(StandardCharsets.UTF_8)) {
                LOG.warn("{} is not UTF-8 and has no byte-order mark; guessing {}", file, charset);
            }
        }
        int undecodable = Encodings.firstUndecodable(bytes, bytes.length, charset);
        if (undecodable >= 0) {
            throw new IOException("byte " + undecodable + " is not valid " + charset + ". Save it as UTF-8");
        }
        return new String(bytes, charset);
    }

    /**
     * Windows-1252 has accented letters here and there. Long runs of high bytes are another script's code page, and pairs
     * that UTF-8 would use are UTF-8 with a flaw; guessing would garble either.
     */
    private static boolean looksWestern(byte[] bytes) {
        long western = 0;
        long other = 0;
        for (int start = 0, end = 0; start < bytes.length; start = ++end) {
            while (end < bytes.length && bytes[end] < 0) {
                end++;
            }
            int run = end - start;
            boolean utf8 = run >= 2
                    && (bytes[start] & 0xC0) == 0xC0
                    && (bytes[start + 1] & 0xC0) == 0x80
                    && (run == 2) == (bytes[start] < (byte) 0xE0);
            if (utf8 || run >= LONG_RUN) {
                other += run;
            } else {
                western += run;
            }
        }
        return western >= other;
    }

    /** Unlike {@link String#strip}, this takes no-break spaces too, and the marks of files that were joined. */
    private static String trim(String line) {
        int from = 0;
        int to = line.length();
        while (from < to && (UCharacter.isUWhiteSpace(line.charAt(from)) || line.charAt(from) == 0xFEFF)) {
            from++;
        }
        while (from < to && UCharacter.isUWhiteSpace(line.charAt(to - 1))) {
            to--;
        }
        return line.substring(from, to);
    }
}

package io.nearmatch.corpus.file;

import com.ibm.icu.lang.UCharacter;
import io.nearmatch.core.text.encoding.Encodings;
import java.io.IOException;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The one place where a file's bytes become text, however it was saved. */
public final class TextFiles {
    private static final Logger LOG = System.getLogger(TextFiles.class.getName());

    /** Whoever is told of a guess. */
    interface Doubts {
        void warn(String doubt);

        /** How to settle a doubt, as a clause: "write … in NAME.json". */
        String setting(String field, Object value);
    }

    private TextFiles() {}

    /** Inflated, decoded, without its byte-order mark, and with LF line ends. For a file that has no NAME.json. */
    public static String read(Path file) throws IOException {
        return read(file, null, new Doubts() {
            @Override
            public void warn(String doubt) {
                LOG.log(Level.WARNING, file + ": " + doubt);
            }

            @Override
            public String setting(String field, Object value) {
                return "convert it from " + value + " to UTF-8";
            }
        });
    }

    /** A byte-order mark goes before the declared encoding. */
    public static String read(Path file, @Nullable Charset declared, Doubts doubts) throws IOException {
        return tidied(decode(Compression.readAll(file), declared, doubts));
    }

    /** Here valid UTF-8 goes before it too. */
    static String readUnlessUtf8(Path file, @Nullable Charset declared, Doubts doubts) throws IOException {
        byte[] bytes = Compression.readAll(file);
        return tidied(decode(bytes, isUtf8(bytes) ? null : declared, doubts));
    }

    private static String tidied(String text) throws IOException {
        if (text.indexOf(0) >= 0) {
            throw notText();
        }
        return Encodings.withoutByteOrderMark(text).replace("\r\n", "\n").replace('\r', '\n');
    }

    /** The lines that are not blank, trimmed. */
    public static List<String> entries(String text) {
        return text.lines().map(TextFiles::trim).filter(line -> !line.isEmpty()).toList();
    }

    private static boolean isUtf8(byte[] bytes) {
        return Encodings.firstUndecodable(bytes, bytes.length, StandardCharsets.UTF_8) < 0;
    }

    private static String decode(byte[] bytes, @Nullable Charset declared, Doubts doubts) throws IOException {
        Charset marked = Encodings.marked(bytes, bytes.length);
        Charset charset = marked != null ? marked : declared;
        if (charset == null) {
            charset = Encodings.unmarkedWide(bytes, bytes.length);
            if (charset == null) {
                return new String(bytes, isUtf8(bytes) ? StandardCharsets.UTF_8 : codePage(bytes, doubts));
            }
            check(bytes, charset, "");
            doubts.warn(guessing(charset) + " To confirm that, " + doubts.setting("encoding", charset.name()) + ".");
        } else {
            check(bytes, charset, "");
        }
        return new String(bytes, charset);
    }

    private static Charset codePage(byte[] bytes, Doubts doubts) throws IOException {
        for (byte value : bytes) {
            if (value == 0) {
                throw notText();
            }
        }
        CodePages.Guess guess = CodePages.guess(bytes);
        Charset likeliest = guess.likeliest() == null ? CodePages.WESTERN : guess.likeliest();
        String setting = doubts.setting("encoding", likeliest.name());
        // Most Latin code pages pass for Western, so that is never more than the default.
        if (guess.safe() && !likeliest.equals(CodePages.WESTERN)) {
            doubts.warn(guessing(likeliest) + " To confirm that, " + setting + ".");
            return likeliest;
        }
        String wayOut = likeliest.equals(CodePages.WESTERN)
                ? setting + ", or the true encoding's name"
                : setting + " if that is its encoding";
        Charset fallback = CodePages.looksWestern(bytes) ? CodePages.WESTERN : StandardCharsets.UTF_8;
        check(bytes, fallback, ", or " + wayOut);
        doubts.warn(guessing(fallback) + " That may be wrong: " + wayOut + ".");
        return fallback;
    }

    private static String guessing(Charset charset) {
        return "it is not UTF-8 and has no byte-order mark; guessing " + charset + ".";
    }

    private static void check(byte[] bytes, Charset charset, String otherWayOut) throws IOException {
        int undecodable = Encodings.firstUndecodable(bytes, bytes.length, charset);
        if (undecodable >= 0) {
            throw new IOException(
                    "byte " + undecodable + " is not valid " + charset + ". Save it as UTF-8" + otherWayOut);
        }
    }

    private static IOException notText() {
        return new IOException("it holds NUL characters, so it is not text. Save it as UTF-8");
    }

    /** Unlike {@link String#strip}, this takes no-break spaces too, and the marks of files that were joined. */
    public static String trim(String line) {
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

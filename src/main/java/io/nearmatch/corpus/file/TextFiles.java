package io.nearmatch.corpus.file;

import com.ibm.icu.lang.UCharacter;
import io.nearmatch.core.text.encoding.Encodings;
import io.nearmatch.corpus.file.Doubts.Harm;
import java.io.IOException;
import java.lang.System.Logger.Level;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The one place where a file's bytes become text, however it was saved. */
public final class TextFiles {
    private TextFiles() {}

    /** Inflated, decoded, without its byte-order mark, and with LF line ends. For a file that has no NAME.json. */
    public static String read(Path file) throws IOException {
        Doubts doubts = new Doubts(fields -> "convert it from " + fields.get("encoding") + " to UTF-8");
        String text = decode(Compression.readAll(file), null, doubts);
        if (doubts.gravest() != null) {
            System.getLogger(TextFiles.class.getName()).log(Level.WARNING, file + ": " + doubts.gravest());
        }
        return text;
    }

    static String decode(byte[] bytes, @Nullable Charset declared, Doubts doubts) throws IOException {
        Charset charset = evident(bytes, bytes.length, declared, doubts);
        if (charset != null) {
            check(bytes, charset, "");
        } else {
            charset = isUtf8(bytes) ? StandardCharsets.UTF_8 : codePage(bytes, doubts);
        }
        String text = new String(bytes, charset);
        if (text.indexOf(0) >= 0) {
            throw notText();
        }
        return tidied(text);
    }

    /** Without its byte-order mark, and with LF line ends. */
    public static String tidied(String text) {
        return Encodings.withoutByteOrderMark(text).replace("\r\n", "\n").replace('\r', '\n');
    }

    /** The lines that are not blank, trimmed. */
    public static List<String> entries(String text) {
        return text.lines().map(TextFiles::trim).filter(line -> !line.isEmpty()).toList();
    }

    static boolean isUtf8(byte[] bytes) {
        return Encodings.firstUndecodable(bytes, bytes.length, StandardCharsets.UTF_8) < 0;
    }

    /** The encoding that is marked, or else declared, or else plain from the first bytes. */
    static @Nullable Charset evident(byte[] bytes, int length, @Nullable Charset declared, Doubts doubts) {
        Charset marked = Encodings.marked(bytes, length);
        if (marked != null || declared != null) {
            return marked != null ? marked : declared;
        }
        Charset unmarked = Encodings.unmarkedWide(bytes, length);
        unmarked = unmarked != null ? unmarked : CodePages.shifted(bytes, length);
        if (unmarked != null) {
            doubts.warn(
                    Harm.GUESSED,
                    guessing(unmarked) + " To confirm that, " + doubts.setting("encoding", unmarked.name()) + ".");
        }
        return unmarked;
    }

    /** For a piece of a stream, which cannot be refused. */
    static Charset likeliest(byte[] sample, Doubts doubts) {
        try {
            return isUtf8(sample) ? StandardCharsets.UTF_8 : codePage(sample, doubts);
        } catch (IOException doubtful) {
            doubts.warn(Harm.GARBLED, doubtful.getMessage() + ".");
            return StandardCharsets.UTF_8;
        }
    }

    private static Charset codePage(byte[] bytes, Doubts doubts) throws IOException {
        for (byte value : bytes) {
            if (value == 0) {
                throw notText();
            }
        }
        CodePages.Guess guess = CodePages.guess(bytes);
        Charset likeliest = guess.likeliest();
        String setting = doubts.setting("encoding", likeliest.name());
        // Most Latin code pages pass for Western, so that is never more than the default.
        if (guess.safe() && !likeliest.equals(CodePages.WESTERN)) {
            doubts.warn(Harm.GUESSED, guessing(likeliest) + " To confirm that, " + setting + ".");
            return likeliest;
        }
        String wayOut = guess.likely().isEmpty()
                ? setting + ", or the true encoding's name"
                : setting + " if that is its encoding. It has " + guess.samples();
        Charset fallback = CodePages.looksWestern(bytes) ? CodePages.WESTERN : StandardCharsets.UTF_8;
        check(bytes, fallback, ", or " + wayOut);
        if (guess.safe()) {
            doubts.warn(Harm.GUESSED, guessing(fallback) + " To confirm that, " + setting + ".");
        } else {
            doubts.warn(Harm.GARBLED, guessing(fallback) + " That may be wrong: " + wayOut + ".");
        }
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

package io.nearmatch.corpus.file;

import com.ibm.icu.text.CharsetDetector;
import com.ibm.icu.text.CharsetMatch;
import io.nearmatch.core.Refusal;
import io.nearmatch.core.text.encoding.Encodings;
import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Tells the encoding of a file that is not Unicode. Every code page reads a sample, and one is safe to go by if it beats
 * all the others: by looking far less odd, or by the letter frequencies that ICU's detector knows. Those alone do for
 * running text, but not for lists of names.
 */
public final class CodePages {
    static final Charset WESTERN = CodePage.WESTERN.charset();

    private static final int SAMPLE_BYTES = 1 << 16;
    private static final int LONG_RUN = 4;
    private static final int LEAST_CONFIDENCE = 30;
    private static final double LEAST_LEAD = 1.5;
    private static final int FEWEST_FOR_FREQUENCIES = 15;
    private static final int FEWEST_FAULTS = 3;
    private static final double MOST_FAULTS = 0.3;
    private static final double MOST_UTF8_FLAWS = 0.2;

    /** The likeliest encoding, if there is one, and whether it is safe to go by. */
    record Guess(@Nullable Charset likeliest, boolean safe) {}

    private CodePages() {}

    public static Charset named(String name) {
        try {
            String known =
                    name.toLowerCase(Locale.ROOT).replace("microsoft-", "").replace("utf-8-sig", "utf-8");
            return Charset.forName(known.replaceFirst("^latin-", "latin"));
        } catch (IllegalArgumentException unknown) {
            throw Refusal.invalid("encoding: " + Refusal.quote(name)
                    + " is unknown. Use a name such as UTF-8, windows-1250 or Shift_JIS.");
        }
    }

    static Guess guess(byte[] bytes) {
        byte[] sample = linesWithHighBytes(bytes);
        List<Decoding> decodings = looksLikeFlawedUtf8(sample) ? List.of() : decodings(bytes, sample);
        return decodings.stream()
                .filter(decoding -> decodings.stream().noneMatch(other -> beats(other, decoding)))
                .min(Comparator.comparingDouble((Decoding decoding) ->
                                (decoding.misshapen() + decoding.foreign()) / (double) decoding.characters())
                        .thenComparing(decoding -> -decoding.confidence()))
                .map(best -> new Guess(
                        best.page().charset(),
                        best.faults() <= MOST_FAULTS * best.characters()
                                && decodings.stream()
                                        .allMatch(other -> other.page() == best.page() || beats(best, other))))
                .orElse(new Guess(null, false));
    }

    private static boolean beats(Decoding one, Decoding other) {
        if (one.page().isSiblingOf(other.page())) {
            return one.faults() < other.faults()
                    || one.faults() == other.faults() && one.page().compareTo(other.page()) < 0;
        }
        return isFarLessOdd(one, other)
                || !isFarLessOdd(other, one)
                        && one.characters() >= FEWEST_FOR_FREQUENCIES
                        && one.confidence() >= Math.max(LEAST_CONFIDENCE, LEAST_LEAD * other.confidence());
    }

    private static boolean isFarLessOdd(Decoding one, Decoding other) {
        double faults = other.page() == CodePage.WESTERN ? one.misshapen() : one.faults();
        double lead = other.faults() - 2 * faults * other.characters() / one.characters();
        // Western is what the file is read as otherwise, so it takes more to give that up.
        return lead >= (other.page() == CodePage.WESTERN ? FEWEST_FAULTS : FEWEST_FAULTS / 2.0);
    }

    /**
     * Windows-1252 has accented letters here and there. Long runs of high bytes are another script's code page, and pairs
     * that UTF-8 would use are UTF-8 with a flaw; guessing would garble either.
     */
    static boolean looksWestern(byte[] bytes) {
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

    private static boolean looksLikeFlawedUtf8(byte[] sample) {
        long highBytes =
                IntStream.range(0, sample.length).filter(i -> sample[i] < 0).count();
        long flaws = new String(sample, StandardCharsets.UTF_8)
                .chars()
                .filter(c -> c == 0xFFFD)
                .count();
        return flaws < MOST_UTF8_FLAWS * highBytes;
    }

    /** Lines of ASCII alone say nothing, and would crowd out those that do. */
    private static byte[] linesWithHighBytes(byte[] bytes) {
        ByteArrayOutputStream sample = new ByteArrayOutputStream();
        for (int start = 0, end = 0; start < bytes.length && sample.size() < SAMPLE_BYTES; start = ++end) {
            boolean high = false;
            while (end < bytes.length && !endsPiece(bytes[end], end - start)) {
                high |= bytes[end++] < 0;
            }
            if (high) {
                sample.write(bytes, start, end - start);
                sample.write(' ');
            }
        }
        return sample.toByteArray();
    }

    private static boolean endsPiece(byte next, int length) {
        return next == '\n' || next == '\r' || next == ' ' && length > SAMPLE_BYTES / 16;
    }

    /** The different ones, of the code pages in which the whole file is valid. */
    private static List<Decoding> decodings(byte[] bytes, byte[] sample) {
        CharsetMatch[] detected = new CharsetDetector().setText(sample).detectAll();
        List<Decoding> decodings = new ArrayList<>();
        for (CodePage page : CodePage.values()) {
            if (page.isSupported() && Encodings.firstUndecodable(bytes, bytes.length, page.charset()) < 0) {
                int confidence = Stream.of(detected)
                        .filter(match -> page.isDetectedAs(match.getName()))
                        .mapToInt(CharsetMatch::getConfidence)
                        .max()
                        .orElse(0);
                Decoding decoding = Decoding.of(page, sample, confidence);
                if (decodings.stream().noneMatch(earlier -> earlier.text().equals(decoding.text()))) {
                    decodings.add(decoding);
                }
            }
        }
        return decodings;
    }
}

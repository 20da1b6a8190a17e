package io.nearmatch.corpus.file;

import io.nearmatch.core.Refusal;
import io.nearmatch.core.text.encoding.Encodings;
import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Tells the encoding of a file that is not Unicode. Every code page reads a sample, and one is safe to go by if it costs
 * clearly less than all the others.
 */
public final class CodePages {
    static final Charset WESTERN = CodePage.WESTERN.charset();

    private static final int SAMPLE_BYTES = 1 << 16;
    private static final int LONG_RUN = 4;
    private static final int SAFE_LEAD = 30;
    private static final int WORTH_SHOWING = 200;
    private static final int MOST_SHOWN = 3;
    private static final int FEWEST_FOR_FREQUENCIES = 15;
    private static final int FEWEST_FAULTS = 3;
    private static final double MOST_FAULTS = 0.3;
    private static final double MOST_UTF8_FLAWS = 0.2;

    /** How ISO 2022 switches to Japanese or Korean. Terminals have escapes too, but not these. */
    private static final Pattern SHIFT = Pattern.compile("\\x1B\\$(\\(?[@BD]|\\)C)");

    private static final List<String> SHIFTED =
            List.of("ISO-2022-JP", "ISO-2022-KR", "x-windows-iso2022jp", "ISO-2022-JP-2");

    /** The likely encodings, the likeliest first, and whether that is safe to go by. */
    record Guess(List<Decoding> likely, boolean safe) {
        Charset likeliest() {
            return likely.isEmpty() ? WESTERN : likely.get(0).page().charset();
        }

        /** A few words that they read differently, under each: "'Wałęsa' in windows-1250, 'Wa³êsa' in windows-1252". */
        String samples() {
            List<List<String>> words = likely.stream()
                    .map(decoding -> List.of(decoding.text().split("[ ,;\\t]+")))
                    .toList();
            List<String> samples = new ArrayList<>();
            for (int i = 0; i < likely.size(); i++) {
                Set<String> rival = new HashSet<>(i > 0 ? words.get(0) : likely.size() > 1 ? words.get(1) : List.of());
                String sample = words.get(i).stream()
                        .filter(word -> !rival.contains(word) && word.chars().anyMatch(c -> c > 0x7F))
                        .distinct()
                        .limit(MOST_SHOWN)
                        .collect(Collectors.joining(" "));
                samples.add(Refusal.quote(sample.replaceAll("\\p{Cc}", "?")) + " in "
                        + likely.get(i).page().charset());
            }
            return String.join(", ", samples);
        }
    }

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

    /** The encoding of seven bits that these bytes shift into, if they do. */
    static @Nullable Charset shifted(byte[] bytes, int length) {
        boolean shifts = false;
        for (int i = 0; i < length; i++) {
            if (bytes[i] < 0) {
                return null;
            }
            shifts = shifts
                    || bytes[i] == 0x1B
                            && SHIFT.matcher(new String(bytes, i, Math.min(4, length - i), StandardCharsets.US_ASCII))
                                    .lookingAt();
        }
        if (!shifts) {
            return null;
        }
        // The start of a stream may end inside a character.
        int whole = Math.max(0, length - Long.BYTES);
        return SHIFTED.stream()
                .filter(Charset::isSupported)
                .map(Charset::forName)
                .filter(charset -> {
                    int flaw = Encodings.firstUndecodable(bytes, length, charset);
                    return flaw < 0 || length > SAMPLE_BYTES / 16 && flaw >= whole;
                })
                .findFirst()
                .orElse(null);
    }

    static Guess guess(byte[] bytes) {
        byte[] sample = linesWithHighBytes(bytes);
        List<Decoding> decodings = looksLikeFlawedUtf8(sample) ? List.of() : decodings(bytes, sample);
        if (decodings.isEmpty()) {
            return new Guess(decodings, false);
        }
        Decoding best = decodings.get(0);
        boolean safe = best.misshapen() + best.foreign() / 2.0 <= MOST_FAULTS * best.characters()
                && decodings.stream().skip(1).allMatch(other -> beats(best, other));
        // Western is shown whatever it costs, since a file in doubt is read as that.
        boolean western = looksWestern(sample);
        return new Guess(
                decodings.stream()
                        .filter(decoding -> decoding.cost() < best.cost() + WORTH_SHOWING
                                || western && decoding.page() == CodePage.WESTERN)
                        .sorted(Comparator.comparing(decoding ->
                                decoding.page() != best.page() && !(western && decoding.page() == CodePage.WESTERN)))
                        .limit(MOST_SHOWN)
                        .toList(),
                safe);
    }

    /** {@code best} costs less than {@code other}. */
    private static boolean beats(Decoding best, Decoding other) {
        boolean clearly = other.cost() - best.cost() >= SAFE_LEAD;
        if (other.page() == CodePage.WESTERN) {
            // It is what the file is read as otherwise, and a few names may have any pairs of letters.
            return clearly && other.misshapen() - 2 * best.misshapen() >= FEWEST_FAULTS
                    || best.characters() >= FEWEST_FOR_FREQUENCIES
                            && other.surprise() - best.surprise() >= SAFE_LEAD
                            && other.faults() >= Math.max(1, best.faults());
        }
        // Siblings, such as the two Greek pages, share most letters, so the lead is never large.
        boolean sibling = best.page().commonest() == other.page().commonest();
        return clearly
                || sibling && best.faults() < other.faults()
                || (sibling && best.page().compareTo(other.page()) < 0
                                || other.page().isRare())
                        && best.faults() <= other.faults();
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

    /** The different ones, by cost, of the code pages in which the whole file is valid. */
    private static List<Decoding> decodings(byte[] bytes, byte[] sample) {
        Set<String> texts = new HashSet<>();
        List<Decoding> decodings = new ArrayList<>();
        for (CodePage page : CodePage.values()) {
            if (page.isSupported()
                    && Encodings.firstUndecodable(bytes, bytes.length, page.charset()) < 0
                    && texts.add(new String(sample, page.charset()))) {
                decodings.add(Decoding.of(page, sample));
            }
        }
        decodings.sort(Comparator.comparingDouble(Decoding::cost));
        return decodings;
    }
}

package io.nearmatch.corpus.file;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import org.apache.tika.ml.chardetect.NaiveBayesBigramEncodingDetector;

/**
 * Apache Tika's statistics of the pairs of bytes in each encoding. They lack some code pages, and know others from few
 * languages, so a text is always scored as the commonest page for its letters would write it.
 */
final class LetterPairs {
    private static final NaiveBayesBigramEncodingDetector MODEL = load();

    private LetterPairs() {}

    /** In nats; 0 if the text is too short to tell. */
    static double surprise(String text, CodePage page) {
        String label = switch (page) {
            case THAI -> "windows-874";
            case JAPANESE -> "Shift_JIS";
            case BIG5 -> "Big5-HKSCS";
            default -> page.charset().name();
        };
        double[] scores = MODEL.scoreClasses(text.getBytes(page.charset()));
        return scores == null ? 0 : -scores[List.of(MODEL.getLabels()).indexOf(label)];
    }

    private static NaiveBayesBigramEncodingDetector load() {
        try (InputStream model = NaiveBayesBigramEncodingDetector.class.getResourceAsStream("nb-bigram.bin")) {
            return new NaiveBayesBigramEncodingDetector(Objects.requireNonNull(model));
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}

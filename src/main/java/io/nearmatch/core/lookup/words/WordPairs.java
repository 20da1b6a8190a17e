package io.nearmatch.core.lookup.words;

import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Score;
import io.nearmatch.core.distance.CellStats;
import io.nearmatch.core.distance.Comparer;
import io.nearmatch.core.distance.DistanceJob;
import io.nearmatch.core.distance.PairScorer;
import io.nearmatch.core.distance.unit.UnitEngine;
import io.nearmatch.core.list.Dictionary;
import io.nearmatch.core.text.fold.Folding;
import java.util.Arrays;
import java.util.List;

/** The score of a single pair. */
public final class WordPairs implements PairScorer {
    /** Beyond this product of the lengths, the text is worth a vocabulary. */
    private static final long MOST_COMPARED_DIRECTLY = 1 << 20;

    @Override
    public String name() {
        return "word-pairs";
    }

    @Override
    public String description() {
        return "Compares each word of the pattern with those of the text. Serves words.";
    }

    @Override
    public boolean supports(DistanceJob job) {
        return job.measure() == Score.WORDS;
    }

    @Override
    public double similarity(int[] text, int[] pattern, Work work) {
        if ((long) text.length * pattern.length > MOST_COMPARED_DIRECTLY) {
            work.reserve((long) Integer.BYTES * text.length);
            Dictionary list = new Dictionary(List.of(new String(text, 0, text.length)), Folding.NONE, work);
            return new WordQuery(new NearWords(new Vocabulary(list, work), work), pattern, work).similarity(0);
        }
        List<int[]> ofText = WordCover.words(text, work);
        List<int[]> ofPattern = WordCover.words(pattern, work);
        double[] textsWorths = work.doubles(ofText.size());
        double[] patternsWorths = work.doubles(ofPattern.size());
        Comparer comparer = UnitEngine.BIT_PARALLEL.open(new CellStats(), work);
        for (int i = 0; i < ofText.size(); i++) {
            for (int j = 0; j < ofPattern.size(); j++) {
                double worth = worth(ofText.get(i), ofPattern.get(j), comparer);
                textsWorths[i] = Math.max(textsWorths[i], worth);
                patternsWorths[j] = Math.max(patternsWorths[j], worth);
                work.tick(30);
            }
        }
        return WordCover.score(cover(ofPattern, patternsWorths), cover(ofText, textsWorths));
    }

    private static double worth(int[] word, int[] other, Comparer comparer) {
        if (Arrays.equals(word, other)) {
            return 1;
        }
        long own = Dictionary.signature(word);
        long others = Dictionary.signature(other);
        int fewest = Math.max(
                Math.abs(word.length - other.length),
                Math.max(Long.bitCount(own & ~others), Long.bitCount(others & ~own)));
        return fewest > WordCover.mostEdits(word.length, other.length)
                ? 0
                : WordCover.worth(Vocabulary.edits(word, other, comparer), word.length, other.length);
    }

    private static double cover(List<int[]> words, double[] worths) {
        double covered = 0;
        long letters = 0;
        for (int i = 0; i < worths.length; i++) {
            covered += worths[i] * words.get(i).length;
            letters += words.get(i).length;
        }
        return covered / Math.max(1, letters);
    }
}

package io.nearmatch.core.duplicates;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UCharacterCategory;
import io.nearmatch.core.LongList;
import io.nearmatch.core.Refusal;
import io.nearmatch.core.Work;
import io.nearmatch.core.text.SymbolBuffer;
import io.nearmatch.core.text.Symbols;
import java.util.HashMap;
import java.util.Map;

/** A text's words (runs of letters, marks and digits), numbered by the pattern's vocabulary. All others are 0. */
final class WordIndex {
    private static final int BYTES_PER_WORD = 112;

    private final Symbols ids;
    private final LongList spans;

    /** The pattern's words enter the vocabulary; the text's are only looked up. */
    private WordIndex(Symbols text, Map<String, Integer> vocabulary, boolean learn, Work work) {
        spans = new LongList(work);
        SymbolBuffer buffer = new SymbolBuffer(text.length() / 6, work);
        for (int start = 0, end = 0; start < text.length(); start = ++end) {
            while (end < text.length() && isInWord(text.at(end))) {
                end++;
                work.tick(3);
            }
            work.tick(50);
            if (end > start) {
                long mark = work.reserved();
                String word = text.substring(start, end, work);
                if (learn && !vocabulary.containsKey(word)) {
                    learn(word, vocabulary, work);
                } else {
                    work.releaseTo(mark);
                }
                buffer.add(vocabulary.getOrDefault(word, 0));
                spans.add(LongList.pack(start, end));
            }
        }
        ids = buffer.build();
    }

    record Pair(WordIndex pattern, WordIndex text) {}

    static Pair of(Symbols pattern, Symbols text, Work work) {
        Map<String, Integer> vocabulary = new HashMap<>();
        return new Pair(new WordIndex(pattern, vocabulary, true, work), new WordIndex(text, vocabulary, false, work));
    }

    private static void learn(String word, Map<String, Integer> vocabulary, Work work) {
        if (vocabulary.size() == Character.MAX_CODE_POINT) {
            throw Refusal.tooExpensive("pattern: it has over a million different words. Send a shorter one.");
        }
        work.reserve(BYTES_PER_WORD);
        vocabulary.put(word, vocabulary.size() + 1);
    }

    private static boolean isInWord(int c) {
        int category = UCharacter.getType(c);
        // ICU numbers the letter, mark and number categories consecutively.
        return category >= UCharacterCategory.UPPERCASE_LETTER && category <= UCharacterCategory.OTHER_NUMBER;
    }

    Symbols ids() {
        return ids;
    }

    int start(int word) {
        return LongList.major(spans.get(word));
    }

    int end(int word) {
        return LongList.minor(spans.get(word));
    }
}

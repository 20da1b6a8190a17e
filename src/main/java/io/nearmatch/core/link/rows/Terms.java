package io.nearmatch.core.link.rows;

import io.nearmatch.core.IntTable;
import io.nearmatch.core.Work;
import java.util.BitSet;

/**
 * The words, trigrams and runs of digits of each value, as sets of numbers.
 *
 * <p>Neighbouring words also count as one if some value has them so, since KX-500 is often written KX500.
 */
final class Terms {
    private static final int MOST_WORDS_JOINED = 4;
    private static final int SHORTEST_JOINED = 4;
    private static final int SYMBOL_BITS = 21;

    final IntLists words;
    final IntLists trigrams;
    final IntLists numbers;

    /** The words with a digit. */
    final BitSet codes = new BitSet();

    final int wordCount;
    final int trigramCount;

    private final IntTable wordNumbers;
    private final IntTable trigramNumbers;
    private final IntTable runNumbers;
    private final Work scratch;

    Terms(int[][] texts, Work work) {
        this.words = new IntLists(work);
        this.trigrams = new IntLists(work);
        this.numbers = new IntLists(work);
        try (Work.Scope tables = work.scope()) {
            this.scratch = tables;
            this.wordNumbers = IntTable.ofLongs(0, tables);
            this.trigramNumbers = IntTable.ofLongs(0, tables);
            this.runNumbers = IntTable.ofLongs(0, tables);
            for (int[] text : texts) {
                numberWords(text);
            }
            for (int[] text : texts) {
                addTrigrams(text, 0, text.length, true);
                addWords(text);
                addNumbers(text);
                words.closeAsSet();
                trigrams.closeAsSet();
                numbers.closeAsSet();
                work.tick(40L * text.length);
            }
        }
        this.wordCount = wordNumbers.size();
        this.trigramCount = trigramNumbers.size();
    }

    private void numberWords(int[] text) {
        for (int from = 0; from < text.length; ) {
            int to = wordEnd(text, from);
            int word = wordNumbers.number(Hashes.unspaced(0, text, from, to), scratch);
            for (int at = from; at < to; at++) {
                if (Character.isDigit(text[at])) {
                    codes.set(word);
                }
            }
            from = to + 1;
        }
        scratch.tick(10L * text.length);
    }

    private void addWords(int[] text) {
        for (int from = 0; from < text.length; from = wordEnd(text, from) + 1) {
            long hash = 0;
            for (int joined = 0, next = from; joined < MOST_WORDS_JOINED && next < text.length; joined++) {
                int to = wordEnd(text, next);
                hash = Hashes.unspaced(hash, text, next, to);
                int word =
                        joined == 0 || to - from - joined >= SHORTEST_JOINED ? wordNumbers.get(hash) : IntTable.ABSENT;
                if (word != IntTable.ABSENT) {
                    words.add(word);
                    if (joined > 0) {
                        addTrigrams(text, from, to, false);
                    }
                }
                next = to + 1;
            }
        }
    }

    /** Of a stretch with a space before and after it. */
    private void addTrigrams(int[] text, int from, int to, boolean withSpaces) {
        long trigram = ' ';
        for (int at = from; at <= to; at++) {
            if (at == to || withSpaces || text[at] != ' ') {
                trigram = (trigram << SYMBOL_BITS | (at == to ? ' ' : text[at])) & Long.MAX_VALUE;
                if (at > from) {
                    trigrams.add(trigramNumbers.number(trigram, scratch));
                }
            }
        }
    }

    private void addNumbers(int[] text) {
        for (int from = 0; from < text.length; from++) {
            int to = from;
            while (to < text.length && Character.isDigit(text[to])) {
                to++;
            }
            if (to > from) {
                while (from < to - 1 && text[from] == '0') {
                    from++;
                }
                numbers.add(runNumbers.number(Hashes.unspaced(0, text, from, to), scratch));
                from = to;
            }
        }
    }

    private static int wordEnd(int[] text, int from) {
        int to = from;
        while (to < text.length && text[to] != ' ') {
            to++;
        }
        return to;
    }
}

package io.nearmatch.core.duplicates;

import io.nearmatch.core.Indexes;
import io.nearmatch.core.IntTable;
import io.nearmatch.core.Refusal;
import io.nearmatch.core.Work;
import io.nearmatch.core.search.Haystack;
import io.nearmatch.core.text.SymbolBuffer;
import io.nearmatch.core.text.Symbols;
import io.nearmatch.core.text.WordCharacters;

/**
 * A text cut into words, with equal words numbered alike. It depends on no pattern,
 * so a corpus is cut once, and it does not hold on to the text. Immutable once built.
 */
public final class TextWords {
    private static final int FIELDS = 3;
    private static final int START = 0;
    private static final int END = 1;
    private static final int KIND = 2;
    private static final int CHUNK = 1024;

    /** Both strings as numbers that are equal just where a word of the pattern equals one of the text. */
    record Numbered(int[] pattern, Haystack text) {}

    /** The first word of each record, and then the number of words. */
    private final int[] recordStarts;

    private int[] words = new int[0];
    private int count;

    /** The first word of each kind. */
    private final IntTable firstWords;

    public TextWords(Haystack text, Work work) {
        this.firstWords = IntTable.ofHashes(8, work);
        this.recordStarts = work.ints(text.records() + 1L);
        for (int record = 0; record < text.records(); record++) {
            cut(text.symbols(), text.recordStart(record), text.recordStart(record + 1), work);
            recordStarts[record + 1] = count;
        }
        words = work.resize(words, (long) count * FIELDS);
    }

    /** The text's words, cut only if they are not among its indexes yet. */
    public static TextWords of(Haystack text, Indexes indexes) {
        return indexes.get(TextWords.class, TextWords.class, work -> new TextWords(text, work));
    }

    private void cut(Symbols text, int from, int to, Work work) {
        int start = from;
        long hash = 0;
        for (int at = from; at <= to; at++) {
            int symbol = at < to ? text.at(at) : ' ';
            if (WordCharacters.joins(symbol)) {
                hash = IntTable.extend(hash, symbol);
            } else {
                if (at > start) {
                    add(text, start, at, hash, work);
                }
                if (WordCharacters.isInWord(symbol)) {
                    add(text, at, at + 1, IntTable.extend(0, symbol), work);
                }
                start = at + 1;
                hash = 0;
            }
            work.tick(3);
        }
    }

    private void add(Symbols text, int start, int end, long hash, Work work) {
        if (count * FIELDS == words.length) {
            words = work.resize(words, (count + count / 2L + 16) * FIELDS);
        }
        int kinds = firstWords.size();
        int first = firstWords.putIfAbsent(hash, word -> spells(text, word, text, start, end), count, work);
        words[count * FIELDS + START] = start;
        words[count * FIELDS + END] = end;
        words[count * FIELDS + KIND] = first == count ? kinds : kind(first);
        count++;
    }

    public int count() {
        return count;
    }

    /** How many different words there are. */
    public int kinds() {
        return firstWords.size();
    }

    /** A record's first word, or for the record after the last, the count. */
    public int recordStart(int record) {
        return recordStarts[record];
    }

    /** Kinds are numbered from 0 as they turn up. */
    public int kind(int word) {
        return words[word * FIELDS + KIND];
    }

    private boolean spells(Symbols text, int word, Symbols source, int start, int end) {
        int offset = start(word) - start;
        boolean same = end(word) == end + offset;
        for (int i = start; same && i < end; i++) {
            same = source.at(i) == text.at(i + offset);
        }
        return same;
    }

    /** Numbers the pattern's different words from 1. The other words of the text that was cut are all 0. */
    Numbered number(Symbols text, Symbols pattern, Work work) {
        try (Work.Scope scratch = work.scope()) {
            TextWords wanted = new TextWords(new Haystack(pattern), scratch);
            if (wanted.firstWords.size() > Character.MAX_CODE_POINT) {
                throw Refusal.tooExpensive("pattern: it has over a million different words. Send a shorter one.");
            }
            int[] numbers = work.ints(wanted.count);
            int[] numberOfKind = scratch.ints(firstWords.size());
            for (int word = 0; word < numbers.length; word++) {
                numbers[word] = wanted.kind(word) + 1;
                int kind = kindOf(text, pattern, wanted.start(word), wanted.end(word), work);
                if (kind != IntTable.ABSENT) {
                    numberOfKind[kind] = numbers[word];
                }
            }
            return new Numbered(numbers, new Haystack(renumbered(numberOfKind, work), recordStarts, work));
        }
    }

    /** For each kind of word in another text, its kind in this one, or else a number of its own past those. */
    public int[] kindsOf(Symbols text, TextWords other, Symbols otherText, Work work) {
        int[] kinds = work.ints(other.kinds());
        for (int word = 0, next = 0; next < kinds.length; word++) {
            if (other.kind(word) == next) {
                int kind = kindOf(text, otherText, other.start(word), other.end(word), work);
                kinds[next] = kind == IntTable.ABSENT ? kinds() + next : kind;
                next++;
            }
            work.tick(1);
        }
        return kinds;
    }

    private int kindOf(Symbols text, Symbols source, int start, int end, Work work) {
        long hash = source.hash(start, end);
        work.tick(3L * (end - start));
        int first = firstWords.get(hash, word -> spells(text, word, source, start, end));
        return first == IntTable.ABSENT ? IntTable.ABSENT : kind(first);
    }

    private Symbols renumbered(int[] numberOfKind, Work work) {
        SymbolBuffer numbers = new SymbolBuffer(count, work);
        int[] chunk = new int[Math.min(CHUNK, count)];
        for (int from = 0; from < count; from += CHUNK) {
            int length = Math.min(CHUNK, count - from);
            for (int i = 0; i < length; i++) {
                chunk[i] = numberOfKind[kind(from + i)];
            }
            numbers.addAll(chunk, length);
            work.tick(2L * length);
        }
        return numbers.build();
    }

    public int start(int word) {
        return words[word * FIELDS + START];
    }

    public int end(int word) {
        return words[word * FIELDS + END];
    }
}

package io.nearmatch.core.distance.tokens;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.text.BreakIterator;
import com.ibm.icu.util.ULocale;
import io.nearmatch.core.Work;
import io.nearmatch.core.simd.LittleEndian;
import io.nearmatch.core.text.Symbols;
import io.nearmatch.core.text.WordCharacters;
import org.jspecify.annotations.Nullable;

/** Cuts folded strings into tokens, and holds where those lie until it is cleared. For one thread. */
public final class Tokenizer {
    /** Below this, only CR LF is a grapheme of several characters. */
    private static final int FIRST_JOINING = 0x300;

    /** A product with it has the high bit of each byte in its top byte. */
    private static final long GATHERS_HIGH_BITS = 0x0002040810204081L;

    private final TokenKind kind;
    private final Work work;
    private @Nullable BreakIterator graphemes;

    /** Each token's start, and then its end. */
    private int[] edges;

    private int size;

    // A bit for each symbol last classified: whether it is no white space, and whether it is a word of its own.
    private long inked;
    private long alone;

    public Tokenizer(TokenKind kind, Work work) {
        this.kind = kind;
        this.work = work;
        this.edges = work.ints(64);
    }

    /** How many tokens a folded string has. */
    public int count(String folded) {
        if (kind == TokenKind.CHARACTER) {
            return folded.codePointCount(0, folded.length());
        }
        try (Work.Scope scratch = work.scope()) {
            Symbols symbols = Symbols.of(folded, scratch);
            clear();
            cut(symbols, 0, symbols.length());
            return size;
        }
    }

    void clear() {
        size = 0;
    }

    int size() {
        return size;
    }

    int start(int token) {
        return edges[2 * token];
    }

    int end(int token) {
        return edges[2 * token + 1];
    }

    /** Adds the words or graphemes of {@code [from, to)}. */
    void cut(Symbols symbols, int from, int to) {
        if (kind == TokenKind.WORD) {
            cutWords(symbols, from, to);
        } else if (mayJoin(symbols, from, to)) {
            cutGraphemes(symbols, from, to);
        } else {
            for (int at = from; at < to; at++) {
                add(at, at + 1);
            }
        }
    }

    private void add(int start, int end) {
        if (2 * size == edges.length) {
            edges = work.resize(edges, 2L * edges.length);
        }
        edges[2 * size] = start;
        edges[2 * size + 1] = end;
        size++;
        work.tick(5L + end - start);
    }

    /** Reads 64 symbols at a time into bit masks, since a word's end is too random to branch on. */
    private void cutWords(Symbols symbols, int from, int to) {
        int started = size;
        int ended = size;
        long inkedBefore = 0;
        long aloneBefore = 0;
        for (int at = from; at <= to; at += Long.SIZE) {
            classify(symbols, at, Math.min(Long.SIZE, to - at));
            long followsInk = inked << 1 | inkedBefore;
            long cuts = alone | alone << 1 | aloneBefore;
            if (2L * (started + Long.SIZE) > edges.length) {
                edges = work.resize(edges, 4L * (started + Long.SIZE));
            }
            for (long starts = inked & (~followsInk | cuts); starts != 0; starts &= starts - 1) {
                edges[2 * started++] = at + Long.numberOfTrailingZeros(starts);
            }
            for (long ends = followsInk & (~inked | cuts); ends != 0; ends &= ends - 1) {
                edges[2 * ended++ + 1] = at + Long.numberOfTrailingZeros(ends);
            }
            inkedBefore = inked >>> (Long.SIZE - 1);
            aloneBefore = alone >>> (Long.SIZE - 1);
            work.tick(2L * Long.SIZE);
        }
        size = ended;
    }

    private void classify(Symbols symbols, int from, int count) {
        long ink = 0;
        alone = 0;
        for (int i = 0; i < count; i += Long.BYTES) {
            boolean hasEight = from + i <= symbols.length() - Long.BYTES;
            long eight = hasEight ? LittleEndian.get(symbols.lowBytes(), from + i) : 0;
            long notPrintable = (eight | eight - ' ' * LittleEndian.ONES) & LittleEndian.HIGH_BITS;
            if (notPrintable == 0 && symbols.wideAmongEight(from + i) == 0) {
                long notSpaces = LittleEndian.nonZeroBytes(eight ^ ' ' * LittleEndian.ONES);
                ink |= notSpaces * GATHERS_HIGH_BITS >>> (Long.SIZE - Byte.SIZE) << i;
            } else {
                ink |= classifyEach(symbols, from, i, Math.min(count, i + Long.BYTES));
            }
        }
        inked = count == Long.SIZE ? ink : ink & (1L << count) - 1;
    }

    /** Returns the bits of those that are inked. */
    private long classifyEach(Symbols symbols, int from, int firstBit, int endBit) {
        long ink = 0;
        for (int bit = firstBit; bit < endBit; bit++) {
            int c = symbols.at(from + bit);
            if (WordCharacters.joins(c) || !UCharacter.isUWhiteSpace(c)) {
                ink |= 1L << bit;
                alone |= WordCharacters.isInWord(c) && !WordCharacters.joins(c) ? 1L << bit : 0;
            }
        }
        return ink;
    }

    private boolean mayJoin(Symbols symbols, int from, int to) {
        for (int at = from; at < to; at++) {
            if (symbols.at(at) >= FIRST_JOINING || symbols.at(at) == '\r') {
                return true;
            }
            work.tick(1);
        }
        return false;
    }

    private void cutGraphemes(Symbols symbols, int from, int to) {
        if (graphemes == null) {
            graphemes = BreakIterator.getCharacterInstance(ULocale.ROOT);
        }
        try (Work.Scope scratch = work.scope()) {
            String text = symbols.substring(from, to, scratch);
            graphemes.setText(text);
            for (int at = from, start = 0; start < text.length(); ) {
                int end = graphemes.next();
                int length = text.codePointCount(start, end);
                add(at, at + length);
                at += length;
                start = end;
                work.tick(30);
            }
            graphemes.setText("");
        }
    }
}

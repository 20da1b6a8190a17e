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

    private final TokenKind kind;
    private final Work work;
    private @Nullable BreakIterator graphemes;

    /** Each token's start, and then its end. */
    private int[] edges;

    private int size;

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

    private void cutWords(Symbols symbols, int from, int to) {
        int start = from;
        for (int at = skipInkedAscii(symbols, from, to); at < to; at = skipInkedAscii(symbols, at + 1, to)) {
            int c = symbols.at(at);
            boolean blank = c == ' ' || UCharacter.isUWhiteSpace(c);
            if (blank || WordCharacters.isInWord(c) && !WordCharacters.joins(c)) {
                if (start < at) {
                    add(start, at);
                }
                if (!blank) {
                    add(at, at + 1);
                }
                start = at + 1;
            }
            work.tick(5);
        }
        if (start < to) {
            add(start, to);
        }
    }

    /** Passes over printable ASCII other than the space, eight at a time. It may stop early, or go past {@code to}. */
    private static int skipInkedAscii(Symbols symbols, int from, int to) {
        byte[] low = symbols.lowBytes();
        int at = from;
        for (; at < to && at <= symbols.length() - Long.BYTES; at += Long.BYTES) {
            long eight = LittleEndian.get(low, at);
            long inked = (eight & ~LittleEndian.HIGH_BITS) + (0x7F - ' ') * LittleEndian.ONES;
            long stops = (eight | ~inked) & LittleEndian.HIGH_BITS | symbols.wideAmongEight(at);
            if (stops != 0) {
                return at + Long.numberOfTrailingZeros(stops) / Byte.SIZE;
            }
        }
        return at;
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

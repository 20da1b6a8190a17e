package io.nearmatch.core.distance.jaro;

import io.nearmatch.core.Work;
import io.nearmatch.core.text.SymbolNumbers;
import io.nearmatch.core.text.Symbols;
import java.util.Arrays;

/**
 * Jaro's similarity with Winkler's bonus, for one pattern and many texts, in time linear in their lengths.
 *
 * <p>Each symbol of the text pairs with the first free equal one within reach in the pattern. Equal symbols therefore
 * pair in order, so one cursor for each symbol finds its partner. A pattern that fits a machine word uses bits instead.
 */
public final class JaroWinkler {
    public static final int LONGEST_PREFIX = 4;

    private static final double BONUS_PER_SYMBOL = 0.1;

    /** Exactly 0.7 earns no bonus, though floating point may land just above it. */
    private static final double BONUS_THRESHOLD = 0.7 + 1e-14;

    private static final int NOWHERE = Integer.MAX_VALUE;

    private final int[] pattern;
    private final SymbolNumbers alphabet;
    private final Work work;

    /** The text's paired symbols, in order. */
    private final int[] paired;

    /** A bit for each paired position of the pattern. */
    private final long[] taken;

    /** For a short pattern: the positions of each symbol, as bits. */
    private final long[] positions;

    // For a long one: each symbol's first position, the next position of the same symbol, and the first still free.
    private final int[] firsts;
    private final int[] nexts;
    private final int[] cursors;

    public JaroWinkler(int[] pattern, Work work) {
        boolean inBits = pattern.length <= Long.SIZE;
        this.pattern = pattern;
        this.work = work;
        this.alphabet = new SymbolNumbers(pattern, 0, pattern.length, work);
        this.paired = work.ints(pattern.length + 1L);
        this.taken = work.longs(pattern.length / Long.SIZE + 1);
        this.positions = work.longs(inBits ? alphabet.size() : 0);
        this.firsts = work.ints(inBits ? 0 : alphabet.size());
        this.nexts = work.ints(inBits ? 0 : pattern.length);
        this.cursors = work.ints(firsts.length);
        Arrays.fill(firsts, NOWHERE);
        for (int j = pattern.length - 1; j >= 0; j--) {
            int id = alphabet.id(pattern[j]);
            if (inBits) {
                positions[id] |= 1L << j;
            } else {
                nexts[j] = firsts[id];
                firsts[id] = j;
            }
            work.tick(2);
        }
    }

    /** How far apart two symbols may be and still pair. */
    static int reach(int textLength, int patternLength) {
        return Math.max(0, Math.max(textLength, patternLength) / 2 - 1);
    }

    /** It rises with {@code pairs} and {@code prefix}, so limits on those give a limit on it. */
    public static double similarity(int pairs, int outOfOrder, int prefix, int textLength, int patternLength) {
        if (pairs <= 0) {
            return textLength + patternLength == 0 ? 1 : 0;
        }
        int inOrder = pairs - outOfOrder / 2;
        double jaro = ((double) pairs / textLength + (double) pairs / patternLength + (double) inOrder / pairs) / 3;
        return jaro > BONUS_THRESHOLD ? jaro + prefix * BONUS_PER_SYMBOL * (1 - jaro) : jaro;
    }

    /** For this similarity, the paired shares of the two strings must add up to at least so much. */
    public static double leastShares(double similarity, int prefix) {
        double bonus = prefix * BONUS_PER_SYMBOL;
        return 3 * (similarity - bonus) / (1 - bonus) - 1;
    }

    /** With the text of this length that starts at {@code from}. */
    public double similarity(Symbols text, int from, int length) {
        int pairs = positions.length > 0 ? pairInBits(text, from, length) : pairByCursors(text, from, length);
        int outOfOrder = 0;
        for (int word = 0, pair = 0; word < taken.length; word++) {
            for (long bits = taken[word]; bits != 0; bits &= bits - 1) {
                outOfOrder += paired[pair++] == pattern[word * Long.SIZE + Long.numberOfTrailingZeros(bits)] ? 0 : 1;
            }
        }
        work.tick(20 + 2L * length + taken.length + cursors.length);
        return similarity(pairs, outOfOrder, prefix(text, from, length), length, pattern.length);
    }

    /** The common leading symbols that earn a bonus. */
    public int prefix(Symbols text, int from, int length) {
        int most = Math.min(LONGEST_PREFIX, Math.min(length, pattern.length));
        int prefix = 0;
        while (prefix < most && text.at(from + prefix) == pattern[prefix]) {
            prefix++;
        }
        return prefix;
    }

    private int pairInBits(Symbols text, int from, int length) {
        int reach = reach(length, pattern.length);
        long window = reach >= Long.SIZE - 1 ? -1L : (2L << reach) - 1;
        long used = 0;
        int pairs = 0;
        for (int i = 0; i < length; i++) {
            int symbol = text.at(from + i);
            long free = positions[alphabet.id(symbol)] & window & ~used;
            used |= free & -free;
            paired[pairs] = symbol;
            pairs += (int) ((free | -free) >>> 63);
            window = window << 1 | (i - reach) >>> 31;
        }
        taken[0] = used;
        return pairs;
    }

    private int pairByCursors(Symbols text, int from, int length) {
        int reach = reach(length, pattern.length);
        System.arraycopy(firsts, 0, cursors, 0, firsts.length);
        Arrays.fill(taken, 0);
        int pairs = 0;
        for (int i = 0; i < length; i++) {
            int symbol = text.at(from + i);
            int id = alphabet.id(symbol);
            int j = cursors[id];
            while (j < i - reach) {
                j = nexts[j];
            }
            if (j <= i + reach) {
                taken[j / Long.SIZE] |= 1L << j;
                paired[pairs++] = symbol;
                j = nexts[j];
            }
            cursors[id] = j;
            if (i % Work.CHUNK == Work.CHUNK - 1) {
                work.tick(Work.CHUNK);
            }
        }
        return pairs;
    }
}

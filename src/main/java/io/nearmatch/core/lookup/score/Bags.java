package io.nearmatch.core.lookup.score;

import io.nearmatch.core.Parallel;
import io.nearmatch.core.Work;
import io.nearmatch.core.distance.jaro.JaroWinkler;
import io.nearmatch.core.list.Dictionary;
import io.nearmatch.core.text.SymbolNumbers;
import java.util.function.IntToDoubleFunction;

/**
 * Each entry's symbols without their order, in 128 bits: one for the first e, one for the second, and so on. A bit that
 * only one of two strings has is a symbol with no partner in the other. Symbols flip their bits, so that what two strings
 * share cancels out, however long it is.
 */
public final class Bags implements ScoreIndex {
    /** The number of longs in a bag. */
    private static final int WORDS = 2;

    private final Dictionary dictionary;
    private final SymbolNumbers alphabet;
    private final long[] bags;

    public Bags(Dictionary dictionary, Work work) {
        int[] symbols = dictionary.symbols().distinct(work);
        this.dictionary = dictionary;
        this.alphabet = new SymbolNumbers(symbols, 0, symbols.length, work);
        this.bags = work.longs((long) WORDS * dictionary.size());
        Parallel.ranges(dictionary.size(), dictionary.partSize(), work, own -> own, this::fillEntries);
    }

    private void fillEntries(Work work, int from, int to) {
        try (Work.Scope scratch = work.scope()) {
            int[] seen = scratch.ints(alphabet.size());
            for (int entry = from; entry < to; entry++) {
                try (Work.Scope own = work.scope()) {
                    fill(dictionary.symbols(entry, own), seen, bags, WORDS * entry, work);
                }
            }
        }
    }

    /** {@code seen} is all zero before and after. */
    private void fill(int[] symbols, int[] seen, long[] into, int at, Work work) {
        int stride = alphabet.size() | 1;
        for (int symbol : symbols) {
            int id = alphabet.id(symbol);
            int bit = id + stride * seen[id]++;
            into[at + (bit >>> 6 & 1)] ^= 1L << bit;
        }
        for (int symbol : symbols) {
            seen[alphabet.id(symbol)] = 0;
        }
        work.tick(20 + 4L * symbols.length);
    }

    long[] bagOf(int[] pattern, Work work) {
        long[] bag = new long[WORDS];
        fill(pattern, work.ints(alphabet.size()), bag, 0, work);
        return bag;
    }

    public long low(int entry) {
        return bags[WORDS * entry];
    }

    public long high(int entry) {
        return bags[WORDS * entry + 1];
    }

    /** A limit on the symbols that an entry of the given length shares with a string that has this bag and length. */
    public int mostShared(int entry, int entryLength, long low, long high, int length) {
        int unshared = Long.bitCount(low(entry) ^ low) + Long.bitCount(high(entry) ^ high);
        return Math.min(Math.min(entryLength, length), (entryLength + length - unshared) >> 1);
    }

    @Override
    public Dictionary dictionary() {
        return dictionary;
    }

    @Override
    public IntToDoubleFunction similarityTo(int[] pattern, Work work) {
        JaroWinkler jaro = new JaroWinkler(pattern, work);
        return entry -> jaro.similarity(dictionary.symbols(), dictionary.start(entry), dictionary.length(entry));
    }
}

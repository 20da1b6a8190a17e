package io.nearmatch.core.mentions;

import io.nearmatch.core.Work;
import io.nearmatch.core.list.Trie;
import io.nearmatch.core.text.SymbolNumbers;

/**
 * The symbols of each node's children in a forward trie, as the bits of a word. Bits rise with the symbols, so a count
 * of bits finds a child, and a child that is not there costs no read. Beyond 63 symbols, neighbours share a bit.
 */
final class ChildSets {
    /** The sign is left to mark a node where an entry ends. */
    private static final int BITS = Long.SIZE - 1;

    /** Rising. */
    final int[] alphabet;

    private final Trie trie;
    private final SymbolNumbers numbers;
    private final long[] bitOfNumber;
    private final long[] sets;

    ChildSets(Trie trie, int[] alphabet, Work work) {
        this.trie = trie;
        this.alphabet = alphabet;
        this.numbers = new SymbolNumbers(alphabet, 0, alphabet.length, work);
        this.bitOfNumber = work.longs(numbers.size());
        for (int rank = 0; rank < alphabet.length; rank++) {
            bitOfNumber[numbers.id(alphabet[rank])] = 1L << rank * BITS / alphabet.length;
        }
        this.sets = work.longs(trie.size());
        for (int node = Trie.ROOT; node < sets.length; node++) {
            sets[node] = trie.firstEntry(node) == Trie.NO_ENTRY ? 0 : Long.MIN_VALUE;
            for (int child = trie.firstChild(node); child < trie.childrenEnd(node); child++) {
                sets[node] |= bit(trie.symbol(child));
            }
            work.tick(10);
        }
    }

    /** From 1, or 0 for a symbol outside the alphabet. */
    int number(int symbol) {
        return numbers.id(symbol);
    }

    /** 0 for a symbol outside the alphabet. */
    long bit(int symbol) {
        return bitOfNumber[numbers.id(symbol)];
    }

    long of(int node) {
        return sets[node] & Long.MAX_VALUE;
    }

    boolean endsEntry(int node) {
        return sets[node] < 0;
    }

    /** No child before this one has the bit, and unless bits are shared it is the one that does. */
    int firstWith(int node, long bit) {
        return trie.firstChild(node) + Long.bitCount(sets[node] & bit - 1);
    }

    /** Or {@link Trie#NO_NODE}. */
    int child(int node, int symbol) {
        long bit = bit(symbol);
        if ((sets[node] & bit) == 0) {
            return Trie.NO_NODE;
        }
        int first = firstWith(node, bit);
        return alphabet.length <= BITS || trie.symbol(first) == symbol ? first : trie.child(node, symbol);
    }
}

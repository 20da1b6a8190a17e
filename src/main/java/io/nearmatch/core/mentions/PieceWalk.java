package io.nearmatch.core.mentions;

import io.nearmatch.core.LongList;
import io.nearmatch.core.Work;
import io.nearmatch.core.cost.CostKind;
import io.nearmatch.core.cost.Costs;
import io.nearmatch.core.list.Trie;
import io.nearmatch.core.text.SymbolNumbers;
import io.nearmatch.core.text.Symbols;
import java.util.function.IntToLongFunction;

/**
 * Finds the pieces that the text spells from one position, for at most a small price, by trying each edit in turn.
 *
 * <p>A swap across a cut counts against the later piece. So a piece may end in half a swap for nothing, and may start
 * with the other half for the whole price.
 */
final class PieceWalk {
    /** A price is under three edits, and so fits below the end of the match. */
    private static final int PRICE_BITS = 22;

    /** What is left of the budget is rounded up to one of this many steps. */
    private static final int LEVELS = 16;

    /** Pricing all the substitutions of a larger alphabet would take longer than it saves. */
    private static final int LARGEST_ALPHABET_PRICED = 256;

    private final PieceIndex index;
    private final Trie trie;
    private final ChildSets children;
    private final Symbols text;
    private final Costs costs;
    private final long budget;
    private final long cheapestGapOrSubstitute;
    private final Work work;

    /** Each is a piece, how far its match goes, whether half a swap follows, and its price. */
    private final LongList found;

    /** By level, the symbols that may be inserted for that much, unless they are doubled. */
    private final long[] insertable;

    /** The same for what a symbol of the text may become, by its number, once it has come up. */
    private final long[][] substitutable;

    private final int levelShift;

    /** Whether the way so far has a price that only a doubled first symbol has. */
    private boolean onlyDoubled;

    private int position;
    private int recordEnd;
    private long steps;

    PieceWalk(PieceIndex index, Symbols text, Costs costs, long budget, Work work) {
        this.index = index;
        this.trie = index.trie;
        this.children = index.children;
        this.text = text;
        this.costs = costs;
        this.budget = budget;
        this.cheapestGapOrSubstitute =
                Math.min(costs.cheapestSubstitute(), Math.min(costs.cheapestInsert(), costs.cheapestDelete()));
        this.work = work;
        this.found = new LongList(work);
        this.levelShift = Long.SIZE - Long.numberOfLeadingZeros(budget / LEVELS);
        this.insertable = affordable(symbol -> costs.insert(Costs.START, symbol));
        this.substitutable = new long[Math.min(LARGEST_ALPHABET_PRICED, children.alphabet.length) + 1][];
    }

    private long[] affordable(IntToLongFunction price) {
        long[] byLevel = work.longs(LEVELS);
        for (int symbol : children.alphabet) {
            long level = price.applyAsLong(symbol) >> levelShift;
            if (level < LEVELS) {
                byLevel[(int) level] |= children.bit(symbol);
            }
        }
        for (int level = 1; level < LEVELS; level++) {
            byLevel[level] |= byLevel[level - 1];
        }
        work.tick(10L * children.alphabet.length);
        return byLevel;
    }

    private long substitutable(int symbol, int level) {
        int number = children.number(symbol);
        if (number == SymbolNumbers.ABSENT || children.alphabet.length > LARGEST_ALPHABET_PRICED) {
            return -1L;
        }
        if (substitutable[number] == null) {
            substitutable[number] =
                    affordable(wanted -> wanted == symbol ? Costs.NEVER : costs.substitute(symbol, wanted));
        }
        return substitutable[number][level];
    }

    /** Returns how many matches there are. They are numbered from 0 until the next call. */
    int from(int position, boolean afterSwap, int recordEnd) {
        this.position = position;
        this.recordEnd = recordEnd;
        found.clear();
        if (!afterSwap) {
            visit(Trie.ROOT, position, 0);
            if (costs.cheapestInsert() <= budget && costs.kind() == CostKind.WEIGHTED) {
                insertDoubledFirst();
            }
        } else if (position + 1 < recordEnd && costs.transpose() <= budget) {
            visit(child(Trie.ROOT, position), position + 2, costs.transpose());
        }
        if (found.size() > 1) {
            found.sort();
        }
        return found.size();
    }

    /** Whether the match before this one is the same, and no dearer. */
    boolean isRepeat(int match) {
        return match > 0 && found.get(match) >> PRICE_BITS == found.get(match - 1) >> PRICE_BITS;
    }

    int piece(int match) {
        return LongList.major(found.get(match));
    }

    /** If so, its end is where the swap starts. */
    boolean endsInSwap(int match) {
        return (found.get(match) >> PRICE_BITS & 1) != 0;
    }

    int end(int match) {
        return position + (LongList.minor(found.get(match)) >> PRICE_BITS + 1);
    }

    long price(int match) {
        return found.get(match) & (1 << PRICE_BITS) - 1;
    }

    /** Rough nanoseconds so far. */
    long steps() {
        return steps;
    }

    /** A piece's first symbol may double the last of the one before. Few do, so only their nodes get that price. */
    private void insertDoubledFirst() {
        onlyDoubled = true;
        for (int child = trie.firstChild(Trie.ROOT); child < trie.childrenEnd(Trie.ROOT); child++) {
            int wanted = trie.symbol(child);
            if (costs.insert(wanted, wanted) < costs.insert(Costs.START, wanted)) {
                visitWithin(child, position, costs.insert(wanted, wanted));
            }
            spend(6);
        }
        onlyDoubled = false;
    }

    private boolean isOpen(int node) {
        return node != Trie.NO_NODE && (!onlyDoubled || index.leadsToDoubled(node));
    }

    private void spend(int nanos) {
        steps += nanos;
        work.tick(nanos);
    }

    private void visit(int first, int from, long price) {
        for (int node = first, at = from; isOpen(node); node = child(node, at++)) {
            note(node, at, 0, price);
            if (costs.hasSwaps()) {
                swap(node, at, price);
            }
            if (price + cheapestGapOrSubstitute <= budget) {
                edit(node, at, price);
            }
            spend(20);
        }
    }

    private int child(int node, int at) {
        return at < recordEnd ? children.child(node, text.at(at)) : Trie.NO_NODE;
    }

    private void note(int node, int at, int inSwap, long price) {
        if (children.endsEntry(node)) {
            found.add(LongList.pack(trie.firstEntry(node), (2 * (at - position) + inSwap) << PRICE_BITS | (int) price));
        }
    }

    private void swap(int node, int at, long price) {
        int half = child(node, at + 1);
        if (isOpen(half) && text.at(at) != text.at(at + 1)) {
            note(half, at, 1, price);
            if (price + costs.transpose() <= budget) {
                visit(child(half, at), at + 2, price + costs.transpose());
            }
        }
    }

    private void edit(int node, int at, long price) {
        int symbol = at < recordEnd ? text.at(at) : Costs.START;
        // What is dropped before a piece belongs to the one before.
        if (at < recordEnd && node != Trie.ROOT) {
            visitWithin(node, at + 1, price + Math.min(costs.delete(Costs.START, symbol), doubledDelete(at)));
        }
        int level = (int) (budget - price >> levelShift);
        long likely = insertable[level]
                | (node == Trie.ROOT ? 0 : children.bit(trie.symbol(node)))
                | (at < recordEnd ? substitutable(symbol, level) : 0);
        int child = trie.firstChild(node);
        int end = trie.childrenEnd(node);
        for (long left = children.of(node) & likely; left != 0; left &= left - 1) {
            long bit = Long.lowestOneBit(left);
            child = Math.max(child, children.firstWith(node, bit));
            for (; child < end && children.bit(trie.symbol(child)) <= bit; child++) {
                int wanted = trie.symbol(child);
                visitWithin(child, at, price + costs.insert(trie.isDoubled(child) ? wanted : Costs.START, wanted));
                if (at < recordEnd && wanted != symbol) {
                    visitWithin(child, at + 1, price + costs.substitute(symbol, wanted));
                }
                spend(6);
            }
        }
    }

    private long doubledDelete(int at) {
        return at == 0 ? Costs.NEVER : costs.delete(text.at(at - 1), text.at(at));
    }

    private void visitWithin(int node, int at, long price) {
        if (price <= budget) {
            visit(node, at, price);
        }
    }
}

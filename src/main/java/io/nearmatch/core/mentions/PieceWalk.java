package io.nearmatch.core.mentions;

import io.nearmatch.core.LongList;
import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Costs;
import io.nearmatch.core.list.Trie;
import io.nearmatch.core.text.Symbols;

/**
 * Finds the pieces that the text spells from one position, for at most a small price, by trying each edit in turn.
 *
 * <p>A swap across a cut counts against the later piece. So a piece may end in half a swap for nothing, and may start
 * with the other half for the whole price.
 */
final class PieceWalk {
    /** A price is under three edits, and so fits below the end of the match. */
    private static final int PRICE_BITS = 22;

    private final Trie trie;
    private final Symbols text;
    private final Costs costs;
    private final long budget;
    private final long cheapestGapOrSubstitute;
    private final Work work;

    /** Each is a piece, how far its match goes, whether half a swap follows, and its price. */
    private final LongList found;

    private int position;
    private int recordEnd;
    private long steps;

    PieceWalk(Trie trie, Symbols text, Costs costs, long budget, Work work) {
        this.trie = trie;
        this.text = text;
        this.costs = costs;
        this.budget = budget;
        this.cheapestGapOrSubstitute =
                Math.min(costs.cheapestSubstitute(), Math.min(costs.cheapestInsert(), costs.cheapestDelete()));
        this.work = work;
        this.found = new LongList(work);
    }

    /** Returns how many matches there are. They are numbered from 0 until the next call. */
    int from(int position, boolean afterSwap, int recordEnd) {
        this.position = position;
        this.recordEnd = recordEnd;
        found.clear();
        if (!afterSwap) {
            visit(Trie.ROOT, position, 0);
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

    private void visit(int first, int from, long price) {
        for (int node = first, at = from; node != Trie.NO_NODE; node = child(node, at++)) {
            note(node, at, 0, price);
            if (costs.hasSwaps()) {
                swap(node, at, price);
            }
            if (price + cheapestGapOrSubstitute <= budget) {
                edit(node, at, price);
            }
            steps += 20;
            work.tick(20);
        }
    }

    private int child(int node, int at) {
        return at < recordEnd && trie.mayHaveChild(node, 1L << text.at(at))
                ? trie.child(node, text.at(at))
                : Trie.NO_NODE;
    }

    private void note(int node, int at, int inSwap, long price) {
        if (trie.firstEntry(node) != Trie.NO_ENTRY) {
            found.add(LongList.pack(trie.firstEntry(node), (2 * (at - position) + inSwap) << PRICE_BITS | (int) price));
        }
    }

    private void swap(int node, int at, long price) {
        int half = child(node, at + 1);
        if (half != Trie.NO_NODE && text.at(at) != text.at(at + 1)) {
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
        for (int child = trie.firstChild(node); child < trie.childrenEnd(node); child++) {
            int wanted = trie.symbol(child);
            long insert = costs.insert(trie.isDoubled(child) ? wanted : Costs.START, wanted);
            // A piece's first symbol may double the last of the one before.
            visitWithin(
                    child, at, price + (node == Trie.ROOT ? Math.min(insert, costs.insert(wanted, wanted)) : insert));
            if (at < recordEnd && wanted != symbol) {
                visitWithin(child, at + 1, price + costs.substitute(symbol, wanted));
            }
            steps += 6;
            work.tick(6);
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

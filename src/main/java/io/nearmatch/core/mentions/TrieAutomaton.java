package io.nearmatch.core.mentions;

import io.nearmatch.core.IntTable;
import io.nearmatch.core.LongList;
import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Costs;
import io.nearmatch.core.list.Dictionary;
import io.nearmatch.core.list.Trie;
import io.nearmatch.core.text.WordCharacters;
import java.util.stream.IntStream;

/**
 * A state for each stretch of text that has been read from a start, made when it is first read. It holds the trie's nodes
 * that are within the bound of that stretch (after Ji, Li, Li and Feng, WWW 2009), and the entries that end at them.
 */
final class TrieAutomaton {
    static final int DEAD = 0;

    // A span's first symbol is cheaper to drop under typo if it doubles the one before it, so there are two starts.
    private static final int START = 1;
    private static final int START_DOUBLED = 2;

    /** With this many nodes and transitions, about 30 MB, it starts afresh. */
    private static final int MOST_REMEMBERED = 1 << 21;

    private static final int FIELDS = 4;
    private static final int NODES_END = 0;
    private static final int HITS_END = 1;
    private static final int PARENT = 2;
    private static final int SYMBOL = 3;

    private final Dictionary dictionary;
    private final Trie trie;
    private final Costs costs;
    private final MentionJob job;
    private final int longestEntry;
    private final long bound;
    private final Work work;

    /** Each state's packed nodes and costs, and its packed entries and distances, one state after another. */
    private final LongList nodes;

    private final LongList hits;
    private final IntTable transitions;
    private int[] states = new int[0];
    private long[] withHits = new long[0];
    private int count;

    /** For the state being made: one more than each node's cost, or 0, and the nodes that have one. */
    private final int[] costOfNode;

    private final LongList reached;

    /** {@code bound} is at least that of every entry up to {@code longestEntry}; longer ones are left out. */
    TrieAutomaton(MentionJob job, Trie trie, int longestEntry, long bound, Work work) {
        this.dictionary = job.dictionary();
        this.trie = trie;
        this.costs = job.options().model().forPattern(1);
        this.job = job;
        this.longestEntry = longestEntry;
        this.bound = bound;
        this.work = work;
        this.nodes = new LongList(work);
        this.hits = new LongList(work);
        this.reached = new LongList(work);
        this.transitions = IntTable.ofLongs(256, work);
        this.costOfNode = work.ints(trie.size());
        startAfresh();
    }

    private void startAfresh() {
        count = 0;
        nodes.clear();
        hits.clear();
        transitions.clear();
        addState(DEAD, Costs.START);
        for (int start = START; start <= START_DOUBLED; start++) {
            reach(Trie.ROOT, 0);
            addState(DEAD, Costs.START);
        }
    }

    boolean allStartInWords() {
        return IntStream.range(trie.firstChild(Trie.ROOT), trie.childrenEnd(Trie.ROOT))
                .allMatch(child -> WordCharacters.isInWord(trie.symbol(child)));
    }

    /** States from before this call are no longer valid. */
    int start(boolean doubled) {
        if (nodes.size() + hits.size() + 16L * transitions.size() > MOST_REMEMBERED) {
            startAfresh();
        }
        return doubled ? START_DOUBLED : START;
    }

    int next(int state, int symbol) {
        int next = transitions.get(LongList.pack(state, symbol));
        if (next == IntTable.ABSENT) {
            next = make(state, symbol);
            transitions.put(LongList.pack(state, symbol), next, work);
        }
        return next;
    }

    /** False for the dead state too. */
    boolean hasHits(int state) {
        return (withHits[state / Long.SIZE] >>> state & 1) != 0;
    }

    int hitsFrom(int state) {
        return field(state - 1, HITS_END);
    }

    int hitsTo(int state) {
        return field(state, HITS_END);
    }

    int entry(int hit) {
        return LongList.major(hits.get(hit));
    }

    long distance(int hit) {
        return LongList.minor(hits.get(hit));
    }

    private int field(int state, int field) {
        return states[state * FIELDS + field];
    }

    private int make(int state, int symbol) {
        int before = state == START_DOUBLED ? symbol : field(state, SYMBOL);
        long delete = costs.delete(before, symbol);
        for (int i = field(state - 1, NODES_END); i < field(state, NODES_END); i++) {
            int node = LongList.major(nodes.get(i));
            long cost = LongList.minor(nodes.get(i));
            reach(node, cost + delete);
            if (cost + costs.cheapestSubstitute() > bound) {
                reach(trie.child(node, symbol), cost);
                continue;
            }
            for (int child = trie.firstChild(node); child < trie.childrenEnd(node); child++) {
                reach(child, cost + costs.substitute(symbol, trie.symbol(child)));
            }
        }
        int parent = field(state, PARENT);
        if (costs.transpose() <= bound && parent != DEAD) {
            reachBySwaps(parent, before, symbol);
        }
        // A swap may still finish from the state before.
        boolean dead = reached.size() == 0
                && (costs.transpose() > bound || field(state - 1, NODES_END) == field(state, NODES_END));
        return dead ? DEAD : addState(state, symbol);
    }

    private void reachBySwaps(int state, int first, int second) {
        for (int i = field(state - 1, NODES_END); i < field(state, NODES_END); i++) {
            long cost = LongList.minor(nodes.get(i)) + costs.transpose();
            int child = cost <= bound ? trie.child(LongList.major(nodes.get(i)), second) : Trie.NO_NODE;
            if (child != Trie.NO_NODE) {
                reach(trie.child(child, first), cost);
            }
            work.tick(3);
        }
    }

    /** Then goes on down by insertions, never deeper than the trie is. */
    private void reach(int node, long cost) {
        work.tick(6);
        if (node == Trie.NO_NODE || cost > bound || costOfNode[node] != 0 && costOfNode[node] <= cost + 1) {
            return;
        }
        if (costOfNode[node] == 0) {
            reached.add(node);
        }
        costOfNode[node] = (int) cost + 1;
        for (int child = trie.firstChild(node);
                cost + costs.cheapestInsert() <= bound && child < trie.childrenEnd(node);
                child++) {
            int symbol = trie.symbol(child);
            reach(child, cost + costs.insert(trie.isDoubled(child) ? symbol : Costs.START, symbol));
        }
    }

    private int addState(int parent, int symbol) {
        for (int i = 0; i < reached.size(); i++) {
            int node = (int) reached.get(i);
            int cost = costOfNode[node] - 1;
            costOfNode[node] = 0;
            nodes.add(LongList.pack(node, cost));
            for (int entry = trie.firstEntry(node); entry != Trie.NO_ENTRY; entry = trie.nextEntry(entry)) {
                if (isWithinItsBound(entry, cost)) {
                    hits.add(LongList.pack(entry, cost));
                }
                work.tick(20);
            }
            work.tick(10);
        }
        reached.clear();
        if (count * FIELDS == states.length) {
            states = work.resize(states, (2L * count + 64) * FIELDS);
            withHits = work.resize(withHits, states.length / FIELDS / Long.SIZE + 1L);
        }
        boolean any = count > DEAD && hits.size() > hitsTo(count - 1);
        withHits[count / Long.SIZE] = withHits[count / Long.SIZE] & ~(1L << count) | (any ? 1L << count : 0);
        states[count * FIELDS + NODES_END] = nodes.size();
        states[count * FIELDS + HITS_END] = hits.size();
        states[count * FIELDS + PARENT] = parent;
        states[count * FIELDS + SYMBOL] = symbol;
        return count++;
    }

    private boolean isWithinItsBound(int entry, long cost) {
        int length = dictionary.length(entry);
        return length > 0 && length <= longestEntry && (cost == 0 || cost <= job.boundOf(entry));
    }
}

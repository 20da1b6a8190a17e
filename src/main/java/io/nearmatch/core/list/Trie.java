package io.nearmatch.core.list;

import io.nearmatch.core.LongList;
import io.nearmatch.core.Work;

/**
 * A dictionary's entries by their first or their last symbols, in one array in breadth-first order.
 *
 * <p>An edge carries a symbol and whether it doubles the symbol before it in the entry, so that a gap has its true
 * price in either direction. Entries longer than {@link #DEEPEST} share the node of their first symbols.
 */
public final class Trie {
    public static final int ROOT = 0;
    public static final int DEEPEST = 64;
    public static final int NO_ENTRY = -1;
    public static final int NO_NODE = -1;

    private static final int FIELDS = 3;
    private static final int LABEL = 0;
    private static final int FIRST_CHILD = 1;
    private static final int FIRST_ENTRY = 2;

    /** A label's top byte has a bit for each child's symbol, modulo 8. */
    private static final int CHILD_BITS = Integer.SIZE - Byte.SIZE;

    /** Sorts before every edge. */
    private static final int ENDS_HERE = 0;

    private final int[] nodes;
    private final int[] nextAtSameNode;

    /** Empty if the dictionary has no counts. */
    private final byte[] commonestGrades;

    public Trie(Dictionary dictionary, boolean backwards, Work work) {
        nextAtSameNode = work.ints(dictionary.size());
        try (Work.Scope scratch = work.scope()) {
            nodes = build(dictionary, backwards, scratch);
        }
        work.reserve((long) Integer.BYTES * nodes.length);
        Frequencies counts = dictionary.counts();
        commonestGrades = work.bytes(counts == null ? 0 : size());
        for (int node = commonestGrades.length - 1; counts != null && node >= ROOT; node--) {
            grade(node, counts, work);
        }
    }

    /** A node's children come after it, and have their grades. */
    private void grade(int node, Frequencies counts, Work work) {
        int grade = Frequencies.GRADES - 1;
        for (int entry = firstEntry(node); entry != NO_ENTRY; entry = nextEntry(entry)) {
            grade = Math.min(grade, counts.grade(entry));
        }
        for (int child = firstChild(node); child < childrenEnd(node); child++) {
            grade = Math.min(grade, commonestGrade(child));
        }
        commonestGrades[node] = (byte) grade;
        work.tick(10);
    }

    /** The lowest {@link Frequencies#grade} among the entries at and below the node. */
    public int commonestGrade(int node) {
        return Byte.toUnsignedInt(commonestGrades[node]);
    }

    private int[] build(Dictionary dictionary, boolean backwards, Work work) {
        long[] keyed = work.longs(dictionary.size());
        for (int i = 0; i < keyed.length; i++) {
            keyed[i] = i;
        }
        // The ranges of the entries under each node of this level and the next.
        LongList level = new LongList(work);
        LongList nextLevel = new LongList(work);
        level.add(LongList.pack(0, keyed.length));
        int[] built = work.ints(16 * FIELDS);
        int node = 0;
        int count = 1;
        for (int depth = 0; level.size() > 0; depth++) {
            for (int i = 0; i < level.size(); i++, node++) {
                int from = LongList.major(level.get(i));
                int to = LongList.minor(level.get(i));
                sortByLabel(dictionary, backwards, depth, keyed, from, to, work);
                built[node * FIELDS + FIRST_CHILD] = count;
                built[node * FIELDS + FIRST_ENTRY] = NO_ENTRY;
                for (; from < to && LongList.major(keyed[from]) == ENDS_HERE; from++) {
                    nextAtSameNode[LongList.minor(keyed[from])] = built[node * FIELDS + FIRST_ENTRY];
                    built[node * FIELDS + FIRST_ENTRY] = LongList.minor(keyed[from]);
                }
                for (int end = from; from < to; from = end) {
                    while (end < to && LongList.major(keyed[end]) == LongList.major(keyed[from])) {
                        end++;
                    }
                    if ((count + 2L) * FIELDS > built.length) {
                        built = work.resize(built, (count + count / 2L) * FIELDS);
                    }
                    int label = LongList.major(keyed[from]) - 1;
                    built[count++ * FIELDS + LABEL] = label;
                    built[node * FIELDS + LABEL] |= 1 << CHILD_BITS + (label >> 1) % Byte.SIZE;
                    nextLevel.add(LongList.pack(from, end));
                }
            }
            LongList done = level;
            level = nextLevel;
            nextLevel = done;
            nextLevel.clear();
        }
        // A node's children end where the next node's begin.
        built[count * FIELDS + FIRST_CHILD] = count;
        return work.resize(built, (count + 1L) * FIELDS);
    }

    private static void sortByLabel(
            Dictionary dictionary, boolean backwards, int depth, long[] keyed, int from, int to, Work work) {
        for (int i = from; i < to; i++) {
            int entry = LongList.minor(keyed[i]);
            int length = dictionary.length(entry);
            int key = ENDS_HERE;
            if (depth < Math.min(length, DEEPEST)) {
                int position = backwards ? length - 1 - depth : depth;
                int symbol = dictionary.symbolAt(entry, position);
                boolean doubled = position > 0 && dictionary.symbolAt(entry, position - 1) == symbol;
                key = 1 + (symbol << 1 | (doubled ? 1 : 0));
            }
            keyed[i] = LongList.pack(key, entry);
            work.tick(20);
        }
        LongList.sort(keyed, from, to, work);
    }

    public int size() {
        return nodes.length / FIELDS - 1;
    }

    public int symbol(int node) {
        return (nodes[node * FIELDS + LABEL] & (1 << CHILD_BITS) - 1) >> 1;
    }

    /** Rules out a set of symbols, modulo 64, without reading the children, which are seldom in the cache. */
    public boolean mayHaveChild(int node, long symbols) {
        int folded = (int) (symbols | symbols >>> Integer.SIZE);
        folded |= folded >>> Short.SIZE;
        return ((folded | folded >>> Byte.SIZE) & nodes[node * FIELDS + LABEL] >>> CHILD_BITS) != 0;
    }

    public boolean isDoubled(int node) {
        return (nodes[node * FIELDS + LABEL] & 1) != 0;
    }

    public int firstChild(int node) {
        return nodes[node * FIELDS + FIRST_CHILD];
    }

    public int childrenEnd(int node) {
        return firstChild(node + 1);
    }

    /** Or {@link #NO_NODE}. In a forward trie a symbol has one edge at most. */
    public int child(int node, int symbol) {
        int low = firstChild(node);
        int high = childrenEnd(node);
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (symbol(middle) == symbol) {
                return middle;
            }
            if (symbol(middle) < symbol) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return NO_NODE;
    }

    public int firstEntry(int node) {
        return nodes[node * FIELDS + FIRST_ENTRY];
    }

    public int nextEntry(int entry) {
        return nextAtSameNode[entry];
    }
}

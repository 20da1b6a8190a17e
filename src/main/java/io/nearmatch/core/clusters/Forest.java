package io.nearmatch.core.clusters;

import io.nearmatch.core.Work;
import java.util.Arrays;

/**
 * Disjoint sets, with union by size and path halving.
 *
 * <p>Workers share one, and lock it only to join. A link only ever changes to an ancestor, so a stale read can say that
 * two members are apart when they have just been joined, which costs a comparison, but never the reverse.
 */
public final class Forest {
    /** A root holds minus its tree's size. */
    private final int[] parents;

    private volatile int trees;

    Forest(int size, Work work) {
        this.parents = work.ints(size);
        this.trees = size;
        Arrays.fill(parents, -1);
    }

    int root(int member) {
        int at = member;
        for (int parent = parents[at]; parent >= 0; parent = parents[at]) {
            int grandparent = parents[parent];
            if (grandparent < 0) {
                return parent;
            }
            parents[at] = grandparent;
            at = grandparent;
        }
        return at;
    }

    boolean areJoined(int first, int second) {
        return root(first) == root(second);
    }

    synchronized void join(int first, int second) {
        int a = root(first);
        int b = root(second);
        if (a != b) {
            int larger = parents[a] <= parents[b] ? a : b;
            int smaller = a + b - larger;
            parents[larger] += parents[smaller];
            parents[smaller] = larger;
            trees = trees - 1;
        }
    }

    /** If so, no link can change anything. */
    boolean isOneTree() {
        return trees <= 1;
    }
}

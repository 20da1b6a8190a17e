package io.nearmatch.core.clusters;

import io.nearmatch.core.Work;
import java.util.Arrays;

/** Disjoint sets, with union by size and path halving. */
public final class Forest {
    /** A root holds minus its tree's size. */
    private final int[] parents;

    private int trees;

    Forest(int size, Work work) {
        this.parents = work.ints(size);
        this.trees = size;
        Arrays.fill(parents, -1);
    }

    int root(int member) {
        int at = member;
        while (parents[at] >= 0) {
            int parent = parents[at];
            parents[at] = parents[parent] >= 0 ? parents[parent] : parent;
            at = parents[at];
        }
        return at;
    }

    boolean areJoined(int first, int second) {
        return root(first) == root(second);
    }

    void join(int first, int second) {
        int a = root(first);
        int b = root(second);
        if (a != b) {
            int larger = parents[a] <= parents[b] ? a : b;
            int smaller = a + b - larger;
            parents[larger] += parents[smaller];
            parents[smaller] = larger;
            trees--;
        }
    }

    /** If so, no link can change anything. */
    boolean isOneTree() {
        return trees <= 1;
    }
}

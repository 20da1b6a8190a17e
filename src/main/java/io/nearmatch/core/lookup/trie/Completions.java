package io.nearmatch.core.lookup.trie;

import io.nearmatch.core.IntTable;
import io.nearmatch.core.LongList;
import io.nearmatch.core.Work;
import io.nearmatch.core.list.Dictionary;
import io.nearmatch.core.list.Frequencies;
import io.nearmatch.core.list.Trie;
import io.nearmatch.core.lookup.Nearest;
import io.nearmatch.core.lookup.Shortlist;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * Offers the entries below the prefixes that fit, best first: by the prefix's distance plus the penalty of a branch's
 * commonest entry, and then by depth. A node is therefore first reached from its nearest prefix.
 */
final class Completions {
    private static final int BYTES_PER_BRANCH = 56;
    private static final int USUAL_NODES = 32;

    /** A node, or one entry at it. A node that was reached from its parent is followed by its next sibling. */
    private record Branch(int parent, int node, int entry, int depth, long distance, long penalty)
            implements Comparable<Branch> {
        @Override
        public int compareTo(Branch other) {
            int byRank = Long.compare(distance + penalty, other.distance + other.penalty);
            return byRank != 0 ? byRank : depth - other.depth;
        }
    }

    private final Trie trie;
    private final Nearest nearest;
    private final Shortlist shortlist;

    /** Null unless counts enter the rank. */
    private final @Nullable Frequencies counts;

    private final Work work;
    private final PriorityQueue<Branch> branches = new PriorityQueue<>(USUAL_NODES);
    private final IntTable opened;

    Completions(Dictionary dictionary, Trie trie, Nearest nearest, Work work) {
        this.trie = trie;
        this.nearest = nearest;
        this.shortlist = nearest.shortlist();
        this.counts = shortlist.weighsCounts() ? dictionary.counts() : null;
        this.work = work;
        this.opened = IntTable.ofLongs(USUAL_NODES, work);
    }

    /** At the trie's greatest depth the entries go on, so there the distance is only a floor. */
    void add(int node, int depth, long distance) {
        add(new Branch(Trie.NO_NODE, node, Trie.NO_ENTRY, depth, distance, penalty(node)));
    }

    private long penalty(int node) {
        return counts == null ? 0 : shortlist.penaltyFrom(trie.commonestGrade(node));
    }

    private void add(Branch branch) {
        if (mayBeListed(branch)) {
            work.reserve(BYTES_PER_BRANCH);
            branches.add(branch);
        }
        work.tick(30);
    }

    private boolean mayBeListed(Branch branch) {
        return branch.distance <= shortlist.boundFrom(branch.depth, branch.penalty);
    }

    /** Every prefix that is nearer than one of those added must have been added too, now or earlier. */
    void offerAll() {
        while (!branches.isEmpty() && !nearest.giveUpIfLate()) {
            Branch branch = branches.remove();
            work.release(BYTES_PER_BRANCH);
            work.tick(60);
            if (branch.distance + branch.penalty > shortlist.reach()) {
                break;
            }
            if (mayBeListed(branch)) {
                follow(branch);
            }
        }
        work.release((long) BYTES_PER_BRANCH * branches.size());
        branches.clear();
    }

    private void follow(Branch branch) {
        if (branch.entry != Trie.NO_ENTRY) {
            shortlist.offer(branch.entry, branch.distance);
            return;
        }
        if (branch.parent != Trie.NO_NODE) {
            addChild(branch.parent, branch.node, branch.depth, branch.distance);
        }
        int known = opened.size();
        if (opened.number(branch.node, work) == known) {
            addEntries(branch);
            addChild(branch.node, Trie.NO_NODE, branch.depth + 1, branch.distance);
        }
    }

    private void addEntries(Branch branch) {
        for (int entry = trie.firstEntry(branch.node); entry != Trie.NO_ENTRY; entry = trie.nextEntry(entry)) {
            long penalty = counts == null ? 0 : shortlist.penaltyFrom(counts.grade(entry));
            if (branch.depth == Trie.DEEPEST) {
                if (!nearest.giveUpIfLate()) {
                    nearest.examine(entry);
                }
            } else if (penalty == branch.penalty) {
                shortlist.offer(entry, branch.distance);
            } else {
                add(new Branch(Trie.NO_NODE, branch.node, entry, branch.depth, branch.distance, penalty));
            }
            work.tick(5);
        }
    }

    /** Children wait their turn, commonest first, since most are never needed. */
    private void addChild(int parent, int previous, int depth, long distance) {
        int first = trie.firstChild(parent);
        int end = trie.childrenEnd(parent);
        int next = Math.max(first, previous + 1);
        if (counts != null) {
            long after = previous == Trie.NO_NODE ? -1 : LongList.pack(trie.commonestGrade(previous), previous);
            long least = LongList.pack(Integer.MAX_VALUE, end);
            for (int child = first; child < end; child++) {
                long key = LongList.pack(trie.commonestGrade(child), child);
                least = key > after && key < least ? key : least;
            }
            next = LongList.minor(least);
            work.tick(end - first);
        }
        if (next < end) {
            add(new Branch(parent, next, Trie.NO_ENTRY, depth, distance, penalty(next)));
        }
    }
}

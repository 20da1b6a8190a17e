package io.nearmatch.core.lookup.trie;

import io.nearmatch.core.IntTable;
import io.nearmatch.core.Work;
import io.nearmatch.core.list.Trie;
import io.nearmatch.core.lookup.Nearest;
import io.nearmatch.core.lookup.Shortlist;
import java.util.PriorityQueue;

/**
 * Offers the entries below the prefixes that fit, best first: by the prefix's distance plus the penalty of a branch's
 * commonest entry, and then by depth. A node is therefore first reached from its nearest prefix.
 */
final class Completions {
    private static final int BYTES_PER_BRANCH = 48;
    private static final int USUAL_NODES = 64;

    private record Branch(int node, int depth, long distance, long penalty) implements Comparable<Branch> {
        @Override
        public int compareTo(Branch other) {
            int byRank = Long.compare(distance + penalty, other.distance + other.penalty);
            return byRank != 0 ? byRank : depth - other.depth;
        }
    }

    private final Trie trie;
    private final Nearest nearest;
    private final Shortlist shortlist;
    private final Work work;
    private final PriorityQueue<Branch> branches = new PriorityQueue<>(USUAL_NODES);
    private final IntTable opened;

    Completions(Trie trie, Nearest nearest, Work work) {
        this.trie = trie;
        this.nearest = nearest;
        this.shortlist = nearest.shortlist();
        this.work = work;
        this.opened = IntTable.ofLongs(USUAL_NODES, work);
    }

    /** At the trie's greatest depth the entries go on, so there the distance is only a floor. */
    void add(int node, int depth, long distance) {
        long penalty = shortlist.weighsCounts() ? shortlist.penaltyFrom(trie.commonestGrade(node)) : 0;
        if (distance <= shortlist.boundFrom(depth, penalty)) {
            work.reserve(BYTES_PER_BRANCH);
            branches.add(new Branch(node, depth, distance, penalty));
        }
        work.tick(20);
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
            if (branch.distance <= shortlist.boundFrom(branch.depth, branch.penalty)
                    && opened.get(branch.node) == IntTable.ABSENT) {
                opened.put(branch.node, 0, work);
                open(branch);
            }
        }
        work.release((long) BYTES_PER_BRANCH * branches.size());
        branches.clear();
    }

    private void open(Branch branch) {
        for (int entry = trie.firstEntry(branch.node); entry != Trie.NO_ENTRY; entry = trie.nextEntry(entry)) {
            if (branch.depth < Trie.DEEPEST) {
                shortlist.offer(entry, branch.distance);
            } else if (!nearest.giveUpIfLate()) {
                nearest.examine(entry);
            }
            work.tick(5);
        }
        for (int child = trie.firstChild(branch.node); child < trie.childrenEnd(branch.node); child++) {
            add(child, branch.depth + 1, branch.distance);
        }
    }
}

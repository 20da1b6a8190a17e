package io.nearmatch.core.duplicates;

import io.nearmatch.core.Leaderboard;
import io.nearmatch.core.Work;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * The third phase of Algorithms 2.1 and 3.1: keeps the windows' passages that are not inside another.
 *
 * <p>As a window slides, its first-ranked passage changes only when the old one drops out at the front, so that the new
 * one starts later, or a better one comes in at the back, so that it ends later. A stack therefore does the job.
 */
final class WindowPicks {
    private final Leaderboard<Passage> board;
    private final Work work;

    /** Starts and ends both rise. */
    private final Deque<Passage> open = new ArrayDeque<>();

    WindowPicks(Leaderboard<Passage> board, Work work) {
        this.board = board;
        this.work = work;
    }

    /** Windows come from left to right. */
    void add(int windowStart, Passage pick) {
        work.tick(20);
        while (!open.isEmpty() && open.getFirst().end() <= windowStart) {
            board.offer(open.removeFirst());
        }
        if (!open.isEmpty() && contains(open.getLast(), pick)) {
            return;
        }
        while (!open.isEmpty() && contains(pick, open.getLast())) {
            open.removeLast();
        }
        open.addLast(pick);
    }

    void finish() {
        open.forEach(board::offer);
    }

    private static boolean contains(Passage outer, Passage inner) {
        return outer.start() <= inner.start() && inner.end() <= outer.end();
    }
}

package io.nearmatch.core.semilocal;

import io.nearmatch.core.Work;
import org.jspecify.annotations.Nullable;

/**
 * All four quadrants of the semi-local matrix, held as the seaweed permutation and never written out.
 *
 * <p>An LCS is the text range's length, less the seaweeds that both enter and leave between the range's corners.
 */
public final class ScoreMatrix {
    private final Scoring scoring;
    private final int patternLength;
    private final int textLength;
    private final int[] exits;
    private final int[] entries;
    private final Work work;
    private @Nullable DominanceCounter counter;

    public ScoreMatrix(SemiLocalEngine engine, int[] pattern, int[] text, Scoring scoring, Work work) {
        this.scoring = scoring;
        this.patternLength = pattern.length;
        this.textLength = text.length;
        this.work = work;
        try (Work.Scope scratch = work.scope()) {
            this.exits = engine.exits(scoring.blowUp(pattern, scratch), scoring.blowUp(text, scratch), work);
        }
        this.entries = work.ints(exits.length);
        for (int entry = 0; entry < exits.length; entry++) {
            entries[exits[entry]] = entry;
            work.tick(1);
        }
    }

    /** Whether the ranges start on the grid's top or left side, and end on its bottom or right side. */
    public static boolean isInAQuadrant(
            int patternFrom, int patternTo, int patternLength, int textFrom, int textTo, int textLength) {
        return (patternFrom == 0 || textFrom == 0) && (patternTo == patternLength || textTo == textLength);
    }

    /** Any cell of a quadrant, in O(log n) time. */
    public long score(int patternFrom, int patternTo, int textFrom, int textTo) {
        if (counter == null) {
            counter = new DominanceCounter(exits, work);
        }
        work.tick(300);
        int v = scoring.blowUp();
        int inside =
                counter.count((patternLength - patternFrom + textFrom) * v, (textTo + patternLength - patternTo) * v);
        return scoring.score((textTo - textFrom) * v - inside, (long) patternTo - patternFrom + textTo - textFrom);
    }

    /** The whole pattern's score against each substring of this length, from left to right. */
    public long[] windowScores(int width) {
        long[] scores = work.longs(Math.max(0, textLength - width + 1));
        ScoreCursor cursor = new ScoreCursor();
        for (int start = 0; start < scores.length; start++) {
            scores[start] = cursor.score(start, start + width);
        }
        return scores;
    }

    public ScoreCursor cursor() {
        return new ScoreCursor();
    }

    /** Walks the string-substring quadrant, in constant time for each step to a neighbouring cell. */
    public final class ScoreCursor {
        private int entry;
        private int exit;
        private int inside;

        private ScoreCursor() {}

        /** The whole pattern against the text's {@code [from, to)}. */
        public long score(int from, int to) {
            int v = scoring.blowUp();
            int newEntry = (patternLength + from) * v;
            int newExit = to * v;
            long steps = (long) Math.abs(newEntry - entry) + Math.abs(newExit - exit);
            if (steps > newExit - from * v) {
                // No seaweed leaves before it enters, so an empty range holds none: start again from there.
                entry = newEntry;
                exit = from * v;
                inside = 0;
                steps = (long) newExit - exit;
            }
            work.tick(5 + steps);
            for (; entry < newEntry; entry++) {
                inside -= (exits[entry] - exit) >>> 31;
            }
            for (; entry > newEntry; entry--) {
                inside += (exits[entry - 1] - exit) >>> 31;
            }
            for (; exit < newExit; exit++) {
                inside += (entry - 1 - entries[exit]) >>> 31;
            }
            for (; exit > newExit; exit--) {
                inside -= (entry - 1 - entries[exit - 1]) >>> 31;
            }
            return scoring.score((to - from) * v - inside, (long) patternLength + to - from);
        }
    }
}

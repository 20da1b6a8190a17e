package io.nearmatch.core.passages;

import io.nearmatch.core.IntTable;
import io.nearmatch.core.LongList;
import io.nearmatch.core.Work;
import java.util.Arrays;

/**
 * Follows chains beyond their ends, to the runs that gave no seed: they were too short, or too common. Chaining all these
 * runs again then joins the parts of a copy that lay too far apart.
 */
final class Extension {
    /** A long run is known by its pair of words at each multiple of this. */
    private static final int STRIDE = 256;

    private final ComparedWords words;
    private final LcsWindow window;
    private final Runs extended;
    private final Work work;

    /** The starts of the runs so far. An extension stops at one, so that no stretch is followed twice. */
    private final IntTable known;

    /** Those pairs. Without them, each extension that met a long run would walk all of it to find its start. */
    private final IntTable landmarks;

    /** By word, how many extensions have reached it. In a text of very few words, all of them would go on for ever. */
    private final byte[] visits;

    private Extension(ComparedWords words, LcsWindow window, Runs extended, Work work) {
        this.words = words;
        this.window = window;
        this.extended = extended;
        this.work = work;
        this.known = IntTable.ofLongs(0, work);
        this.landmarks = IntTable.ofLongs(0, work);
        this.visits = work.bytes(words.ids.length);
    }

    /** The runs of the promising chains, and those beyond their ends. */
    static Runs of(ComparedWords words, Runs seeded, Thresholds thresholds, LcsWindow window, Work work) {
        Runs extended = new Runs(words, work);
        try (Work.Scope scratch = work.scope()) {
            Extension extension = new Extension(words, window, extended, scratch);
            Chains.forEach(words, seeded, thresholds, scratch, chain -> extension.add(seeded, chain));
        }
        return extended;
    }

    private void add(Runs seeded, int[] chain) {
        for (int i = 0; i < chain.length; i++) {
            extended.add(seeded.a(chain[i]), seeded.b(chain[i]), seeded.length(chain[i]));
            if (keepIfNew()) {
                int run = extended.size() - 1;
                if (i == 0) {
                    follow(run, -1);
                }
                if (i == chain.length - 1) {
                    follow(run, 1);
                }
            }
        }
    }

    private boolean keepIfNew() {
        int run = extended.size() - 1;
        boolean isNew = known.number(LongList.pack(extended.a(run), extended.b(run)), work) == run;
        work.tick(30);
        if (!isNew) {
            extended.removeLast();
            return false;
        }
        if (extended.length(run) >= STRIDE) {
            for (int a = (extended.aEnd(run) - 1) / STRIDE * STRIDE; a >= extended.a(run); a -= STRIDE) {
                landmarks.number(LongList.pack(a, extended.diagonal(run)), work);
            }
        }
        return true;
    }

    private boolean isInKnownLongRun(int a, int b) {
        int before = a / STRIDE * STRIDE;
        return reachesLandmark(before, before, a, b - a) || reachesLandmark(before + STRIDE, a, before + STRIDE, b - a);
    }

    private boolean reachesLandmark(int landmark, int from, int to, int diagonal) {
        return landmarks.get(LongList.pack(landmark, diagonal)) != IntTable.ABSENT
                && Arrays.equals(words.ids, from, to, words.ids, from + diagonal, to + diagonal);
    }

    private void follow(int from, int step) {
        int run = from;
        while (true) {
            int start = beyond(run, step);
            int pairs = window.alignOnwards(start, start + extended.diagonal(run), step);
            if (pairs == 0) {
                return;
            }
            for (int pair = 0; pair < pairs; pair++) {
                int a = window.a(pair);
                int b = window.b(pair);
                if (b - a == extended.diagonal(run) && step * (a - beyond(run, step)) < 0) {
                    continue;
                }
                if (!words.mayPair(a, b) || isWorn(a, b) || isInKnownLongRun(a, b)) {
                    return;
                }
                run = extended.addThrough(a, b);
                if (!keepIfNew()) {
                    return;
                }
                visit(extended.a(run), extended.aEnd(run));
                visit(extended.b(run), extended.bEnd(run));
            }
        }
    }

    private boolean isWorn(int a, int b) {
        return visits[a] == Runs.FEW_COPIES && visits[b] == Runs.FEW_COPIES;
    }

    private void visit(int from, int to) {
        for (int at = from; at < to; at++) {
            visits[at] = (byte) Math.min(Runs.FEW_COPIES, visits[at] + 1);
        }
    }

    /** The first position in the text past the run, in this direction. */
    private int beyond(int run, int step) {
        return step > 0 ? extended.aEnd(run) : extended.a(run) - 1;
    }
}

package io.nearmatch.core.passages;

import io.nearmatch.core.Work;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Collects true passages, makes them complete and whole, and thins out those of a crowd. */
final class PassageSelection {
    private static final int BLOCK_BITS = 6;

    /** A passage comes after all those that contain it. */
    private static final Comparator<SharedPassage> OUTER_FIRST = (one, another) ->
            one.a() != another.a() ? one.a() - another.a() : Long.compare(another.lengths(), one.lengths());

    private final int minWords;
    private final Work work;
    private List<SharedPassage> passages = new ArrayList<>();

    /** For each word, how many of the passages hold it. */
    private final int[] depth;

    /** The words that have to stay in a passage. */
    private final BitSet promised = new BitSet();

    PassageSelection(ComparedWords words, Thresholds thresholds, Work work) {
        this.minWords = thresholds.minWords();
        this.work = work;
        this.depth = work.ints(words.ids.length);
        work.reserve(depth.length / 2);
    }

    void add(SharedPassage passage) {
        work.reserve(SharedPassage.BYTES);
        passages.add(passage);
        count(passage, 1);
    }

    /** The passages that are left, given all the engine's runs. */
    List<SharedPassage> finish(Runs runs) {
        for (int run = 0; run < runs.size(); run++) {
            if (runs.length(run) >= minWords) {
                cover(runs.a(run), runs.b(run), runs.length(run));
            }
        }
        dropContained();
        thin(runs.crowded);
        return passages;
    }

    /** A long run is a true passage as it stands, or in pieces if it overlaps its own copy. */
    private void cover(int a, int b, int length) {
        promised.set(a, a + length);
        promised.set(b, b + length);
        int piece = Math.min(length, b - a);
        for (int done = 0; done < length; done += piece) {
            int offset = Math.min(done, length - piece);
            if (!isCovered(a + offset, piece) || !isCovered(b + offset, piece)) {
                add(SharedPassage.exact(a + offset, b + offset, piece));
            }
        }
    }

    private boolean isCovered(int from, int length) {
        int at = from;
        while (at < from + length && depth[at] > 0) {
            at++;
        }
        work.tick(10L + at - from);
        return at == from + length;
    }

    /** Sweeps the text. Each block of the other side lists the passages that reach into it and have not been passed. */
    private void dropContained() {
        sort(passages, OUTER_FIRST, work);
        List<SharedPassage> kept = new ArrayList<>();
        List<List<SharedPassage>> blocks =
                new ArrayList<>(Collections.nCopies((depth.length >> BLOCK_BITS) + 1, List.of()));
        for (SharedPassage passage : passages) {
            List<SharedPassage> near = blocks.get(passage.b() >> BLOCK_BITS);
            work.tick(50L + 5L * near.size());
            if (near.stream().anyMatch(outer -> outer.contains(passage))) {
                count(passage, -1);
                continue;
            }
            kept.add(passage);
            for (int block = passage.b() >> BLOCK_BITS; block <= passage.bEnd() - 1 >> BLOCK_BITS; block++) {
                List<SharedPassage> open = new ArrayList<>(blocks.get(block));
                open.removeIf(passed -> passed.aEnd() <= passage.a());
                open.add(passage);
                blocks.set(block, open);
                work.tick(50L + 5L * open.size());
            }
        }
        passages = kept;
    }

    /** Of the passages among a crowd's copies, drops those that show nothing of their own, the weakest first. */
    private void thin(BitSet crowded) {
        for (int at = 0; at < depth.length; at++) {
            if (depth[at] >= Runs.FEW_COPIES) {
                crowded.set(at);
            }
            work.tick(1);
        }
        sort(passages, SharedPassage.MOST_WORDS_FIRST.reversed(), work);
        List<SharedPassage> kept = new ArrayList<>();
        for (SharedPassage passage : passages) {
            boolean inCrowd =
                    isMostly(crowded, passage.a(), passage.aEnd()) || isMostly(crowded, passage.b(), passage.bEnd());
            if (inCrowd && isSpare(passage.a(), passage.aEnd()) && isSpare(passage.b(), passage.bEnd())) {
                count(passage, -1);
            } else {
                kept.add(passage);
            }
        }
        passages = kept;
    }

    private boolean isMostly(BitSet marked, int from, int to) {
        work.tick(30L + (to - from) / Long.SIZE);
        return 2L * marked.get(from, to).cardinality() > to - from;
    }

    /** Whether other passages hold all of a span, but for a few words that were not promised. */
    private boolean isSpare(int from, int to) {
        work.tick(to - from);
        int lost = 0;
        for (int at = from; at < to; at++) {
            if (depth[at] == 1 && (promised.get(at) || ++lost >= minWords || 4L * lost > to - from)) {
                return false;
            }
        }
        return true;
    }

    private void count(SharedPassage passage, int change) {
        for (int at = passage.a(); at < passage.aEnd(); at++) {
            depth[at] += change;
        }
        for (int at = passage.b(); at < passage.bEnd(); at++) {
            depth[at] += change;
        }
        work.tick(passage.lengths());
    }

    /** Keeps to the job's deadline. */
    static void sort(List<SharedPassage> passages, Comparator<SharedPassage> order, Work work) {
        passages.sort((one, another) -> {
            work.tick(10);
            return order.compare(one, another);
        });
    }
}

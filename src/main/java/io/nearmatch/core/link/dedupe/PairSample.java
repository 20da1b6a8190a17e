package io.nearmatch.core.link.dedupe;

import io.nearmatch.core.IntTable;
import io.nearmatch.core.LongList;
import io.nearmatch.core.Work;
import io.nearmatch.core.link.candidates.CandidatePairs;
import io.nearmatch.core.link.rows.Hashes;
import java.util.BitSet;

/** Pairs of rows that stand for all of a table's pairs of one kind, each for {@code weight} of them. */
record PairSample(LongList pairs, double weight) {
    /** Up to so many of the candidates that are seeds, or of those that are not. */
    static PairSample ofCandidates(CandidatePairs candidates, BitSet seeds, boolean seeded, int most, Work work) {
        int all = seeded ? seeds.cardinality() : candidates.size() - seeds.cardinality();
        double weight = Math.max(1, (double) all / most);
        LongList pairs = new LongList(work);
        for (int pair = 0, seen = 0; pair < candidates.size(); pair++) {
            if (seeds.get(pair) == seeded && seen++ >= weight * pairs.size()) {
                pairs.add(LongList.pack(candidates.first(pair), candidates.second(pair)));
            }
            work.tick(3);
        }
        return new PairSample(pairs, weight);
    }

    /** Up to so many of the pairs that are no candidates. */
    static PairSample ofOthers(CandidatePairs candidates, int rows, int most, Work work) {
        long others = rows * (rows - 1L) / 2 - candidates.size();
        LongList pairs = new LongList(work);
        try (Work.Scope scratch = work.scope()) {
            long[] drawn = scratch.longs(Math.min(most, 2 * others));
            IntTable isCandidate = IntTable.ofLongs(drawn.length, scratch);
            for (int i = 0; i < drawn.length; i++) {
                int first = Hashes.below(rows, Hashes.mix(1, i));
                int second = (first + 1 + Hashes.below(rows - 1, Hashes.mix(2, i))) % rows;
                drawn[i] = LongList.pack(Math.min(first, second), Math.max(first, second));
                isCandidate.put(drawn[i], 0, scratch);
                work.tick(30);
            }
            for (int pair = 0; pair < candidates.size(); pair++) {
                long key = LongList.pack(candidates.first(pair), candidates.second(pair));
                if (isCandidate.get(key) == 0) {
                    isCandidate.put(key, 1, scratch);
                }
                work.tick(15);
            }
            for (long pair : drawn) {
                if (isCandidate.get(pair) == 0) {
                    pairs.add(pair);
                }
            }
        }
        return new PairSample(pairs, pairs.size() == 0 ? 0 : (double) others / pairs.size());
    }

    int size() {
        return pairs.size();
    }

    int first(int pair) {
        return LongList.major(pairs.get(pair));
    }

    int second(int pair) {
        return LongList.minor(pairs.get(pair));
    }
}

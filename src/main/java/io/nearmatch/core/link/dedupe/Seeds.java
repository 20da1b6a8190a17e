package io.nearmatch.core.link.dedupe;

import io.nearmatch.core.Work;
import io.nearmatch.core.link.candidates.CandidatePairs;
import io.nearmatch.core.link.rows.IntLists;
import java.util.BitSet;

/** A first guess at the duplicates: pairs of rows that are close, or that stand out from both rows' other neighbours. */
final class Seeds {
    private static final float CLOSE = 0.7f;
    private static final float LEAST_COSINE = 0.35f;
    private static final float GAP = 0.15f;

    /** A row with fewer neighbours has seen the whole table, and a stranger's usual cosine stands in below them. */
    private static final int FEW_NEIGHBOURS = 10;

    private static final float STRANGER = 0.1f;

    private Seeds() {}

    static BitSet among(CandidatePairs pairs, int rows, Work work) {
        work.reserve(pairs.size() / Byte.SIZE);
        BitSet seeds = new BitSet(pairs.size());
        try (Work.Scope scratch = work.scope()) {
            IntLists cosines = IntLists.gather(
                    rows,
                    sink -> {
                        for (int pair = 0; pair < pairs.size(); pair++) {
                            sink.add(pairs.first(pair), Float.floatToIntBits(pairs.cosine(pair)));
                            sink.add(pairs.second(pair), Float.floatToIntBits(pairs.cosine(pair)));
                        }
                    },
                    scratch);
            float[] bounds = scratch.floats(rows);
            for (int row = 0; row < rows; row++) {
                bounds[row] = Math.min(CLOSE, firstAboveGap(cosines, row));
                work.tick(30L * cosines.length(row));
            }
            for (int pair = 0; pair < pairs.size(); pair++) {
                if (pairs.cosine(pair) >= Math.max(bounds[pairs.first(pair)], bounds[pairs.second(pair)])) {
                    seeds.set(pair);
                }
                work.tick(5);
            }
        }
        return seeds;
    }

    private static float firstAboveGap(IntLists cosines, int row) {
        cosines.sort(row);
        float below = cosines.length(row) < FEW_NEIGHBOURS
                ? STRANGER
                : Float.intBitsToFloat(cosines.item(cosines.start(row)));
        for (int at = cosines.start(row); at < cosines.end(row); at++) {
            float cosine = Float.intBitsToFloat(cosines.item(at));
            if (cosine - below >= GAP && cosine >= LEAST_COSINE) {
                return cosine;
            }
            below = Math.max(below, cosine);
        }
        return 1;
    }
}

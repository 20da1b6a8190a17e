package io.nearmatch.core.lookup;

import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Bound;
import io.nearmatch.core.cost.CostModel;
import io.nearmatch.core.cost.Costs;
import io.nearmatch.core.distance.Aligner;
import io.nearmatch.core.distance.BitParallel;
import io.nearmatch.core.distance.CellStats;
import io.nearmatch.core.distance.DiagonalBand;
import io.nearmatch.core.distance.DistanceEngine;
import io.nearmatch.core.distance.DistanceJob;
import io.nearmatch.core.distance.EditStep;
import io.nearmatch.core.text.Folding;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Answers one job's patterns in one dictionary. */
public final class Lookup {
    /** The match, and its counterpart in the response. */
    private static final int BYTES_PER_MATCH = 160;

    /** From this length on, bit-parallel repays its set-up. */
    private static final int LONG_PATTERN = 24;

    private static final DistanceEngine BAND = new DiagonalBand();
    private static final DistanceEngine BITS = new BitParallel();

    public record Options(CostModel model, Folding folding, Bound bound, int limit, boolean align) {}

    /** The distance is in thousandths. */
    public record Match(
            int index,
            String text,
            long distance,
            double similarity,
            @Nullable List<EditStep> alignment) {}

    private final LookupEngine engine;
    private final Dictionary dictionary;
    private final Options options;
    private final Work work;
    private final Aligner aligner;

    /** The dictionary must have been folded as the options say. */
    public Lookup(LookupEngine engine, Dictionary dictionary, Options options, Work work) {
        this.engine = engine;
        this.dictionary = dictionary;
        this.options = options;
        this.work = work;
        this.aligner = new Aligner(work);
        engine.prepare(dictionary, work);
    }

    public String algorithm() {
        return engine.name();
    }

    public List<Match> nearest(String sentPattern) {
        work.reserve(BYTES_PER_MATCH);
        work.tick(1000);
        long mark = work.reserved();
        CostModel model = options.model();
        int[] pattern = options.folding().fold(sentPattern, work);
        Costs costs = model.forPattern(pattern.length);
        DistanceEngine measure = pattern.length >= LONG_PATTERN && BITS.supports(DistanceJob.any(model)) ? BITS : BAND;
        long bound = options.bound().forPattern(pattern.length);
        Nearest nearest = new Nearest(
                dictionary, pattern, costs, bound, options.limit(), measure.open(new CellStats(), work), work);
        engine.find(dictionary, nearest, work);
        long scratch = work.reserved() - mark;
        List<Match> matches = new ArrayList<>();
        for (Nearest.Entry entry : nearest.ranked()) {
            work.reserve(BYTES_PER_MATCH);
            work.tick(100);
            int index = entry.index();
            matches.add(new Match(
                    index,
                    dictionary.entry(index),
                    entry.distance(),
                    CostModel.similarity(entry.distance(), model.fullLength(dictionary.length(index), pattern.length)),
                    options.align()
                            ? aligner.align(dictionary.symbols(index, work), pattern, costs, entry.distance())
                            : null));
        }
        work.release(scratch);
        return matches;
    }
}

package io.nearmatch.web.distance;

import io.nearmatch.core.Views;
import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Bound;
import io.nearmatch.core.cost.CostModel;
import io.nearmatch.core.cost.Score;
import io.nearmatch.core.distance.CellStats;
import io.nearmatch.core.distance.DistanceEngine;
import io.nearmatch.core.distance.StringPair;
import io.nearmatch.core.distance.jaro.JaroEngine;
import io.nearmatch.core.distance.run.PairMatcher;
import io.nearmatch.core.text.PackedStrings;
import io.nearmatch.core.text.fold.Folding;
import io.nearmatch.runtime.Meters;
import io.nearmatch.web.answers.ItemError;
import io.nearmatch.web.distance.DistanceApi.DistanceResult;
import io.nearmatch.web.distance.DistanceApi.Stats;
import io.nearmatch.web.options.Batch;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One request's results, by edits or by a score. */
sealed interface PairAnswers {
    /** All that a single pair gets. */
    record Single(DistanceResult result, TableAnswer table) {}

    String algorithm();

    Single single(String text, String pattern);

    List<DistanceResult> all(PackedStrings pairs, Batch batch);

    /** Reports the cells and returns their counts, if the engine filled a table. */
    default @Nullable Stats finish(Meters meters) {
        return null;
    }

    record ByEdits(DistanceEngine engine, CostModel model, PairMatcher matcher, boolean traced) implements PairAnswers {
        @Override
        public String algorithm() {
            return engine.name();
        }

        @Override
        public Single single(String text, String pattern) {
            if (!traced) {
                return new Single(DistanceResult.of(matcher.match(text, pattern)), TableAnswer.NONE);
            }
            PairMatcher.Traced found = matcher.trace(text, pattern);
            return new Single(DistanceResult.of(found.match()), TableAnswer.of(found.trace()));
        }

        @Override
        public List<DistanceResult> all(PackedStrings pairs, Batch batch) {
            PairMatcher.@Nullable Match[] matches = matcher.matchAll(pairs, batch::refuse);
            return Views.of(matches.length, index -> {
                ItemError error = batch.error(index);
                return error == null ? DistanceResult.of(matches[index]) : DistanceResult.failed(error);
            });
        }

        @Override
        public @Nullable Stats finish(Meters meters) {
            if (!engine.fillsTable()) {
                return null;
            }
            CellStats stats = matcher.stats();
            meters.filled(DistanceEngine.TASK, engine.name(), model.metricName(), stats);
            return new Stats(stats.cells(), stats.skippedCells());
        }
    }

    record ByJaro(JaroEngine engine, Folding folding, Bound bound, Work work) implements PairAnswers {
        @Override
        public String algorithm() {
            return engine.name();
        }

        @Override
        public Single single(String text, String pattern) {
            return new Single(one(text, pattern), TableAnswer.NONE);
        }

        @Override
        public List<DistanceResult> all(PackedStrings pairs, Batch batch) {
            return batch.answer(index -> one(pairs, index), DistanceResult::failed);
        }

        private DistanceResult one(String text, String pattern) {
            return DistanceResult.of(Score.JARO_WINKLER, engine.distance(text, pattern, folding, work), bound);
        }

        private DistanceResult one(PackedStrings pairs, int index) {
            try (Work.Scope scratch = work.scope()) {
                return one(
                        pairs.string(StringPair.textOf(index), scratch),
                        pairs.string(StringPair.patternOf(index), scratch));
            }
        }
    }
}

package io.nearmatch.task.distance;

import io.nearmatch.api.answers.DistanceAnswers.DistanceResult;
import io.nearmatch.api.answers.DistanceAnswers.Stats;
import io.nearmatch.api.answers.DistanceAnswers.TableAnswer;
import io.nearmatch.api.answers.ItemError;
import io.nearmatch.core.Parallel;
import io.nearmatch.core.Refusal;
import io.nearmatch.core.Views;
import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Bound;
import io.nearmatch.core.cost.CostModel;
import io.nearmatch.core.cost.Score;
import io.nearmatch.core.cost.Thousandths;
import io.nearmatch.core.distance.CellStats;
import io.nearmatch.core.distance.DistanceEngine;
import io.nearmatch.core.distance.PairScorer;
import io.nearmatch.core.distance.StringPair;
import io.nearmatch.core.distance.run.PairMatcher;
import io.nearmatch.core.text.PackedStrings;
import io.nearmatch.core.text.fold.Folding;
import io.nearmatch.task.AnswerParts;
import io.nearmatch.task.TaskContext;
import io.nearmatch.task.options.Batch;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One request's results, by edits or by a score. */
interface PairAnswers {
    DistanceResult UNMATCHED = new DistanceResult(false, null, null, null, null);

    /** All that a single pair gets. */
    record Single(DistanceResult result, TableAnswer table) {}

    String algorithm();

    Single single(String text, String pattern);

    List<DistanceResult> all(PackedStrings pairs, Batch batch);

    /** Reports the cells and returns their counts, if the engine filled a table. */
    default @Nullable Stats finish(TaskContext context) {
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
                return new Single(result(matcher.match(text, pattern)), TracedTables.NONE);
            }
            PairMatcher.Traced found = matcher.trace(text, pattern);
            return new Single(result(found.match()), TracedTables.of(found.trace()));
        }

        @Override
        public List<DistanceResult> all(PackedStrings pairs, Batch batch) {
            PairMatcher.@Nullable Match[] matches = matcher.matchAll(pairs, batch);
            return Views.of(matches.length, index -> {
                ItemError error = batch.error(index);
                return error == null ? result(matches[index]) : failed(error);
            });
        }

        @Override
        public @Nullable Stats finish(TaskContext context) {
            if (!engine.fillsTable()) {
                return null;
            }
            CellStats stats = matcher.stats();
            context.filled(DistanceEngine.TASK, engine.name(), model.metricName(), stats);
            return new Stats(stats.cells(), stats.skippedCells());
        }
    }

    record ByScore(PairScorer engine, Score score, Folding folding, Bound bound, Work work) implements PairAnswers {
        @Override
        public String algorithm() {
            return engine.name();
        }

        @Override
        public Single single(String text, String pattern) {
            return new Single(result(score, engine.distance(text, pattern, folding, work), bound), TracedTables.NONE);
        }

        @Override
        public List<DistanceResult> all(PackedStrings pairs, Batch batch) {
            int[] distances = work.ints(pairs.size() / 2);
            Parallel.ranges(distances.length, StringPair.perPart(pairs), work, own -> own, (own, from, to) -> {
                for (int index = from; index < to; index++) {
                    try (Work.Scope scratch = own.scope()) {
                        String text = pairs.string(StringPair.textOf(index), scratch);
                        String pattern = pairs.string(StringPair.patternOf(index), scratch);
                        distances[index] = engine.distance(text, pattern, folding, own);
                    } catch (Refusal refusal) {
                        batch.refuse(index, refusal, own);
                    }
                }
            });
            return Views.of(distances.length, index -> {
                ItemError error = batch.error(index);
                return error == null ? result(score, distances[index], bound) : failed(error);
            });
        }
    }

    static DistanceResult failed(ItemError error) {
        return new DistanceResult(false, null, null, null, error);
    }

    /** The distance is in ten-thousandths. */
    private static DistanceResult result(Score score, int distance, Bound bound) {
        return distance > bound.forScore()
                ? UNMATCHED
                : new DistanceResult(true, score.decimal(distance), Score.similarity(distance), null, null);
    }

    private static DistanceResult result(PairMatcher.@Nullable Match match) {
        return match == null
                ? UNMATCHED
                : new DistanceResult(
                        true,
                        Thousandths.toDecimal(match.distance()),
                        match.similarity(),
                        AnswerParts.alignment(match.alignment()),
                        null);
    }
}

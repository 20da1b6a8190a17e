package io.nearmatch.task.distance;

import io.nearmatch.api.answers.AlignmentStep;
import io.nearmatch.api.answers.DistanceAnswers.DistanceBatchResponse;
import io.nearmatch.api.answers.DistanceAnswers.DistanceResult;
import io.nearmatch.api.answers.DistanceAnswers.Stats;
import io.nearmatch.core.Work;
import io.nearmatch.core.distance.StringPair;
import io.nearmatch.core.text.PackedStrings;
import io.nearmatch.task.TaskContext;
import io.nearmatch.task.options.Batch;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A batch with its summary. Alignments that were not asked for are dropped once counted, since they outweigh the pairs. */
final class SummedBatch {
    /** The memory of alignments is given back once it passes this. */
    private static final long MOST_HELD = 4 << 20;

    private final PairPlan plan;
    private final TaskContext context;
    private final EditTally tally;
    private Work.Scope held;
    private PairAnswers answers;
    private long heldFrom;
    private @Nullable Stats stats;

    private SummedBatch(PairPlan plan, TaskContext context) {
        this.plan = plan;
        this.context = context;
        this.tally = new EditTally(plan.unit(), context.work());
        this.heldFrom = context.work().reserved();
        this.held = context.work().scope();
        this.answers = plan.open(true, held);
    }

    static DistanceBatchResponse answer(PairPlan plan, PackedStrings pairs, Batch batch, TaskContext context) {
        return plan.aligns()
                ? withAlignments(plan, pairs, batch, context)
                : new SummedBatch(plan, context).run(pairs, batch);
    }

    private static DistanceBatchResponse withAlignments(
            PairPlan plan, PackedStrings pairs, Batch batch, TaskContext context) {
        PairAnswers answers = plan.open(true, context.work());
        EditTally tally = new EditTally(plan.unit(), context.work());
        List<DistanceResult> results = answers.all(pairs, batch);
        for (DistanceResult result : results) {
            tally.add(stepsOf(result));
        }
        return new DistanceBatchResponse(answers.algorithm(), results, answers.finish(context), tally.summary());
    }

    private static List<AlignmentStep> stepsOf(DistanceResult result) {
        List<AlignmentStep> steps = result.alignment();
        return steps == null ? List.of() : steps;
    }

    private DistanceBatchResponse run(PackedStrings pairs, Batch batch) {
        List<DistanceResult> results = batch.answer(pair -> count(pairs, pair), PairAnswers::failed);
        dropAlignments();
        return new DistanceBatchResponse(answers.algorithm(), results, stats, tally.summary());
    }

    private DistanceResult count(PackedStrings pairs, int pair) {
        if (context.work().reserved() - heldFrom > MOST_HELD) {
            dropAlignments();
            heldFrom = context.work().reserved();
            held = context.work().scope();
            answers = plan.open(true, held);
        }
        DistanceResult result = answers.single(
                        pairs.string(StringPair.textOf(pair), held), pairs.string(StringPair.patternOf(pair), held))
                .result();
        tally.add(stepsOf(result));
        return new DistanceResult(result.matched(), result.distance(), result.similarity(), null, null);
    }

    private void dropAlignments() {
        Stats more = answers.finish(context);
        stats = stats == null || more == null
                ? more
                : new Stats(stats.cells() + more.cells(), stats.skippedCells() + more.skippedCells());
        held.close();
    }
}

package io.nearmatch.task.distance;

import io.nearmatch.api.answers.AlignmentStep;
import io.nearmatch.api.answers.DistanceAnswers.ComparedPair;
import io.nearmatch.api.answers.DistanceAnswers.DistanceResult;
import io.nearmatch.api.answers.DistanceAnswers.Stats;
import io.nearmatch.api.answers.DistanceAnswers.TableAnswer;
import io.nearmatch.core.Work;
import io.nearmatch.core.distance.StringPair;
import io.nearmatch.core.distance.tokens.TokenPair;
import io.nearmatch.core.text.PackedStrings;
import io.nearmatch.task.TaskContext;
import io.nearmatch.task.options.Batch;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Results by words or graphemes: the engine sees a character for each, and what it answers is spelled out again. */
record TokenAnswers(PairAnswers encoded, TokenPair tokens, boolean aligns, Work work) implements PairAnswers {
    @Override
    public String algorithm() {
        return encoded.algorithm();
    }

    @Override
    public Single single(String text, String pattern) {
        try (Work.Scope scratch = work.scope()) {
            tokens.read(text, pattern, scratch);
            StringPair pair = tokens.encode(scratch);
            Single found = encoded.single(pair.text(), pair.pattern());
            return new Single(spelled(found.result()), spelled(found.table()));
        }
    }

    @Override
    public List<DistanceResult> all(PackedStrings pairs, Batch batch) {
        try (Work.Scope scratch = work.scope()) {
            List<DistanceResult> results = encoded.all(tokens.encodeAll(pairs, batch, scratch), batch);
            return aligns ? spelled(results, pairs) : results;
        }
    }

    @Override
    public @Nullable Stats finish(TaskContext context) {
        return encoded.finish(context);
    }

    private List<DistanceResult> spelled(List<DistanceResult> results, PackedStrings pairs) {
        List<DistanceResult> spelled = new ArrayList<>(results.size());
        for (DistanceResult result : results) {
            try (Work.Scope scratch = work.scope()) {
                if (result.matched()) {
                    tokens.read(pairs, spelled.size(), scratch);
                }
                spelled.add(spelled(result));
            }
        }
        return spelled;
    }

    private DistanceResult spelled(DistanceResult result) {
        List<AlignmentStep> steps = result.alignment();
        if (steps == null) {
            return result;
        }
        List<AlignmentStep> spelled = new ArrayList<>(steps.size());
        int inText = 0;
        int inPattern = 0;
        for (AlignmentStep step : steps) {
            String text = tokens.spellText(inText, length(step.text()), work);
            String pattern = tokens.spellPattern(inPattern, length(step.pattern()), work);
            spelled.add(new AlignmentStep(step.op(), text, pattern, step.cost()));
            inText += length(step.text());
            inPattern += length(step.pattern());
        }
        return new DistanceResult(true, result.distance(), result.similarity(), spelled, null);
    }

    private TableAnswer spelled(TableAnswer table) {
        ComparedPair labels = table.compared();
        return labels == null
                ? table
                : new TableAnswer(
                        new ComparedPair(
                                tokens.spellText(0, length(labels.text()), work),
                                tokens.spellPattern(0, length(labels.pattern()), work)),
                        table.table());
    }

    private static int length(String codes) {
        return codes.codePointCount(0, codes.length());
    }
}

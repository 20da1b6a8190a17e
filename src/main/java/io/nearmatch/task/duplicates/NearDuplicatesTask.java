package io.nearmatch.task.duplicates;

import io.nearmatch.api.answers.NearDuplicatesAnswers.NearDuplicate;
import io.nearmatch.api.answers.NearDuplicatesAnswers.NearDuplicatesBatchResponse;
import io.nearmatch.api.answers.NearDuplicatesAnswers.NearDuplicatesResponse;
import io.nearmatch.api.answers.NearDuplicatesAnswers.NearDuplicatesResult;
import io.nearmatch.core.Refusal;
import io.nearmatch.core.Views;
import io.nearmatch.core.cost.Thousandths;
import io.nearmatch.core.duplicates.Criteria;
import io.nearmatch.core.duplicates.DuplicateEngine;
import io.nearmatch.core.duplicates.DuplicateFinder;
import io.nearmatch.core.duplicates.TextWords;
import io.nearmatch.core.search.SearchText;
import io.nearmatch.core.text.fold.Folding;
import io.nearmatch.core.text.span.Boundary;
import io.nearmatch.json.Amounts;
import io.nearmatch.json.schema.Doc;
import io.nearmatch.json.schema.Flat;
import io.nearmatch.json.schema.JsonBody;
import io.nearmatch.task.AnswerParts;
import io.nearmatch.task.Indexed;
import io.nearmatch.task.Request;
import io.nearmatch.task.RoutingOptions;
import io.nearmatch.task.TaskContext;
import io.nearmatch.task.options.Batch;
import io.nearmatch.task.options.Fields;
import io.nearmatch.task.options.FoldingOptions;
import io.nearmatch.task.options.PatternBatch;
import io.nearmatch.task.options.ScoringJson;
import io.nearmatch.task.options.SpanOptions;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The requests for near-duplicates, and their way to an answer. */
public final class NearDuplicatesTask {
    private static final BigDecimal DEFAULT_SIMILARITY = new BigDecimal("0.8");
    private static final long LARGEST_SCORE = 1_000_000_000_000L;

    private NearDuplicatesTask() {}

    record NearDuplicatesOptions(
            @Flat SpanOptions spans,

            @Doc(
                    "The least 2·LCS / (sum of lengths), 0.8 by default. From 0.5 to 1; for luciv and semi-local from 0.578.")
            @Nullable
            BigDecimal similarity,

            @Doc(
                    value = "What is compared and counted; character by default.",
                    oneOf = {"character", "word"})
            @Nullable
            String unit,

            @Nullable ScoringJson scoring,

            @Doc("The least score; 0 by default, and required with scoring.") @Nullable
            BigDecimal minScore,

            @Doc("The shortest passage, in units. The default follows from similarity.") @Nullable
            Integer minLength,

            @Doc("The longest passage, in units. The default follows from similarity.") @Nullable
            Integer maxLength,

            @Flat FoldingOptions folding,
            @Flat RoutingOptions routing) {

        DuplicateFinder.Unit comparedUnit() {
            return Fields.choice("unit", unit, DuplicateFinder.Unit.CHARACTER);
        }

        Criteria criteria() {
            return new Criteria(
                    similarity == null ? DEFAULT_SIMILARITY : similarity,
                    scoring == null ? null : scoring.scoring(),
                    minScore == null ? null : Amounts.thousandths("minScore", minScore, -LARGEST_SCORE, LARGEST_SCORE),
                    Fields.atLeast(1, "minLength", minLength),
                    Fields.atLeast(1, "maxLength", maxLength),
                    routing.isAuto());
        }
    }

    @JsonBody(footprint = 4, example = """
        {"text": "Note: the ferry departs at dawn, daily.", "pattern": "the ferry leaves at dawn", "unit": "word"}""")
    public record NearDuplicatesRequest(
            @Doc("The passage to find copies of; not empty.")
            String pattern,

            @Flat NearDuplicatesOptions options) implements Request<NearDuplicatesResponse> {
        @Override
        public String task() {
            return DuplicateEngine.TASK;
        }

        @Override
        public RoutingOptions routing() {
            return options.routing();
        }

        @Override
        public NearDuplicatesResponse answer(TaskContext context) {
            DuplicateFinder finder = open(options, context);
            DuplicateFinder.FoldedPattern query = Refusal.naming("pattern", () -> finder.prepare(pattern));
            return new NearDuplicatesResponse(finder.algorithm(), result(finder.find(query)));
        }
    }

    @JsonBody(footprint = 4, example = """
        {"text": "Tie both lines. Check the fenders.", "patterns": ["Check all the fenders", "Tie the lines"], "similarity": 0.7}""")
    public record NearDuplicatesBatchRequest(
            @Flat PatternBatch batch, @Flat NearDuplicatesOptions options)
            implements Request<NearDuplicatesBatchResponse> {
        @Override
        public String task() {
            return DuplicateEngine.TASK;
        }

        @Override
        public RoutingOptions routing() {
            return options.routing();
        }

        @Override
        public NearDuplicatesBatchResponse answer(TaskContext context) {
            DuplicateFinder finder = open(options, context);
            Batch items = batch.open(context.work());
            List<DuplicateFinder.NearCopies> found =
                    finder.findAll(batch.patterns().values(), items);
            List<NearDuplicatesResult> results = items.answer(
                    index -> result(found.get(index)), error -> new NearDuplicatesResult(List.of(), false, error));
            return new NearDuplicatesBatchResponse(finder.algorithm(), results);
        }
    }

    private static DuplicateFinder open(NearDuplicatesOptions asked, TaskContext context) {
        Criteria criteria = asked.criteria();
        DuplicateEngine engine = context.route(context.routers().duplicates(), asked.routing(), criteria);
        boolean byWords = asked.comparedUnit() == DuplicateFinder.Unit.WORD;
        Folding folding = asked.folding().forSpans(context.work());
        DuplicateFinder.Wanted options = new DuplicateFinder.Wanted(
                folding,
                criteria,
                asked.spans().mostMatches(context),
                asked.spans().style(Boundary.ANY));
        Indexed<SearchText.Prose> text = asked.spans().prose(folding, context);
        TextWords words = byWords ? TextWords.of(text.value().haystack(), text.indexes()) : null;
        return new DuplicateFinder(engine, text.value(), words, options, context.work());
    }

    private static NearDuplicatesResult result(DuplicateFinder.NearCopies result) {
        return new NearDuplicatesResult(
                Views.map(result.matches(), NearDuplicatesTask::match), result.truncated(), null);
    }

    private static NearDuplicate match(DuplicateFinder.NearCopy match) {
        return new NearDuplicate(
                match.span().start(),
                match.span().end(),
                Thousandths.toDecimal(match.score()),
                match.similarity(),
                match.span().text(),
                AnswerParts.lines(match.span()),
                AnswerParts.record(match.span()));
    }
}

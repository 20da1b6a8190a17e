package io.nearmatch.task.passages;

import io.nearmatch.api.answers.PassagesAnswers.PassageCopy;
import io.nearmatch.api.answers.PassagesAnswers.PassageMatch;
import io.nearmatch.api.answers.PassagesAnswers.PassagesResponse;
import io.nearmatch.core.Refusal;
import io.nearmatch.core.Views;
import io.nearmatch.core.duplicates.TextWords;
import io.nearmatch.core.passages.ComparedWords;
import io.nearmatch.core.passages.PassageEngine;
import io.nearmatch.core.passages.PassageFinder;
import io.nearmatch.core.passages.Thresholds;
import io.nearmatch.core.search.SearchText;
import io.nearmatch.core.text.Symbols;
import io.nearmatch.core.text.fold.Folding;
import io.nearmatch.core.text.span.Boundary;
import io.nearmatch.core.text.span.Span;
import io.nearmatch.json.schema.Doc;
import io.nearmatch.json.schema.Flat;
import io.nearmatch.json.schema.JsonBody;
import io.nearmatch.task.AnswerParts;
import io.nearmatch.task.Indexed;
import io.nearmatch.task.Request;
import io.nearmatch.task.RoutingOptions;
import io.nearmatch.task.TaskContext;
import io.nearmatch.task.options.Fields;
import io.nearmatch.task.options.FoldingOptions;
import io.nearmatch.task.options.SpanOptions;
import java.math.BigDecimal;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The request for passages, and its way to an answer. */
public final class PassagesTask {
    private static final int DEFAULT_MIN_WORDS = 12;
    private static final BigDecimal DEFAULT_SIMILARITY = new BigDecimal("0.5");

    private PassagesTask() {}

    @JsonBody(footprint = 4, example = """
        {"text": "Please note that the ferry leaves the north quay at dawn, and tickets are sold behind the fish market.", "other": "The ferry leaves the south quay at dawn. Tickets are sold behind the old fish market, cash only.", "ignore": ["case"]}""")
    public record PassagesRequest(
            @Flat SpanOptions spans,

            @Doc("The text to compare with. Without this or otherCorpus, the text or corpus is compared with itself.")
            @Nullable
            Symbols other,

            @Doc("The name of a text or folder from /v1/corpora, in place of other.") @Nullable
            String otherCorpus,

            @Doc("The fewest words that the two spans of a match have in common. 12 by default, and at least 2.")
            @Nullable
            Integer minWords,

            @Doc("The least 2·words / (sum of the spans' lengths), from 0 to 1. 0.5 by default.") @Nullable
            BigDecimal similarity,

            @Flat FoldingOptions folding,
            @Flat RoutingOptions routing)
            implements Request<PassagesResponse> {
        @Override
        public String task() {
            return PassageEngine.TASK;
        }

        @Override
        public PassagesResponse answer(TaskContext context) {
            Thresholds thresholds = Thresholds.of(
                    Objects.requireNonNullElse(Fields.atLeast(2, "minWords", minWords), DEFAULT_MIN_WORDS),
                    Objects.requireNonNullElse(similarity, DEFAULT_SIMILARITY));
            if (other != null && otherCorpus != null) {
                throw Refusal.invalid("other and otherCorpus: both are given. Send one, or neither to find repeats.");
            }
            PassageEngine engine = context.route(context.routers().passages(), routing, thresholds);
            PassageFinder finder =
                    new PassageFinder(engine, thresholds, spans.mostMatches(context), spans.style(Boundary.ANY));
            Folding folded = folding.forSpans(context.work());
            PassageFinder.PassagePairs result =
                    finder.find(side(spans.prose(folded, context)), otherSide(folded, context), context.work());
            return new PassagesResponse(
                    engine.name(), Views.map(result.matches(), PassagesTask::match), result.truncated());
        }

        private ComparedWords.@Nullable Side otherSide(Folding folded, TaskContext context) {
            if (otherCorpus != null) {
                return side(context.catalog().prose("otherCorpus", otherCorpus, folded, context));
            }
            return other == null ? null : side(SpanOptions.inline("other", other, folded, context));
        }
    }

    private static ComparedWords.Side side(Indexed<SearchText.Prose> text) {
        return new ComparedWords.Side(text.value(), TextWords.of(text.value().haystack(), text.indexes()));
    }

    private static PassageMatch match(PassageFinder.PassagePair match) {
        Span span = match.span();
        Span copy = match.other();
        return new PassageMatch(
                span.start(),
                span.end(),
                span.text(),
                AnswerParts.lines(span),
                AnswerParts.record(span),
                new PassageCopy(
                        copy.start(), copy.end(), copy.text(), AnswerParts.lines(copy), AnswerParts.record(copy)),
                match.words(),
                match.similarity());
    }
}

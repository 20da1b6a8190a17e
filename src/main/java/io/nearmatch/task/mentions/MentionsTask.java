package io.nearmatch.task.mentions;

import io.nearmatch.api.answers.MentionsAnswers.MentionMatch;
import io.nearmatch.api.answers.MentionsAnswers.MentionsResponse;
import io.nearmatch.core.Choice;
import io.nearmatch.core.Views;
import io.nearmatch.core.cost.Bound;
import io.nearmatch.core.cost.Thousandths;
import io.nearmatch.core.list.Dictionary;
import io.nearmatch.core.mentions.MentionEngine;
import io.nearmatch.core.mentions.MentionJob;
import io.nearmatch.core.mentions.Mentions;
import io.nearmatch.core.search.Layout;
import io.nearmatch.core.search.Report;
import io.nearmatch.core.search.SearchText;
import io.nearmatch.core.search.run.Searcher;
import io.nearmatch.core.text.fold.Folding;
import io.nearmatch.core.text.span.Boundary;
import io.nearmatch.json.schema.Doc;
import io.nearmatch.json.schema.Flat;
import io.nearmatch.json.schema.JsonBody;
import io.nearmatch.task.AnswerParts;
import io.nearmatch.task.Indexed;
import io.nearmatch.task.Request;
import io.nearmatch.task.RoutingOptions;
import io.nearmatch.task.TaskContext;
import io.nearmatch.task.options.BoundOptions;
import io.nearmatch.task.options.BoundaryOption;
import io.nearmatch.task.options.ColumnOptions.RowCells;
import io.nearmatch.task.options.Fields;
import io.nearmatch.task.options.FoldingOptions;
import io.nearmatch.task.options.InlineCandidates;
import io.nearmatch.task.options.MetricOptions;
import io.nearmatch.task.options.SpanOptions;
import org.jspecify.annotations.Nullable;

/** The request for mentions, and its way to an answer. */
public final class MentionsTask {
    private MentionsTask() {}

    private enum MentionReport {
        DISJOINT,
        ALL
    }

    @JsonBody(footprint = 8, example = """
        {"text": "We brew green tee, black tea and teal dye.", "candidates": ["tea", "green", "green tea"], "maxErrorRate": 0.2}""")
    public record MentionsRequest(
            @Flat SpanOptions spans,
            @Flat InlineCandidates entries,

            @Doc("The name of a dictionary from /v1/corpora. Send this or candidates.") @Nullable
            String dictionary,

            @Flat BoundaryOption boundary,

            @Doc(
                    value = "disjoint (the default) skips overlaps, so that the longer entry wins; all keeps them.",
                    oneOf = {"disjoint", "all"})
            @Nullable
            String report,

            @Flat MetricOptions metric,
            @Flat BoundOptions bound,
            @Flat FoldingOptions folding,
            @Flat RoutingOptions routing)
            implements Request<MentionsResponse> {
        @Override
        public String task() {
            return MentionEngine.TASK;
        }

        @Override
        public MentionsResponse answer(TaskContext context) {
            Folding folds = folding.forSpans(context.work());
            Boundary edges = boundary.orElse(Boundary.WORD);
            Searcher.SearchRules options = new Searcher.SearchRules(
                    metric.model(folding, context),
                    folds,
                    bound.orElse(Bound.of(0)),
                    Layout.within(edges),
                    Fields.choice("report", report, MentionReport.DISJOINT) == MentionReport.ALL
                            ? Report.ALL
                            : Report.DISJOINT,
                    spans.mostMatches(context),
                    false,
                    false,
                    spans.style(edges));
            RowCells cells = entries.cells("dictionary", dictionary, context);
            SearchText.Prose text = spans.prose(folds, context).value();
            Indexed<Dictionary> list = entries.orNamed("dictionary", dictionary, folds, context);
            MentionJob job = new MentionJob(text, list.value(), list.indexes(), dictionary != null, options);
            Choice<MentionJob, MentionEngine> engines =
                    context.choice(context.routers().mentions(), routing);
            Mentions.FoundEntries result = Mentions.find(engines, job, context.work());
            return new MentionsResponse(
                    engines.name(), Views.map(result.matches(), match -> match(match, cells)), result.truncated());
        }
    }

    private static MentionMatch match(Mentions.FoundEntry match, RowCells cells) {
        return new MentionMatch(
                match.span().start(),
                match.span().end(),
                Thousandths.toDecimal(match.distance()),
                match.span().text(),
                match.index(),
                match.entry(),
                match.id(),
                cells.of(match.index()),
                AnswerParts.lines(match.span()),
                AnswerParts.record(match.span()));
    }
}

package io.nearmatch.task.search;

import io.nearmatch.core.cost.Bound;
import io.nearmatch.core.cost.CostModel;
import io.nearmatch.core.search.Layout;
import io.nearmatch.core.search.Report;
import io.nearmatch.core.search.SearchText;
import io.nearmatch.core.search.run.Searcher;
import io.nearmatch.core.text.fold.Folding;
import io.nearmatch.core.text.sequence.Residues;
import io.nearmatch.json.schema.Doc;
import io.nearmatch.json.schema.Flat;
import io.nearmatch.task.RoutingOptions;
import io.nearmatch.task.TaskContext;
import io.nearmatch.task.options.AlignmentOption;
import io.nearmatch.task.options.BoundOptions;
import io.nearmatch.task.options.Fields;
import io.nearmatch.task.options.FoldingOptions;
import io.nearmatch.task.options.MetricOptions;
import io.nearmatch.task.options.SpanOptions;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The fields of a search, its patterns aside. */
record SearchOptions(
        @Flat SpanOptions spans,

        @Doc(
                value = "disjoint (the default) skips overlaps, all keeps them, and best gives one match.",
                oneOf = {"disjoint", "all", "best"})
        @Nullable
        String report,

        @Flat LayoutOptions layout,
        @Flat SequenceOptions sequence,
        @Flat MetricOptions metric,
        @Flat BoundOptions bound,
        @Flat AlignmentOption alignment,
        @Flat FoldingOptions folding,
        @Flat RoutingOptions routing) {

    Searcher searcher(TaskContext context) {
        Residues residues = sequence.residues(spans.residuesOfCorpus(context.catalog()));

        Searcher.SearchRules options = rules(residues, context);
        List<? extends SearchText> text = residues != null
                ? spans.records(residues, context)
                : List.of(spans.prose(options.folding(), context).value());
        return new Searcher(text, options, context.work());
    }

    /** The residues are null for prose. */
    Searcher.SearchRules rules(@Nullable Residues residues, TaskContext context) {
        CostModel model = residues != null ? metric.sequenceModel(residues, context) : metric.model(folding, context);
        Folding folds = folding.forSpans(context.work());
        Layout shape = layout.resolve(model);
        Searcher.SearchRules options = new Searcher.SearchRules(
                model,
                folds,
                bound.orElse(Bound.of(0)),
                shape,
                Fields.choice("report", report, Report.DISJOINT),
                spans.mostMatches(context),
                sequence.hasStrands(),
                alignment.isWanted(),
                spans.style(shape.boundary()));
        if (residues != null) {
            SequenceOptions.refuseProseOptions(options);
        }
        return options;
    }
}

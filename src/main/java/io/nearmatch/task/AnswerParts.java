package io.nearmatch.task;

import io.nearmatch.api.answers.AlignmentStep;
import io.nearmatch.api.answers.SpanLines;
import io.nearmatch.api.answers.SpanRecord;
import io.nearmatch.core.Views;
import io.nearmatch.core.cost.Thousandths;
import io.nearmatch.core.distance.EditStep;
import io.nearmatch.core.text.span.Span;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns what the core found into the parts that several answers share. */
public final class AnswerParts {
    private static final SpanLines NO_LINES = new SpanLines(null, null);
    private static final SpanRecord NO_RECORD = new SpanRecord(null, null);
    private static final List<String> OPS = Stream.of(EditStep.Op.values())
            .map(op -> op.name().toLowerCase(Locale.ROOT))
            .toList();

    private AnswerParts() {}

    public static SpanLines lines(Span span) {
        Span.Lines lines = span.lines();
        return lines == null ? NO_LINES : new SpanLines(lines.first(), lines.last());
    }

    public static SpanRecord record(Span span) {
        Span.Source source = span.source();
        return source == null ? NO_RECORD : new SpanRecord(source.name(), source.index());
    }

    @SuppressWarnings("EnumOrdinal") // OPS is made from the same constants.
    public static @Nullable List<AlignmentStep> alignment(@Nullable List<EditStep> steps) {
        return Views.mapOrNull(
                steps,
                step -> new AlignmentStep(
                        OPS.get(step.op().ordinal()), step.text(), step.pattern(), Thousandths.toDecimal(step.cost())));
    }
}

package io.nearmatch.task.search;

import io.nearmatch.core.Refusal;
import io.nearmatch.core.cost.Bound;
import io.nearmatch.core.cost.CostKind;
import io.nearmatch.core.cost.CostModel;
import io.nearmatch.core.search.Layout;
import io.nearmatch.core.text.span.Boundary;
import io.nearmatch.json.schema.Doc;
import io.nearmatch.json.schema.Flat;
import io.nearmatch.task.options.BoundOptions;
import io.nearmatch.task.options.BoundaryOption;
import io.nearmatch.task.options.Fields;
import java.math.BigDecimal;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a search asks of its matches beyond their distance. */
record LayoutOptions(
        @Flat BoundaryOption boundary,
        @Nullable PatternGap gap,

        @Doc("How many characters at the pattern's start take no edit.") @Nullable
        Integer exactPrefix,

        @Doc("How many characters at the pattern's end take no edit.") @Nullable
        Integer exactSuffix,

        @Nullable MatchContext context,

        @Doc("Whether only spans that hold no line break as sent are allowed.") @Nullable
        Boolean singleLine,

        @Nullable MaxEdits maxEdits,
        @Flat EndOptions ends) {

    private static final int DEFAULT_LONGEST_GAP = 1000;

    @Doc("Cuts the pattern at each marker. The parts match in order, and text between them costs nothing.")
    record PatternGap(
            @Doc("What stands for left-out text in the pattern, such as three dots.")
            String marker,

            @Doc("The fewest characters between two parts; 0 by default.") @Nullable
            Integer min,

            @Doc("The most characters between two parts; 1,000 by default.") @Nullable
            Integer max,

            @Doc("The largest distance of each part, beside the bound on their sum.") @Nullable
            BigDecimal maxDistance) {

        Layout.Gap resolve() {
            if (marker.isEmpty()) {
                throw Refusal.invalid(
                        "gap.marker: it is empty. Send what stands for the left-out text, such as \"...\".");
            }
            int least = Objects.requireNonNullElse(Fields.atLeast(0, "gap.min", min), 0);
            int most = Objects.requireNonNullElse(Fields.atLeast(0, "gap.max", max), DEFAULT_LONGEST_GAP);
            if (least > most) {
                throw Refusal.invalid(
                        "gap.min: it is above gap.max, which is " + most + ". Lower it, or raise gap.max.");
            }
            return new Layout.Gap(
                    marker,
                    least,
                    most,
                    maxDistance == null
                            ? Bound.UNBOUNDED
                            : Bound.distance(BoundOptions.notNegative("gap.maxDistance", maxDistance))
                                    .forPattern(0));
        }
    }

    @Doc("Tells repeats apart: at equal distance, the match whose surroundings are nearest to these ranks first.")
    record MatchContext(
            @Doc("Text that is expected just before the match.") @Nullable
            String before,

            @Doc("Text that is expected just after the match.") @Nullable
            String after,

            @Doc("Drops a candidate whose contextDistance is over this share of the length of before and after.")
            @Nullable
            BigDecimal maxErrorRate) {

        Layout.Context resolve() {
            return new Layout.Context(
                    Objects.requireNonNullElse(before, ""),
                    Objects.requireNonNullElse(after, ""),
                    maxErrorRate == null
                            ? Bound.NONE
                            : Bound.errorRate(BoundOptions.notNegative("context.maxErrorRate", maxErrorRate)));
        }
    }

    @Doc("Limits each kind of edit, beside the bound on their sum. It needs levenshtein without costs, and no gap.")
    record MaxEdits(
            @Doc("The most substitutions; any number by default.") @Nullable
            Integer substitutions,

            @Doc("The most inserts and deletes together; any number by default.") @Nullable
            Integer gaps) {
        Layout.EditLimits resolve() {
            return new Layout.EditLimits(
                    Objects.requireNonNullElse(
                            Fields.atLeast(0, "maxEdits.substitutions", substitutions), Integer.MAX_VALUE),
                    Objects.requireNonNullElse(Fields.atLeast(0, "maxEdits.gaps", gaps), Integer.MAX_VALUE));
        }
    }

    Layout resolve(CostModel model) {
        if (maxEdits != null && (model.kind() != CostKind.LEVENSHTEIN || gap != null)) {
            throw Refusal.invalid(
                    gap != null
                            ? "maxEdits: it cannot count the edits of a pattern with a gap. Leave one out, or bound each part with gap.maxDistance."
                            : "maxEdits: it counts the edits of levenshtein without costs. Leave it out, or leave out metric and costs.");
        }
        if (ends.overhang() != null
                && (gap != null
                        || maxEdits != null
                        || Objects.requireNonNullElse(exactPrefix, 0) > 0
                        || Objects.requireNonNullElse(exactSuffix, 0) > 0)) {
            throw Refusal.invalid(
                    "overhang: a piece of the pattern has no gap, maxEdits or exact ends. Leave those out, or search twice.");
        }
        return new Layout(
                boundary.orElse(Boundary.ANY),
                gap == null ? null : gap.resolve(),
                Objects.requireNonNullElse(Fields.atLeast(0, "exactPrefix", exactPrefix), 0),
                Objects.requireNonNullElse(Fields.atLeast(0, "exactSuffix", exactSuffix), 0),
                context == null ? null : context.resolve(),
                Boolean.TRUE.equals(singleLine),
                maxEdits == null ? null : maxEdits.resolve(),
                ends.resolve(model.residues() != null));
    }
}

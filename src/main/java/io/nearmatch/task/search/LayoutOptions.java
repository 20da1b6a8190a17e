package io.nearmatch.task.search;

import io.nearmatch.core.Refusal;
import io.nearmatch.core.search.Layout;
import io.nearmatch.core.text.span.Boundary;
import io.nearmatch.json.schema.Doc;
import io.nearmatch.json.schema.Flat;
import io.nearmatch.task.options.BoundaryOption;
import io.nearmatch.task.options.Fields;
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

        @Nullable MatchContext context) {

    private static final int DEFAULT_LONGEST_GAP = 1000;

    @Doc("Cuts the pattern at each marker. The parts match in order, and text between them costs nothing.")
    record PatternGap(
            @Doc("What stands for left-out text in the pattern, such as three dots.")
            String marker,

            @Doc("The fewest characters between two parts; 0 by default.") @Nullable
            Integer min,

            @Doc("The most characters between two parts; 1,000 by default.") @Nullable
            Integer max) {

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
            return new Layout.Gap(marker, least, most);
        }
    }

    @Doc("Tells repeats apart: at equal distance, the match whose surroundings are nearest to these ranks first.")
    record MatchContext(
            @Doc("Text that is expected just before the match.") @Nullable
            String before,

            @Doc("Text that is expected just after the match.") @Nullable
            String after) {

        Layout.Context resolve() {
            return new Layout.Context(Objects.requireNonNullElse(before, ""), Objects.requireNonNullElse(after, ""));
        }
    }

    Layout resolve() {
        return new Layout(
                boundary.orElse(Boundary.ANY),
                gap == null ? null : gap.resolve(),
                Objects.requireNonNullElse(Fields.atLeast(0, "exactPrefix", exactPrefix), 0),
                Objects.requireNonNullElse(Fields.atLeast(0, "exactSuffix", exactSuffix), 0),
                context == null ? null : context.resolve());
    }
}

package io.nearmatch.core.cost;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The parts of a metric that a caller or a named metric replaces, in thousandths. Characters are not yet folded. */
public record CostOverrides(
        @Nullable Long insert,
        @Nullable Long delete,
        @Nullable Long substitute,
        @Nullable Long transpose,
        List<Substitution> substitutions,
        List<ListedGap> insertions,
        List<ListedGap> deletions) {

    public static final CostOverrides NONE = new CostOverrides(null, null, null, null, List.of(), List.of(), List.of());

    public record Substitution(String from, String to, long cost) {}

    public record ListedGap(String character, long cost) {}

    public boolean isEmpty() {
        return equals(NONE);
    }
}

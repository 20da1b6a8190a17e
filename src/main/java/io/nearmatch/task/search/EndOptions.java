package io.nearmatch.task.search;

import io.nearmatch.core.Refusal;
import io.nearmatch.core.search.RecordEnds;
import io.nearmatch.json.schema.Doc;
import io.nearmatch.task.options.Fields;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the ends of a sequence's record mean to a search. */
record EndOptions(
        @Doc(
                value =
                        "In sequences, allows only spans that touch this end of their record. On the minus strand it is the other end.",
                oneOf = {"start", "end"})
        @Nullable
        String anchor,

        @Doc(
                "In sequences, whether a span may run past its record's end into its start. Its end is then above the record's length.")
        @Nullable
        Boolean circular,

        @Nullable PatternOverhang overhang) {
    private static final int DEFAULT_MIN_OVERLAP = 3;

    private enum AnchoredEnd {
        START,
        END
    }

    private enum OverhangingEnd {
        END,
        START,
        BOTH
    }

    @Doc(
            "In sequences, also finds a pattern that runs off its record, as an adapter does. A piece has its share of the bound, and ranks after whole matches.")
    record PatternOverhang(
            @Doc(
                    value = "Where the pattern may run off. On the minus strand the sides change places.",
                    oneOf = {"end", "start", "both"})
            String side,

            @Doc("The shortest piece of the pattern that counts; 3 by default.") @Nullable
            Integer minOverlap) {}

    RecordEnds resolve(boolean inSequences) {
        boolean isCircular = Boolean.TRUE.equals(circular);
        List<String> given = Stream.of(
                        anchor == null ? "" : "anchor",
                        isCircular ? "circular" : "",
                        overhang == null ? "" : "overhang")
                .filter(field -> !field.isEmpty())
                .toList();
        if (given.size() > 1) {
            throw Refusal.invalid(
                    String.join(" and ", given) + ": each says what a record's ends mean. Send only one.");
        }
        if (!given.isEmpty() && !inSequences) {
            throw Refusal.invalid(given.get(0)
                    + ": only the records of sequences have ends. Add an alphabet of dna or protein, or leave it out.");
        }
        if (anchor != null) {
            boolean atStart = Fields.choice("anchor", anchor, AnchoredEnd.START) == AnchoredEnd.START;
            return new RecordEnds(RecordEnds.Rule.ANCHOR, atStart, !atStart, 0);
        }
        if (overhang == null) {
            return isCircular ? RecordEnds.CIRCULAR : RecordEnds.FREE;
        }
        OverhangingEnd side = Fields.choice("overhang.side", overhang.side(), OverhangingEnd.END);
        return new RecordEnds(
                RecordEnds.Rule.OVERHANG,
                side != OverhangingEnd.END,
                side != OverhangingEnd.START,
                Objects.requireNonNullElse(
                        Fields.atLeast(1, "overhang.minOverlap", overhang.minOverlap()), DEFAULT_MIN_OVERLAP));
    }
}

package io.nearmatch.api.answers;

import io.nearmatch.json.schema.Doc;
import io.nearmatch.json.schema.Flat;
import io.nearmatch.json.schema.OmitNull;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The answers of lookup. */
public final class LookupAnswers {
    private LookupAnswers() {}

    /** The answer for one pattern. */
    public record LookupResponse(
            @Doc("The engine that ran.") String algorithm,
            @Flat LookupResult result) {
        public List<LookupMatch> matches() {
            return result.matches();
        }
    }

    /** The answer for many patterns. */
    public record LookupBatchResponse(
            @Doc("The engine that ran.") String algorithm,

            @Doc("One for each pattern, in order.") List<LookupResult> results) {}

    /** One pattern's matches. */
    public record LookupResult(
            @Doc("The nearest entries, as rankBy orders them and then by index.")
            List<LookupMatch> matches,

            @OmitNull @Nullable ItemError error) {}

    /** An entry that is near the pattern. */
    public record LookupMatch(
            @Doc("The entry's place in the list, from 0.") int index,

            @Doc("The entry as given.") String text,

            @Doc("The cost of turning the entry into the pattern; under a score, 1 less the similarity.")
            BigDecimal distance,

            @Doc("From 0 to 1, as in /v1/distance.") double similarity,

            @Doc("The entry's count, where the list has counts.") @OmitNull @Nullable
            Long count,

            @Doc("The entry's id, where the dictionary has ids.") @OmitNull @Nullable
            String id,

            @Doc("The entry's whole row, by the names of its columns, if cells were asked for.") @OmitNull @Nullable
            Map<String, String> cells,

            @Doc("A cheapest alignment, if one was asked for.") @OmitNull @Nullable
            List<AlignmentStep> alignment) {}
}

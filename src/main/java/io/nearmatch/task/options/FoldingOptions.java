package io.nearmatch.task.options;

import io.nearmatch.core.Refusal;
import io.nearmatch.core.text.fold.Folding;
import io.nearmatch.core.text.fold.Ignore;
import io.nearmatch.json.schema.Doc;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Which differences do not count. */
public record FoldingOptions(
        @Doc(
                value =
                        "Kinds of difference to overlook. Lengths and distances count folded characters. Only distance, lookup and clusters take wordOrder.",
                oneOf = {
                    "case",
                    "accents",
                    "whitespace",
                    "typography",
                    "vowelMarks",
                    "punctuation",
                    "wordOrder",
                    "spacing"
                })
        @Nullable
        List<String> ignore,

        @Doc("Whether to compare in Unicode NFC. True by default.") @Nullable
        Boolean normalize) {

    /** For a route that maps its matches back to the text. */
    public Folding forSpans() {
        return inOrder("a span has no word order to ignore");
    }

    /** For a route that cannot sort words, for this reason. */
    public Folding inOrder(String reason) {
        Folding folding = resolve();
        if (folding.ignores(Ignore.WORD_ORDER)) {
            throw Refusal.invalid(
                    "ignore: " + reason + ". Leave wordOrder out, or use /v1/lookup, /v1/clusters or /v1/distance.");
        }
        return folding;
    }

    public Folding resolve() {
        List<String> kinds = ignore == null ? List.of() : ignore;
        return Folding.of(
                !Boolean.FALSE.equals(normalize),
                kinds.stream()
                        .map(kind -> Fields.choice("ignore", kind, Ignore.CASE))
                        .toList());
    }
}

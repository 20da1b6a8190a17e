package io.nearmatch.task.distance;

import io.nearmatch.core.Refusal;
import io.nearmatch.core.cost.CostKind;
import io.nearmatch.core.cost.CostModel;
import io.nearmatch.core.cost.Measure;
import io.nearmatch.core.distance.tokens.TokenKind;
import io.nearmatch.json.schema.Doc;
import io.nearmatch.task.options.Fields;
import org.jspecify.annotations.Nullable;

/** What a distance counts. */
record UnitOption(
        @Doc(
                value = "What an edit and a length count, after folding. A grapheme is what a reader sees as one"
                        + " character (UAX 29). A word is a piece between white space, or one Han or kana character."
                        + " Those two take levenshtein, hamming, indel and osa, and no costs.",
                oneOf = {"character", "grapheme", "word"})
        @Nullable
        String unit) {

    TokenKind resolve(Measure measure) {
        TokenKind kind = Fields.choice("unit", unit, TokenKind.CHARACTER);
        if (kind != TokenKind.CHARACTER && !(measure instanceof CostModel model && model.kind() != CostKind.WEIGHTED)) {
            throw Refusal.invalid("unit: the edits of a " + unit + " are counted, and have no prices or score."
                    + " Use levenshtein, hamming, indel or osa without costs, or leave unit out.");
        }
        return kind;
    }
}

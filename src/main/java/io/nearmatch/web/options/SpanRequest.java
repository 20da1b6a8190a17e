package io.nearmatch.web.options;

import io.nearmatch.core.Refusal;
import io.nearmatch.core.search.SearchText;
import io.nearmatch.core.text.Folding;
import io.nearmatch.core.text.OffsetUnit;
import io.nearmatch.core.text.Symbols;
import io.nearmatch.runtime.Call;
import io.nearmatch.runtime.Catalog;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** The fields of the routes that find spans in a text. */
public interface SpanRequest extends FoldedRequest {
    int DEFAULT_LIMIT = 1000;

    @Schema(description = "The text to look in. Send this or corpus.", implementation = String.class)
    @Nullable
    Symbols text();

    @Schema(description = "The name of a text from /v1/corpora. Send this or text.")
    @Nullable
    String corpus();

    @Schema(description = "How many of the first-ranked matches to keep. 1,000 by default, and at most 100,000.")
    @Nullable
    Integer limit();

    @Schema(
            description = "What start and end count; codePoints by default.",
            allowableValues = {"codePoints", "utf16", "utf8"})
    @Nullable
    String offsets();

    default OffsetUnit offsetUnit() {
        return Fields.choice("offsets", offsets(), OffsetUnit.CODE_POINTS);
    }

    default SearchText.Prose prose(Catalog catalog, Call call) {
        Folding folding = folding();
        return Fields.inlineOrCorpus(
                "text",
                text(),
                corpus(),
                text -> Refusal.naming("text", () -> new SearchText.Prose(folding.prepare(text, call.work()))),
                corpus -> catalog.prose(corpus, folding, call));
    }
}

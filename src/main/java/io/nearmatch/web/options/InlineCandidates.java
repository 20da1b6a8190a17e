package io.nearmatch.web.options;

import io.nearmatch.core.list.Dictionary;
import io.nearmatch.core.text.fold.Folding;
import io.nearmatch.json.Limited;
import io.nearmatch.json.ListLimit;
import io.nearmatch.runtime.Call;
import io.nearmatch.runtime.Catalog;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A list that is sent with the request. */
public record InlineCandidates(
        @Schema(
                description =
                        "Up to 1,000,000 entries; a null keeps its index and matches nothing. Send these, or name a dictionary from the data folder.")
        @Limited(ListLimit.CANDIDATES)
        @Nullable
        List<@Nullable String> candidates) {

    /** These entries, or else the dictionary that the request names in this field. */
    public Dictionary orNamed(String field, @Nullable String name, Folding folding, Catalog catalog, Call call) {
        return orNamed(field, name, null, folding, catalog, call);
    }

    /** The counts go with these entries. */
    Dictionary orNamed(
            String field,
            @Nullable String name,
            long @Nullable [] counts,
            Folding folding,
            Catalog catalog,
            Call call) {
        return Fields.inlineOrNamed(
                "candidates",
                candidates,
                field,
                name,
                inline -> new Dictionary(inline, counts, null, folding, call.work()),
                named -> catalog.dictionary(field, named, folding, call));
    }
}

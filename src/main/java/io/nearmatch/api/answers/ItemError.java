package io.nearmatch.api.answers;

import io.nearmatch.json.schema.Doc;

/** The refusal of one item. */
@Doc("Only in a batch with skipInvalid: why this item was not answered.")
public record ItemError(
        @Doc("The code of the 400 that the item would have been.")
        String code,

        @Doc("The item, the cause and the way out.") String detail) {}

package io.nearmatch.web.answers;

import io.swagger.v3.oas.annotations.media.Schema;

@Schema(description = "Only in a batch with skipInvalid: why this item was not answered.")
public record ItemError(
        @Schema(description = "The code of the 400 that the item would have been.")
        String code,

        @Schema(description = "The item, the cause and the way out.")
        String detail) {}

package io.nearmatch.web.options;

import io.nearmatch.core.text.Folding;
import io.nearmatch.core.text.Ignore;
import io.swagger.v3.oas.annotations.media.ArraySchema;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The fields that say which differences do not count. */
public interface FoldedRequest extends RoutedRequest {
    @Schema(description = "Whether to compare in Unicode NFC. True by default.")
    @Nullable
    Boolean normalize();

    @ArraySchema(
            arraySchema =
                    @Schema(
                            description =
                                    "Kinds of difference to overlook. Lengths and distances count folded characters."),
            schema = @Schema(allowableValues = {"case", "accents", "whitespace", "typography"}))
    @Nullable
    List<String> ignore();

    default Folding folding() {
        List<String> kinds = ignore();
        return Folding.of(
                !Boolean.FALSE.equals(normalize()),
                kinds == null
                        ? List.of()
                        : kinds.stream()
                                .map(kind -> Fields.choice("ignore", kind, Ignore.CASE))
                                .toList());
    }
}

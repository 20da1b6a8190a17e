package io.nearmatch.api.answers;

import io.nearmatch.json.schema.Doc;
import io.nearmatch.json.schema.Flat;
import io.nearmatch.json.schema.OmitNull;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The answer of mentions. */
public final class MentionsAnswers {
    private MentionsAnswers() {}

    /** The places where a list's entries occur. */
    public record MentionsResponse(
            @Doc("The engine that ran.") String algorithm,

            @Doc("The matches, by end, then start, then index.")
            List<MentionMatch> matches,

            @Doc("Whether limit left matches out.") boolean truncated) {}

    /** A span that is within the bound of an entry. */
    public record MentionMatch(
            @Doc("Where the span starts in the text as sent, from 0.")
            long start,

            @Doc("Where it ends, exclusive.") long end,

            @Doc("The span's distance from the entry.") BigDecimal distance,

            @Doc("The span as sent.") String text,

            @Doc("The entry's place in the list, from 0.") int index,

            @Doc("The entry as given.") String entry,

            @Doc("The entry's id, if the dictionary has ids.") @OmitNull @Nullable
            String id,

            @Doc("The entry's whole row, by the names of its columns, if cells were asked for.") @OmitNull @Nullable
            Map<String, String> cells,

            @Flat SpanLines lines,
            @Flat SpanRecord source)
            implements Located {}
}

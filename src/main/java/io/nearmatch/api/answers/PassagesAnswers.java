package io.nearmatch.api.answers;

import io.nearmatch.json.schema.Doc;
import io.nearmatch.json.schema.Flat;
import java.util.List;

/** The answers of passages. */
public final class PassagesAnswers {
    private PassagesAnswers() {}

    /** What two texts share, or one repeats. */
    public record PassagesResponse(
            @Doc("The engine that ran.") String algorithm,

            @Doc("By record and start, and then by those of other.")
            List<PassageMatch> matches,

            @Doc("Whether limit left matches out.") boolean truncated) {}

    /** A passage of the text, and its copy. */
    public record PassageMatch(
            @Doc("Where the span starts in the text as sent, from 0.")
            long start,

            @Doc("Where it ends, exclusive.") long end,

            @Doc("The passage as sent.") String text,
            @Flat SpanLines lines,
            @Flat SpanRecord source,

            @Doc("The copy: in the other text, or else later in this one.")
            PassageCopy other,

            @Doc("The length of the two spans' longest common subsequence of words.")
            int words,

            @Doc("Twice words, over the sum of the spans' lengths in words.")
            double similarity)
            implements Located {}

    /** The second span of a match. */
    public record PassageCopy(
            @Doc("Where the span starts in its text as sent, from 0.")
            long start,

            @Doc("Where it ends, exclusive.") long end,

            @Doc("The copy as sent.") String text,
            @Flat SpanLines lines,
            @Flat SpanRecord source)
            implements Located {}
}

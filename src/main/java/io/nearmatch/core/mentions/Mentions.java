package io.nearmatch.core.mentions;

import io.nearmatch.core.Choice;
import io.nearmatch.core.Work;
import io.nearmatch.core.text.span.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Answers one mentions request. */
public final class Mentions {
    /** The match, its span, and their counterparts in the response. */
    private static final int BYTES_PER_MATCH = 256;

    /** The distance is in thousandths. */
    public record FoundEntry(
            Span span,
            long distance,
            int index,
            String entry,
            @Nullable String id) {}

    public record FoundEntries(List<FoundEntry> matches, boolean truncated) {}

    private Mentions() {}

    public static FoundEntries find(Choice<MentionJob, MentionEngine> engines, MentionJob job, Work work) {
        MentionEngine first = engines.route(List.of(job));
        MentionEngine second = first.mayGiveUp() ? engines.runnerUp(first, job) : null;
        engines.count(first, 1);
        FoundEntries result = find(first, second == null ? Double.POSITIVE_INFINITY : second.estimate(job), job, work);
        if (result == null && second != null) {
            engines.count(second, 2);
            result = find(second, Double.POSITIVE_INFINITY, job, work);
        }
        return Objects.requireNonNull(result);
    }

    /** Null if the engine gave up. */
    private static @Nullable FoundEntries find(MentionEngine engine, double patience, MentionJob job, Work work) {
        try (Work.Scope scratch = work.scope()) {
            MentionBoard board = new MentionBoard(job, scratch);
            if (!engine.find(job, patience, board, scratch)) {
                return null;
            }
            List<FoundEntry> matches = new ArrayList<>();
            for (Mention mention : board.finish()) {
                work.reserve(BYTES_PER_MATCH);
                work.tick(200);
                Span span = job.text()
                        .span(mention.start(), mention.end(), job.options().spans(), work);
                matches.add(new FoundEntry(
                        span,
                        mention.distance(),
                        mention.entry(),
                        job.dictionary().entry(mention.entry()),
                        job.dictionary().id(mention.entry())));
            }
            return new FoundEntries(matches, board.isTruncated());
        }
    }
}

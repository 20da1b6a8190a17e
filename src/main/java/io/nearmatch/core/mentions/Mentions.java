package io.nearmatch.core.mentions;

import io.nearmatch.core.Choice;
import io.nearmatch.core.Work;
import io.nearmatch.core.text.span.Span;
import java.util.ArrayList;
import java.util.List;

/** Answers one mentions request. */
public final class Mentions {
    /** The match, its span, and their counterparts in the response. */
    private static final int BYTES_PER_MATCH = 256;

    /** The distance is in thousandths. */
    public record Match(Span span, long distance, int index, String entry) {}

    public record Result(List<Match> matches, boolean truncated) {}

    private Mentions() {}

    public static Result find(Choice<MentionJob, MentionEngine> engines, MentionJob job, Work work) {
        try (Work.Scope scratch = work.scope()) {
            MentionBoard board = new MentionBoard(job, scratch);
            MentionEngine first = engines.route(List.of(job));
            MentionEngine second = first.mayGiveUp() ? engines.runnerUp(first, job) : null;
            engines.count(first, 1);
            double patience = second == null ? Double.POSITIVE_INFINITY : second.estimate(job);
            int reached = first.find(job, 0, patience, board, scratch);
            if (second != null && reached < job.textLength()) {
                engines.count(second, 2);
                second.find(job, reached, Double.POSITIVE_INFINITY, board, scratch);
            }

            List<Match> matches = new ArrayList<>();
            for (Mention mention : board.finish()) {
                work.reserve(BYTES_PER_MATCH);
                work.tick(200);
                Span span = job.text()
                        .span(mention.start(), mention.end(), job.options().spans(), work);
                matches.add(new Match(
                        span,
                        mention.distance(),
                        mention.entry(),
                        job.dictionary().entry(mention.entry())));
            }
            return new Result(matches, board.isTruncated());
        }
    }
}

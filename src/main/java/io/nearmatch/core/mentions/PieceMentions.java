package io.nearmatch.core.mentions;

import io.nearmatch.core.Work;
import io.nearmatch.core.text.span.Boundary;

/**
 * Looks the text up in an index of the entries' pieces, so that its time follows the text and hardly the list.
 *
 * <p>If an entry is within its bound, some piece takes no more than its share of that, it and the next no more than two
 * shares, and so on to the end (Kärkkäinen and Na's suffix filter, ALENEX 2007). This holds for any prices. {@link
 * PieceWalk} finds such first pieces, and {@link PieceScanner} follows each under that rising limit, which ends nearly all
 * within a few symbols.
 */
public final class PieceMentions implements MentionEngine {
    @Override
    public String name() {
        return "piece-index";
    }

    @Override
    public String description() {
        return "Cuts the entries into pieces, of which one must occur with few edits, and looks the text up among those."
                + " Serves the boundaries word and any.";
    }

    @Override
    public boolean supports(MentionJob job) {
        return job.boundary() != Boundary.LINE;
    }

    @Override
    public boolean mayGiveUp() {
        return true;
    }

    @Override
    public double estimate(MentionJob job) {
        return job.indexing(MentionTimings.PIECE_ENTRY_SYMBOL) + PiecePlan.cheapest(job).nanos * job.textLength();
    }

    @Override
    public boolean find(MentionJob job, double patience, MentionBoard board, Work work) {
        PiecePlan plan = PiecePlan.cheapest(job);
        int[] lengths = job.profile().lengths;
        PieceIndex index = job.indexes()
                .get(
                        plan.indexKey(),
                        PieceIndex.class,
                        own -> new PieceIndex(job.dictionary(), lengths, plan.pieces, own));
        return new TextStretches(job, patience).scan(board, work, own -> new PieceScanner(job, plan, index, own));
    }
}

package io.nearmatch.core.link.pairing;

import io.nearmatch.core.Work;
import io.nearmatch.core.link.LinkEngine;
import io.nearmatch.core.link.RowLinks;
import io.nearmatch.core.link.candidates.CandidatePairs;
import io.nearmatch.core.link.rows.RowVectors;

/** Trains a logistic regression on the pairs that stand out from their rivals, and lets the rows compete for partners. */
public final class SelfTrained implements LinkEngine {
    /** The candidates that each row finds. */
    public static final int NEAREST = 10;

    @Override
    public String name() {
        return "self-trained";
    }

    @Override
    public String description() {
        return "Takes pairs that clearly beat their rivals as true, fits a logistic regression on their columns,"
                + " and lets rows compete for partners. It estimates, and serves every request.";
    }

    @Override
    public boolean supports(LinkJob job) {
        return true;
    }

    @Override
    public RowLinks link(LinkJob job, Work work) {
        try (Work.Scope scratch = work.scope()) {
            CandidatePairs pairs = new CandidatePairs(new RowVectors(job.rows(), scratch), NEAREST, scratch);
            Rivals rivals = new Rivals(pairs, job.rows().size(), scratch);
            return Assignment.of(job, pairs, new LinkModel(job, pairs, scratch).confidences(rivals), rivals, work);
        }
    }
}

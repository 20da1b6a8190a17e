package io.nearmatch.core.duplicates;

import io.nearmatch.core.Work;
import io.nearmatch.core.duplicates.Criteria.PassageLimits;
import io.nearmatch.core.semilocal.Combing;
import io.nearmatch.core.semilocal.ScoreMatrix;
import io.nearmatch.core.text.Symbols;

/**
 * The scores of one stretch of the text: a row for each start, a column for each end, and only the allowed lengths.
 *
 * <p>The matrix is Monge, so the first-ranked start never moves left as the end moves right. Positions count from the
 * stretch's own start.
 */
final class Band {
    private static final Combing COMBING = new Combing();

    final int offset;
    final int length;
    final int minLength;
    final int maxLength;
    final ScoreMatrix matrix;

    Band(Symbols text, int from, int to, int[] pattern, PassageLimits thresholds, Work work) {
        this.offset = from;
        this.length = to - from;
        this.minLength = thresholds.minLength();
        this.maxLength = Math.min(length, thresholds.maxLength());
        try (Work.Scope scratch = work.scope()) {
            this.matrix =
                    new ScoreMatrix(COMBING, pattern, text.toArray(from, to, scratch), thresholds.scoring(), work);
        }
    }

    Passage passage(int start, int end, long score) {
        return new Passage(offset + start, offset + end, score);
    }
}

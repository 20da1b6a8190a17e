package io.nearmatch.core.text.span;

import com.ibm.icu.lang.UCharacter;
import io.nearmatch.core.Work;
import io.nearmatch.core.text.Symbols;
import io.nearmatch.core.text.WordCharacters;

/**
 * Where in a folded text a span may start and end under a {@link Boundary} other than any. Words and lines are those of
 * the text as sent. It is quickest for positions that follow one another, and belongs to one job.
 */
public final class SpanEdges {
    private final boolean lines;
    private final Symbols sent;
    private final Symbols folded;
    private final OriginMap.OriginCursor origins;
    private final Work work;

    public SpanEdges(FoldedText text, Boundary boundary, Work work) {
        this.lines = boundary == Boundary.LINE;
        this.sent = text.original();
        this.folded = text.symbols();
        this.origins = text.origins().cursor();
        this.work = work;
    }

    /** {@code inWord} says that the pattern starts with a word's character, and the span then has to as well. */
    public boolean mayStart(int start, boolean inWord) {
        if (start >= folded.length()) {
            return false;
        }
        int from = origins.start(start);
        if (!lines && (splitsWord(from) || inWord && !WordCharacters.isInWord(folded.at(start)))
                || start > 0 && origins.start(start - 1) == from) {
            return false;
        }
        if (!lines || isBlank(start)) {
            return !lines;
        }
        int inked = nextInked(start - 1, -1);
        return inked < 0 || hasLineBreak(origins.end(inked), from);
    }

    public boolean mayEnd(int end, boolean inWord) {
        if (end == 0) {
            return false;
        }
        int to = origins.end(end - 1);
        if (!lines && (splitsWord(to) || inWord && !WordCharacters.isInWord(folded.at(end - 1)))
                || end < folded.length() && origins.end(end) == to) {
            return false;
        }
        if (!lines || isBlank(end - 1)) {
            return !lines;
        }
        int inked = nextInked(end, 1);
        return inked == folded.length() || hasLineBreak(to, origins.start(inked));
    }

    /** Under the word boundary, a later position before which no span may start. */
    public int nextEdge(int position) {
        int shift = origins.start(position) - position;
        int inStepUntil = Math.min(folded.length(), origins.inStepUntil(position));
        int next = position + 1;
        if (WordCharacters.joins(sent.at(position + shift))) {
            while (next < inStepUntil && WordCharacters.joins(sent.at(next + shift))) {
                next++;
            }
        }
        work.tick(next - position);
        return next;
    }

    /**
     * Under the word boundary, lists in order every position of the range where a span may start or end, and perhaps more.
     * The range's two ends are among them.
     *
     * @return how many there are
     */
    public int listEdges(int from, int to, int[] edges) {
        int count = 0;
        for (int position = from; position < to; ) {
            int shift = origins.start(position) - position;
            int inStepUntil = Math.min(to, origins.inStepUntil(position));
            for (int before = 0; position < inStepUntil; position++) {
                int joins = WordCharacters.oneIfJoins(sent.at(position + shift));
                edges[count] = position;
                count += 1 - (before & joins);
                before = joins;
            }
        }
        edges[count] = to;
        return count + 1;
    }

    private boolean splitsWord(int at) {
        return at > 0
                && at < sent.length()
                && WordCharacters.joins(sent.at(at - 1))
                && WordCharacters.joins(sent.at(at));
    }

    private boolean isBlank(int index) {
        return UCharacter.isUWhiteSpace(folded.at(index));
    }

    private int nextInked(int from, int step) {
        int index = from;
        while (index >= 0 && index < folded.length() && isBlank(index)) {
            index += step;
            work.tick(5);
        }
        return index;
    }

    private boolean hasLineBreak(int from, int to) {
        for (int at = from; at < to; at++) {
            if (LineIndex.isLineBreak(sent.at(at))) {
                return true;
            }
            work.tick(2);
        }
        return false;
    }
}

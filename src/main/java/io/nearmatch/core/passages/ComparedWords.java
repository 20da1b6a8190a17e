package io.nearmatch.core.passages;

import io.nearmatch.core.Work;
import io.nearmatch.core.duplicates.TextWords;
import io.nearmatch.core.search.SearchText;
import io.nearmatch.core.text.span.Span;
import io.nearmatch.core.text.span.SpanStyle;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The words of the text and then of the other, as numbers in one array. A separator stands before and after each file.
 * It is negative and equals nothing else, so a run stops there by itself.
 *
 * <p>Throughout the package, {@code a} is a position in the text, and {@code b} one in the other or later in the text.
 */
public final class ComparedWords {
    /** A text or folder, and its words. */
    public record Side(SearchText.Prose prose, TextWords words) {
        private int records() {
            return prose.haystack().records();
        }
    }

    final int[] ids;

    /** A number above every word's. */
    final int vocabulary;

    /** The separator between the two texts, or the last one if there is no other. */
    final int border;

    private final Side text;
    private final @Nullable Side other;
    private final int minWords;

    /** The one before each file. */
    private final int[] separators;

    ComparedWords(Side text, @Nullable Side other, int minWords, Work work) {
        this.text = text;
        this.other = other;
        this.minWords = minWords;
        this.separators = work.ints((long) text.records() + (other == null ? 0 : other.records()));
        this.ids = work.ints(1L + separators.length + text.words.count() + (other == null ? 0 : other.words.count()));
        this.border = text.records() + text.words.count();
        this.vocabulary = text.words.kinds() + (other == null ? 0 : other.words.kinds());
        append(text, 0, 0, null, work);
        if (other != null) {
            try (Work.Scope scratch = work.scope()) {
                int[] idOfKind = text.words.kindsOf(
                        text.prose.haystack().symbols(),
                        other.words,
                        other.prose.haystack().symbols(),
                        scratch);
                append(other, border, text.records(), idOfKind, work);
            }
        }
        ids[ids.length - 1] = -ids.length;
    }

    private void append(Side side, int from, int firstRecord, int @Nullable [] idOfKind, Work work) {
        int at = from;
        for (int record = 0; record < side.records(); record++) {
            separators[firstRecord + record] = at;
            ids[at] = -1 - at;
            at++;
            for (int word = side.words.recordStart(record); word < side.words.recordStart(record + 1); word++) {
                int kind = side.words.kind(word);
                ids[at++] = idOfKind == null ? kind : idOfKind[kind];
                work.tick(2);
            }
        }
    }

    /** Whether the text is compared with itself. */
    boolean alone() {
        return other == null;
    }

    /** Within one text, the spans of a match do not overlap, so its equal words are {@code minWords} apart or more. */
    boolean mayPair(int a, int b) {
        return alone() ? b - a >= minWords : a < border && b > border;
    }

    /** How many words are equal from two different positions on: forwards if the step is 1, backwards if it is -1. */
    int equalWords(int a, int b, int step, Work work) {
        int count = 0;
        while (ids[a + step * count] == ids[b + step * count]) {
            count++;
        }
        work.tick(10L + count);
        return count;
    }

    /** Whether a file ends within this short stretch. */
    boolean hasSeparator(int from, int to) {
        int signs = 0;
        for (int at = from; at < to; at++) {
            signs |= ids[at];
        }
        return signs < 0;
    }

    Span span(int from, int to, SpanStyle style, Work work) {
        boolean inOther = other != null && from > border;
        Side side = other != null && inOther ? other : text;
        int separatorsBefore = -Arrays.binarySearch(separators, from) - 1;
        int first = from - separatorsBefore - (inOther ? text.words.count() : 0);
        return side.prose.span(side.words.start(first), side.words.end(first + to - from - 1), style, work);
    }
}

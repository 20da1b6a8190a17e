package io.nearmatch.core.search.rank;

import io.nearmatch.core.Work;
import io.nearmatch.core.distance.Section;
import io.nearmatch.core.search.Haystack;
import io.nearmatch.core.search.Needle;
import io.nearmatch.core.search.RecordEnds;
import io.nearmatch.core.text.SymbolSource;
import io.nearmatch.core.text.WordCharacters;
import io.nearmatch.core.text.span.FoldedText;
import io.nearmatch.core.text.span.SpanEdges;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What one needle asks of a span's two ends: that the layout allows them, and that its exact ends stand there. */
public final class Edges {

    public final int head;
    public final int tail;
    private final Haystack haystack;
    private final Needle needle;
    private final @Nullable SpanEdges boundary;
    private final @Nullable FoldedText singleLine;
    private final boolean atRecordStart;
    private final boolean atRecordEnd;
    private final boolean startsInWord;
    private final boolean endsInWord;
    private final boolean minusStrand;
    private final boolean keepsSections;
    private final Work work;

    /** {@code singleLine} is the text, if no span may hold one of its line breaks. */
    public Edges(
            Haystack haystack,
            Needle needle,
            @Nullable SpanEdges boundary,
            @Nullable FoldedText singleLine,
            RecordEnds ends,
            boolean minusStrand,
            boolean keepsSections,
            Work work) {
        this.haystack = haystack;
        this.needle = needle;
        this.boundary = boundary;
        this.singleLine = singleLine;
        this.atRecordStart =
                ends.rule() == RecordEnds.Rule.ANCHOR && ends.on(minusStrand).atStart();
        this.atRecordEnd =
                ends.rule() == RecordEnds.Rule.ANCHOR && ends.on(minusStrand).atEnd();
        this.minusStrand = minusStrand;
        this.keepsSections = keepsSections;
        this.work = work;
        this.head = needle.form().head();
        this.tail = needle.form().tail();
        this.startsInWord = WordCharacters.isInWord(needle.symbols()[0]);
        this.endsInWord = WordCharacters.isInWord(needle.symbols()[needle.length() - 1]);
    }

    /** The head must fit the text from here. */
    public boolean opensAt(int start) {
        return (!atRecordStart || start < haystack.length() && haystack.startOfRecordAt(start) == start)
                && standsAt(start, 0, head)
                && (boundary == null || boundary.mayStart(start, startsInWord));
    }

    public boolean closesAt(int end) {
        return end >= tail
                && (!atRecordStart && !atRecordEnd || mayTouchItsEnd(end))
                && standsAt(end - tail, needle.length() - tail, tail)
                && (boundary == null || boundary.mayEnd(end, endsInWord));
    }

    private boolean mayTouchItsEnd(int end) {
        int record = haystack.recordAt(Math.max(0, end - 1));
        return atRecordEnd
                ? end == haystack.recordStart(record + 1)
                : end - haystack.recordStart(record) <= needle.longestMatch(needle.bound());
    }

    public boolean isSingleLine() {
        return singleLine != null;
    }

    public boolean keepsToItsLine(int start, int end) {
        return singleLine == null || start == end || !singleLine.holdsLineBreak(start, end, work);
    }

    private boolean standsAt(int at, int from, int count) {
        SymbolSource text = haystack.text();
        int same = 0;
        while (same < count && needle.costs().matches(text.at(at + same), needle.symbols()[from + same])) {
            same++;
        }
        work.tick(10 + 2L * same);
        return same == count;
    }

    /** Whether the first length is the one that the manual prefers: closer to the pattern's, then shorter. */
    public boolean fitsBetter(int length, int other) {
        int closer = Math.abs(length - needle.length()) - Math.abs(other - needle.length());
        return closer < 0 || closer == 0 && length < other;
    }

    /** The candidate whose parts, short of the exact ends, are aligned as these sections say. */
    public Hit hit(List<Section> inner, long distance) {
        int start = inner.get(0).textFrom() - head;
        int end = inner.get(inner.size() - 1).textTo() + tail;
        List<Section> sections = null;
        if (keepsSections) {

            sections = new ArrayList<>();
            sections.add(new Section(start, start + head, 0, head, 0));
            sections.addAll(inner);
            sections.add(new Section(end - tail, end, needle.length() - tail, needle.length(), 0));
        }
        return new Hit(distance, Math.abs(end - start - needle.length()), start, end, minusStrand, sections);
    }
}

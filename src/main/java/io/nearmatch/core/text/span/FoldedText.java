package io.nearmatch.core.text.span;

import io.nearmatch.core.LongList;
import io.nearmatch.core.Work;
import io.nearmatch.core.text.Documents;
import io.nearmatch.core.text.Symbols;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The symbols to compare, and the way back to the text as it was sent. Safe to share between jobs. */
public final class FoldedText {
    private final Symbols original;
    private final Symbols symbols;
    private final OriginMap origins;
    private final @Nullable Documents documents;
    private final int[] recordStarts;
    private final Map<OffsetUnit, OffsetIndex> offsetIndexes = new ConcurrentHashMap<>();
    private volatile @Nullable LineIndex lines;

    public FoldedText(Symbols original, Symbols symbols, OriginMap origins) {
        this(original, symbols, origins, null, new int[] {0, symbols.length()});
    }

    public FoldedText(
            Symbols original, Symbols symbols, OriginMap origins, @Nullable Documents documents, int[] recordStarts) {
        this.documents = documents;
        this.recordStarts = recordStarts;
        this.original = original;
        this.symbols = symbols;
        this.origins = origins;
    }

    public Symbols symbols() {
        return symbols;
    }

    /** Where each document starts among the symbols, and then where the last one ends. Do not write to it. */
    public int[] recordStarts() {
        return recordStarts;
    }

    /** Where the character that holds this folded symbol starts in the original, in code points. */
    public int originalStart(int index) {
        return origins.start(index);
    }

    /** Where the character that holds this folded symbol ends in the original, its combining marks included. */
    public int originalEnd(int index) {
        return origins.end(index);
    }

    Symbols original() {
        return original;
    }

    OriginMap origins() {
        return origins;
    }

    /** The original span of the non-empty folded span {@code [start, end)}; its text is charged to the job. */
    public Span span(int start, int end, SpanStyle style, Work work) {
        int from = style.wholeLines() ? lineStart(start, work) : originalStart(start);
        int to = style.wholeLines() ? lineEnd(end, work) : originalEnd(end - 1);
        Span.Source source = null;
        long unitsBefore = 0;
        int linesBefore = 0;
        if (documents != null) {
            int document = documents.at(from);
            source = new Span.Source(documents.name(document), document);
            unitsBefore = offset(documents.start(document), style.unit(), work);
            linesBefore = style.lineNumbers() ? lineAt(documents.start(document), work) - 1 : 0;
        }
        return new Span(
                offset(from, style.unit(), work) - unitsBefore,
                offset(to, style.unit(), work) - unitsBefore,
                original.substring(from, to, work),
                style.lineNumbers()
                        ? new Span.Lines(lineAt(from, work) - linesBefore, lineAt(to - 1, work) - linesBefore)
                        : null,
                source);
    }

    /** Whether the original of the non-empty folded span holds a line break. */
    public boolean holdsLineBreak(int start, int end, Work work) {
        int to = originalEnd(end - 1);
        int at = originalStart(start);
        work.tick(20L + to - at);
        while (at < to && !LineIndex.isLineBreak(original.at(at))) {
            at++;
        }
        return at < to;
    }

    /**
     * As {@link #recordStarts}, but cut also at each line break as sent. A symbol that stands for one is cut off on both sides.
     */
    public int[] lineStarts(Work work) {
        LongList cuts = new LongList(work);
        OriginMap.OriginCursor cursor = origins.cursor();
        int sent = 0;
        for (int index = 0, record = 0; index < symbols.length(); index++) {
            boolean cut = false;
            for (; recordStarts[record] <= index; record++) {
                cut = true;
            }
            // From the last symbol's start, so that a break in that one or in this one counts, or one that folded away.
            for (int to = cursor.end(index); sent < to; sent++) {
                cut |= LineIndex.isLineBreak(original.at(sent));
            }
            sent = cursor.start(index);
            if (cut) {
                cuts.add(index);
            }
            work.tick(10);
        }
        int[] starts = work.ints(cuts.size() + 1L);
        Arrays.setAll(starts, line -> line < cuts.size() ? (int) cuts.get(line) : symbols.length());
        return starts;
    }

    /** Whether the whole lines of a folded span, as sent, are this text. */
    public boolean linesEqual(int start, int end, Symbols text, Work work) {
        int from = lineStart(start, work);
        boolean equal = lineEnd(end, work) - from == text.length();
        for (int i = 0; equal && i < text.length(); i++) {
            equal = original.at(from + i) == text.at(i);
            work.tick(2);
        }
        return equal;
    }

    private int lineStart(int start, Work work) {
        int from = originalStart(start);
        for (; from > 0 && !LineIndex.isLineBreak(original.at(from - 1)); from--) {
            work.tick(2);
        }
        return from;
    }

    private int lineEnd(int end, Work work) {
        int to = originalEnd(end - 1);
        for (; to < original.length() && !LineIndex.isLineBreak(original.at(to)); to++) {
            work.tick(2);
        }
        return to;
    }

    private int lineAt(int offset, Work work) {
        LineIndex known = lines;
        if (known == null) {
            known = new LineIndex(original, work.job());
            lines = known;
        }
        return known.lineAt(offset, work);
    }

    private long offset(int codePoints, OffsetUnit unit, Work work) {
        if (unit == OffsetUnit.CODE_POINTS || unit == OffsetUnit.UTF16 && original.isNarrow()) {
            return codePoints;
        }
        OffsetIndex index = offsetIndexes.get(unit);
        if (index == null) {
            // Not computeIfAbsent: a paused job must not hold a lock that others need.
            index = new OffsetIndex(original, unit, work.job());
            offsetIndexes.put(unit, index);
        }
        return index.convert(codePoints, work);
    }
}

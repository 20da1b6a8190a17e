package io.nearmatch.core.text;

import io.nearmatch.core.Work;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The symbols to compare, and the way back to the text as it was sent. Safe to share between jobs. */
public final class FoldedText {
    private final Symbols original;
    private final Symbols symbols;
    private final OriginMap origins;
    private final Map<OffsetUnit, OffsetIndex> offsetIndexes = new ConcurrentHashMap<>();

    FoldedText(Symbols original, Symbols symbols, OriginMap origins) {
        this.original = original;
        this.symbols = symbols;
        this.origins = origins;
    }

    public Symbols symbols() {
        return symbols;
    }

    /** Where the character that holds this folded symbol starts in the original, in code points. */
    public int originalStart(int index) {
        return origins.start(index);
    }

    /** Where the character that holds this folded symbol ends in the original, its combining marks included. */
    public int originalEnd(int index) {
        return origins.end(index);
    }

    /** The original span of the non-empty folded span {@code [start, end)}; its text is charged to the job. */
    public Span span(int start, int end, OffsetUnit unit, Work work) {
        int from = originalStart(start);
        int to = originalEnd(end - 1);
        String text = original.substring(from, to, work);
        if (unit == OffsetUnit.CODE_POINTS || unit == OffsetUnit.UTF16 && original.isNarrow()) {
            return new Span(from, to, text);
        }
        OffsetIndex index = offsetIndexes.get(unit);
        if (index == null) {
            // Not computeIfAbsent: a paused job must not hold a lock that others need.
            index = new OffsetIndex(original, unit, work);
            offsetIndexes.put(unit, index);
        }
        return new Span(index.convert(from, work), index.convert(to, work), text);
    }
}

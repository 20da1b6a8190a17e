package io.nearmatch.core.search;

import io.nearmatch.core.LongList;
import io.nearmatch.core.Work;
import io.nearmatch.core.text.FoldedText;
import io.nearmatch.core.text.Genome;
import io.nearmatch.core.text.Span;
import io.nearmatch.core.text.SpanStyle;
import org.jspecify.annotations.Nullable;

/** A text ready to search, and the way from its positions back to the caller's. */
public sealed interface SearchText {
    Haystack haystack();

    /** An end, widened to the whole character that it falls in. */
    int widenedEnd(int end);

    /** Equal for spans that widen to the same one. Not negative. */
    long spanKey(int start, int end);

    Span span(int start, int end, SpanStyle style, Work work);

    @Nullable
    String recordAt(int position);

    record Prose(FoldedText folded, Haystack haystack) implements SearchText {
        public Prose(FoldedText folded) {
            this(folded, new Haystack(folded.symbols()));
        }

        @Override
        public int widenedEnd(int end) {
            return folded.originalEnd(end - 1);
        }

        @Override
        public long spanKey(int start, int end) {
            return LongList.pack(folded.originalStart(start), widenedEnd(end));
        }

        @Override
        public Span span(int start, int end, SpanStyle style, Work work) {
            return folded.span(start, end, style, work);
        }

        @Override
        public @Nullable String recordAt(int position) {
            return null;
        }
    }

    /** Offsets count bases within a record, whatever the unit. */
    record Bases(Genome genome, Haystack haystack) implements SearchText {
        public Bases(Genome genome) {
            this(genome, new Haystack(genome.codes(), genome.recordStarts(), true));
        }

        @Override
        public int widenedEnd(int end) {
            return end;
        }

        @Override
        public long spanKey(int start, int end) {
            return LongList.pack(start, end);
        }

        @Override
        public Span span(int start, int end, SpanStyle style, Work work) {
            int origin = haystack.recordStart(haystack.recordAt(start));
            return new Span(start - origin, end - origin, genome.bases(start, end, work));
        }

        @Override
        public @Nullable String recordAt(int position) {
            return genome.name(haystack.recordAt(position));
        }
    }
}

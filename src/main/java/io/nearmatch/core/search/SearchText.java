package io.nearmatch.core.search;

import io.nearmatch.core.LongList;
import io.nearmatch.core.Work;
import io.nearmatch.core.text.sequence.Residues;
import io.nearmatch.core.text.sequence.Sequences;
import io.nearmatch.core.text.span.FoldedText;
import io.nearmatch.core.text.span.Span;
import io.nearmatch.core.text.span.SpanStyle;

/** A text or one volume of sequences, ready to search, and the way from its positions back to the caller's. */
public sealed interface SearchText {
    Haystack haystack();

    /** An end, widened to the whole character that it falls in. */
    int widenedEnd(int end);

    /** Equal for spans that widen to the same one. Not negative. */
    long spanKey(int start, int end);

    Span span(int start, int end, SpanStyle style, Work work);

    record Prose(FoldedText folded, Haystack haystack) implements SearchText {
        public Prose(FoldedText folded) {
            this(folded, new Haystack(folded.symbols(), folded.recordStarts(), false));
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
    }

    /** Offsets count residues within a record, whatever the unit. */
    record Records(Sequences sequences, Haystack haystack) implements SearchText {
        public Records(Sequences sequences) {
            this(
                    sequences,
                    new Haystack(sequences.codes(), sequences.recordStarts(), sequences.residues() == Residues.DNA));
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
            int record = haystack.recordAt(start);
            int origin = haystack.recordStart(record);

            String name = sequences.name(record, work);
            int inside = Math.min(end, haystack.recordStart(record + 1));
            String letters = sequences.letters(start, inside, work);
            return new Span(
                    sequences.offsetIn(record, start),
                    sequences.offsetIn(record, end),
                    end == inside ? letters : letters + sequences.letters(origin, origin + end - inside, work),
                    null,
                    name == null ? null : new Span.Source(name, sequences.firstRecord() + record));
        }
    }
}

package io.nearmatch.core.text.span;

import org.jspecify.annotations.Nullable;

/** A stretch {@code [start, end)} of the text as it was sent, in the caller's unit. */
public record Span(
        long start,
        long end,
        String text,
        @Nullable Lines lines,
        @Nullable Source source) {
    /** Those of its first and last character, from 1. */
    public record Lines(int first, int last) {}

    /** The file or the sequence that offsets and lines count in. */
    public record Source(String name, int index) {}

    public Span(long start, long end, String text) {
        this(start, end, text, null, null);
    }
}

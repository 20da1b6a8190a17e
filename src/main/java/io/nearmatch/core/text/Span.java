package io.nearmatch.core.text;

/** A stretch {@code [start, end)} of the text as it was sent, in the caller's unit. */
public record Span(long start, long end, String text) {}

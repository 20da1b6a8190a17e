package io.nearmatch.api.answers;

import org.jspecify.annotations.Nullable;

/** A match that is a span of a text. */
public interface Located {
    SpanLines lines();

    SpanRecord source();

    /** The line of the span's first character, from 1; null without {@code lineNumbers}. */
    default @Nullable Integer line() {
        return lines().line();
    }

    /** The line of its last character; null without {@code lineNumbers}. */
    default @Nullable Integer endLine() {
        return lines().endLine();
    }

    /** The name of the file or sequence that holds it; null in a single text. */
    default @Nullable String record() {
        return source().record();
    }

    /** That record's place, from 0; null in a single text. */
    default @Nullable Integer recordIndex() {
        return source().recordIndex();
    }
}

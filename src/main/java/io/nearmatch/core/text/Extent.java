package io.nearmatch.core.text;

/** How much of a text has to fit the pattern: a request's {@code match}. The rest of the text is free. */
public enum Extent {
    WHOLE,
    PREFIX,
    /** Any substring. */
    PART
}

package io.nearmatch.core.text.span;

/** Which spans of a text there are at all. */
public enum Boundary {
    ANY,
    WORD,
    LINE
}

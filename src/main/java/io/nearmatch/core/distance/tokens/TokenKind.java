package io.nearmatch.core.distance.tokens;

/** What one edit inserts, deletes or substitutes: a request's {@code unit}. */
public enum TokenKind {
    CHARACTER,

    /** An extended grapheme cluster of UAX 29. */
    GRAPHEME,

    /** A piece between white space, or one Han or kana character. */
    WORD
}

package io.nearmatch.core.text.fold;

/** A kind of difference that a comparison can overlook. */
public enum Ignore {
    CASE,
    ACCENTS,
    WHITESPACE,
    TYPOGRAPHY,
    VOWEL_MARKS,
    PUNCTUATION,
    WORD_ORDER,
    SPACING,
    SYLLABLES,
    SCRIPT
}

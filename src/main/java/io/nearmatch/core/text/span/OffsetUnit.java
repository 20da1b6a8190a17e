package io.nearmatch.core.text.span;

/** What the offsets of a span count. */
public enum OffsetUnit {
    CODE_POINTS,
    UTF16,
    UTF8;

    int width(int codePoint) {
        return switch (this) {
            case CODE_POINTS -> 1;
            case UTF16 -> Character.charCount(codePoint);
            case UTF8 -> codePoint < 0x80 ? 1 : codePoint < 0x800 ? 2 : codePoint < 0x10000 ? 3 : 4;
        };
    }
}

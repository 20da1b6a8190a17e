package io.nearmatch.core.text.span;

/** How spans are reported. */
public record SpanStyle(OffsetUnit unit, boolean lineNumbers, boolean wholeLines) {
    public static final SpanStyle USUAL = in(OffsetUnit.CODE_POINTS);

    public static SpanStyle in(OffsetUnit unit) {
        return new SpanStyle(unit, false, false);
    }
}

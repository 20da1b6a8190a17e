package io.nearmatch.core.simd;

/** Passes the bytes that equal {@code value} in the bits of {@code mask}. One form serves letters and IUPAC sets. */
public record ByteTest(int value, int mask) {}

package io.nearmatch.core.distance;

/** Two strings as they were sent. */
public record StringPair(String text, String pattern) {}

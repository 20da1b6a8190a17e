package io.nearmatch.api;

/**
 * Two strings to compare.
 *
 * @param text the string to edit, or what was meant
 * @param pattern the string to turn it into, or what was typed or read
 */
public record TextPair(String text, String pattern) {}

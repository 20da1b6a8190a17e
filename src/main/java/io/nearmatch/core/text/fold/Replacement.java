package io.nearmatch.core.text.fold;

/** One of a caller's own equivalences, as it was sent. With {@code wholeWord}, it applies only where it splits no word. */
public record Replacement(String from, String to, boolean wholeWord) {}

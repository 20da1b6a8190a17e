package io.nearmatch.core.lookup;

/** A dictionary, and how many patterns will share the cost of indexing it. */
public record LookupJob(Dictionary dictionary, int patterns) {}

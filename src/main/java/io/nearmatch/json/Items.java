package io.nearmatch.json;

import io.nearmatch.core.Refusal;
import java.util.List;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/**
 * A JSON list in which an item that does not fit is left to the route, which may answer the others.
 *
 * @param values with null for each such item
 * @param faults by index; each names its item
 */
public record Items<T>(List<@Nullable T> values, SortedMap<Integer, Refusal> faults) {}

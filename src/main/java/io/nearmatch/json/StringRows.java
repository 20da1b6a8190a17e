package io.nearmatch.json;

import io.nearmatch.core.Refusal;
import io.nearmatch.core.text.PackedStrings;
import java.util.SortedMap;

/**
 * A JSON list of records whose fields are all required strings, held with no object for an item. The strings lie row
 * after row, each in the order of the record's fields.
 *
 * @param faults as in {@link Items}; such a row has empty strings
 * @param <T> the record, which gives the keys
 */
@SuppressWarnings("UnusedTypeParameter") // Shape reads it by reflection.
public record StringRows<T>(int size, PackedStrings strings, SortedMap<Integer, Refusal> faults) {}

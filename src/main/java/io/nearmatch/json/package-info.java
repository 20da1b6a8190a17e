/** Reads requests into records, strictly, and writes answers. Start at {@code Shape}, then {@code RecordReader}. */
@NullMarked
package io.nearmatch.json;

import org.jspecify.annotations.NullMarked;

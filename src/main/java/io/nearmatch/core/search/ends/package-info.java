/**
 * What happens at the two ends of a record: matches that go round a circle, and patterns that run off. Start at
 * {@code Seams}.
 */
@NullMarked
package io.nearmatch.core.search.ends;

import org.jspecify.annotations.NullMarked;

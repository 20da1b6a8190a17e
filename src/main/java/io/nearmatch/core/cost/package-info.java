/** Metrics and cost tables, in thousandths. */
@NullMarked
package io.nearmatch.core.cost;

import org.jspecify.annotations.NullMarked;

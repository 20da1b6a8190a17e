/** Metrics and their prices, in thousandths. Start at {@code Metric}; engines read {@code Costs}. */
@NullMarked
package io.nearmatch.core.cost;

import org.jspecify.annotations.NullMarked;

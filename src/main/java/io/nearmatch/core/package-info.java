/** What every engine shares: routing, refusals, and the account of time and memory. Plain Java throughout. */
@NullMarked
package io.nearmatch.core;

import org.jspecify.annotations.NullMarked;

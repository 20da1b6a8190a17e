/** Takes a request's pairs through an engine. Start at {@code PairMatcher}. */
@NullMarked
package io.nearmatch.core.distance.run;

import org.jspecify.annotations.NullMarked;

/** A Spark job on the library. Start at {@code NearestJoin}. */
@NullMarked
package io.nearmatch.examples.spark;

import org.jspecify.annotations.NullMarked;

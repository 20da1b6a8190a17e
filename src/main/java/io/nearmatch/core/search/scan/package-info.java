/**
 * Engines that read the whole text: the sources' {@code Naive}, {@code RabinKarp} and {@code Kangaroo}, and the tables
 * of Sellers and Myers, which also verify for the filters. Start at {@code Sellers}.
 */
@NullMarked
package io.nearmatch.core.search.scan;

import org.jspecify.annotations.NullMarked;

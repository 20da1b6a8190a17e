/**
 * Engines that fill the edit table under any costs, Kim's {@code DiagonalTraversal} among them. Start at
 * {@code WagnerFischer}, the textbook table.
 */
@NullMarked
package io.nearmatch.core.distance.table;

import org.jspecify.annotations.NullMarked;

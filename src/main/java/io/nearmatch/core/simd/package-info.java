/**
 * The only packages that use the Vector API: one for each kernel, with its interface, its vector form and its scalar
 * twin. Start at {@code VectorSupport}.
 *
 * <p>Bit vectors have the names that Myers (1999) and Hyyrö (2003) gave them. {@code pv} and {@code mv} mark the cells
 * that are one more and one less than the cell above, {@code ph} and {@code mh} the same for the cell to the left, and
 * {@code d0} the cells that equal the one diagonally before them.
 */
@NullMarked
package io.nearmatch.core.simd;

import org.jspecify.annotations.NullMarked;

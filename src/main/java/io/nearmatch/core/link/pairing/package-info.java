/** Links two tables with a model that they train themselves. Start at {@code SelfTrained}. */
@NullMarked
package io.nearmatch.core.link.pairing;

import org.jspecify.annotations.NullMarked;

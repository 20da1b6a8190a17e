/** The HTTP door, which holds no rule about matching. Start at {@code TaskController}. */
@NullMarked
package io.nearmatch.web;

import org.jspecify.annotations.NullMarked;

/** The library's face, which keeps working from release to release. Start at {@code Nearmatch}. */
@NullMarked
package io.nearmatch.api;

import org.jspecify.annotations.NullMarked;

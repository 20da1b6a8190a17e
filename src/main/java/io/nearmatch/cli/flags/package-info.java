/** Flags that are made from a request's fields, and from those of NAME.json. Start at {@code RequestFlags}. */
@NullMarked
package io.nearmatch.cli.flags;

import org.jspecify.annotations.NullMarked;

/** Tells and checks the encoding of bytes. Start at {@code Encodings}. */
@NullMarked
package io.nearmatch.core.text.encoding;

import org.jspecify.annotations.NullMarked;

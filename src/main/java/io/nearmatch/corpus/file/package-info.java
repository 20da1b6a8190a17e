/**
 * A file on its way to text: its compression, its encoding, its NAME.json and the warnings about it. Start at
 * {@code SourceFile}.
 */
@NullMarked
package io.nearmatch.corpus.file;

import org.jspecify.annotations.NullMarked;

/**
 * Turns users' files into corpora and named metrics. Start at {@code DataFolder}, which reads the whole data folder,
 * or at {@code InputFile}, which reads one file or stream.
 */
@NullMarked
package io.nearmatch.corpus;

import org.jspecify.annotations.NullMarked;

/** Reads the data folder: texts, dictionaries and named metrics. */
@NullMarked
package io.nearmatch.corpus;

import org.jspecify.annotations.NullMarked;

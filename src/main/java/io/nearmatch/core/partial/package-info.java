/** The distance to a text's nearest prefix or substring, by the tables of search. */
@NullMarked
package io.nearmatch.core.partial;

import org.jspecify.annotations.NullMarked;

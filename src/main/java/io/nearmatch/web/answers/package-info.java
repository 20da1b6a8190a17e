/** What the answers of several tasks share. */
@NullMarked
package io.nearmatch.web.answers;

import org.jspecify.annotations.NullMarked;

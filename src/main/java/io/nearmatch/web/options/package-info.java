/** The options that several tasks share, each with its description and its checks. */
@NullMarked
package io.nearmatch.web.options;

import org.jspecify.annotations.NullMarked;

/** Refusals and failures as RFC 9457 documents. Start at {@code ProblemAdvice}. */
@NullMarked
package io.nearmatch.web.http.problem;

import org.jspecify.annotations.NullMarked;

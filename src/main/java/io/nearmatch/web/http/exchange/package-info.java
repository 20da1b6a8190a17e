/**
 * Requests that wait without holding a thread. It relies on how Tomcat works inside, and
 * {@code TomcatAssumptionsTest} says in which ways. Start at {@code Exchange}.
 */
@NullMarked
package io.nearmatch.web.http.exchange;

import org.jspecify.annotations.NullMarked;

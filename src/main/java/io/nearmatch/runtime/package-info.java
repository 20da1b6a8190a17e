/**
 * What the service puts around a request: engine beans, the pool, deadlines, the memory budget and the meters. Start
 * at {@code Call}.
 */
@NullMarked
package io.nearmatch.runtime;

import org.jspecify.annotations.NullMarked;

/** What every route shares: reading bodies, keys, problem details, and stopping without losing a request. */
@NullMarked
package io.nearmatch.web.http;

import org.jspecify.annotations.NullMarked;

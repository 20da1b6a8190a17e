/**
 * What every route shares: keys, CORS, warming up, and stopping without losing a request. {@code TomcatSetup} and
 * {@code HttpBeans} wire it all, and a request enters the API at {@code CallFilter}.
 */
@NullMarked
package io.nearmatch.web.http;

import org.jspecify.annotations.NullMarked;

/**
 * From the bytes of an upload to a request record, within the limits on size, time and memory. Start at
 * {@code Uploads}.
 */
@NullMarked
package io.nearmatch.web.http.body;

import org.jspecify.annotations.NullMarked;

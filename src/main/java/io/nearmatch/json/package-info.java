/** Strict reading of JSON into records, for request bodies and metric files alike, and fast writing of answers. */
@NullMarked
package io.nearmatch.json;

import org.jspecify.annotations.NullMarked;

/** The routes: controllers, and their request and response records. */
@NullMarked
package io.nearmatch.web;

import org.jspecify.annotations.NullMarked;

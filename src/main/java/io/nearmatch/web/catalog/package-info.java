/** The routes that list engines, metrics and corpora. */
@NullMarked
package io.nearmatch.web.catalog;

import org.jspecify.annotations.NullMarked;

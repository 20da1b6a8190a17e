/** The routes. Each task has a package with its controller and the records of its bodies. */
@NullMarked
package io.nearmatch.web;

import org.jspecify.annotations.NullMarked;

/** The fields, checks and answer of clusters, all in {@code ClustersTask}. */
@NullMarked
package io.nearmatch.task.clusters;

import org.jspecify.annotations.NullMarked;

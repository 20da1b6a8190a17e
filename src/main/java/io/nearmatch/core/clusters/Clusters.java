package io.nearmatch.core.clusters;

import io.nearmatch.core.Views;
import io.nearmatch.core.Work;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns an engine's links between distinct entries into the clusters of the list as it was given. */
public final class Clusters {
    private static final int UNSEEN = -1;

    public record ClusterMember(
            int index, String text, @Nullable String id) {}

    private Clusters() {}

    /** Members and clusters go by index. */
    public static List<List<ClusterMember>> find(ClusterEngine engine, ClusterJob job, Work work) {
        Forest forest = new Forest(job.distinct.size(), work);
        try (Work.Scope scratch = work.scope()) {
            engine.link(job, forest, scratch);
        }
        int[] sizes = work.ints(job.distinct.size());
        for (int index = 0; index < job.list.size(); index++) {
            int place = job.distinct.place(index);
            if (place != DistinctEntries.LEFT_OUT) {
                sizes[forest.root(place)]++;
            }
            work.tick(10);
        }
        int[] members = work.ints(job.list.size());
        int[] starts = work.ints(job.list.size() / 2 + 1);
        int[] next = work.ints(sizes.length);
        Arrays.fill(next, UNSEEN);
        int count = 0;
        for (int index = 0; index < members.length; index++) {
            int place = job.distinct.place(index);
            if (place != DistinctEntries.LEFT_OUT && sizes[forest.root(place)] > 1) {
                int root = forest.root(place);
                if (next[root] == UNSEEN) {
                    next[root] = starts[count];
                    starts[++count] = next[root] + sizes[root];
                }
                members[next[root]++] = index;
            }
            work.tick(10);
        }
        return Views.of(
                count,
                cluster -> Views.of(starts[cluster + 1] - starts[cluster], member -> {
                    int index = members[starts[cluster] + member];
                    return new ClusterMember(index, job.list.entry(index), job.list.id(index));
                }));
    }
}

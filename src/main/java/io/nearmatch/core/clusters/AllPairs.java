package io.nearmatch.core.clusters;

import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Score;
import io.nearmatch.core.lookup.score.ScoreIndex;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;

/** Measures every two distinct entries that are not yet in one cluster. */
public final class AllPairs implements ClusterEngine {
    @Override
    public String name() {
        return "all-pairs";
    }

    @Override
    public String description() {
        return "Measures every two distinct entries that are not yet in one cluster. Serves every metric.";
    }

    @Override
    public boolean supports(ClusterJob job) {
        return true;
    }

    @Override
    public void link(ClusterJob job, Forest forest, Work work) {
        DistinctEntries distinct = job.distinct;
        if (job.countsEdits()) {
            EditLinks links = new EditLinks(job, work);
            for (int place = 0; place < distinct.size(); place++) {
                int entry = place;
                linkEarlier(entry, other -> links.areLinked(entry, other), forest, work);
            }
            return;
        }
        ScoreIndex index = job.index();
        for (int place = 0; place < distinct.size(); place++) {
            try (Work.Scope scratch = work.scope()) {
                IntToDoubleFunction similarity =
                        index.similarityTo(distinct.dictionary.symbols(place, scratch), scratch);
                IntPredicate isLinked = other ->
                        Score.distance(similarity.applyAsDouble(distinct.origin(other))) <= job.bound.forScore();
                linkEarlier(place, isLinked, forest, work);
            }
        }
    }

    private static void linkEarlier(int place, IntPredicate isLinked, Forest forest, Work work) {
        for (int other = 0; other < place; other++) {
            if (!forest.areJoined(place, other) && isLinked.test(other)) {
                forest.join(place, other);
            }
            work.tick(5);
        }
    }
}

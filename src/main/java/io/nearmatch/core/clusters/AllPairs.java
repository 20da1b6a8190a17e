package io.nearmatch.core.clusters;

import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Score;
import io.nearmatch.core.lookup.score.ScoreIndex;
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
        if (job.countsEdits()) {
            job.eachPlace(work, own -> {
                EditLinks links = new EditLinks(job, own);
                return place -> links.joinAmong(place, 0, place, forest);
            });
        } else {
            ScoreIndex index = job.index();
            job.eachPlace(work, own -> place -> linkByScore(place, job, index, forest, own));
        }
    }

    private static void linkByScore(int place, ClusterJob job, ScoreIndex index, Forest forest, Work work) {
        try (Work.Scope scratch = work.scope()) {
            IntToDoubleFunction similarity =
                    index.similarityTo(job.distinct.dictionary.symbols(place, scratch), scratch);
            for (int other = 0; other < (job.isSymmetric() ? place : job.distinct.size()); other++) {
                if (!forest.areJoined(place, other)
                        && Score.distance(similarity.applyAsDouble(job.distinct.origin(other)))
                                <= job.bound.forScore()) {
                    forest.join(place, other);
                }
                work.tick(5);
            }
        }
    }
}

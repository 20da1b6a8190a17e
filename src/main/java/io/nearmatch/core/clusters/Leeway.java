package io.nearmatch.core.clusters;

import io.nearmatch.core.cost.Costs;

/**
 * The most that two linked entries of given lengths can differ by, whichever is the pattern.
 *
 * @param edits of any kind, or the longer length if there may be that many; negative if the lengths rule out a link
 * @param gaps insertions and deletions
 * @param unshared symbols of the shorter entry that have no equal partner in the longer
 */
record Leeway(int edits, int gaps, int unshared) {
    private static final Leeway NONE = new Leeway(-1, -1, -1);

    static Leeway between(ClusterJob job, int shorter, int longer) {
        Leeway one = oneWay(job, shorter, longer);
        Leeway other = oneWay(job, longer, shorter);
        return new Leeway(
                Math.max(one.edits, other.edits),
                Math.max(one.gaps, other.gaps),
                Math.max(one.unshared, other.unshared));
    }

    private static Leeway oneWay(ClusterJob job, int textLength, int patternLength) {
        Costs costs = job.model().forPattern(patternLength);
        long slack =
                job.bound.forPair(job.model(), textLength, patternLength) - costs.forcedGaps(textLength, patternLength);
        if (slack < 0) {
            return NONE;
        }
        // Gaps beyond those that the lengths force come in pairs.
        long twoGaps = costs.cheapestInsert() + costs.cheapestDelete();
        long cheapestEdit = Math.min(twoGaps / 2, Math.min(costs.cheapestSubstitute(), costs.transpose()));
        int forced = Math.abs(textLength - patternLength);
        int longer = Math.max(textLength, patternLength);
        return new Leeway(
                Math.min(longer, forced + affords(slack, cheapestEdit, longer)),
                forced + 2 * affords(slack, twoGaps, longer),
                affords(slack, Math.min(twoGaps, costs.cheapestSubstitute()), longer));
    }

    private static int affords(long slack, long price, int enough) {
        return price == 0 ? enough : (int) Math.min(enough, slack / price);
    }

    boolean allowsALink() {
        return edits >= 0;
    }

    /** Roughly how many places of an entry have to be looked up among the pieces of one length. */
    double probes() {
        return (edits + 1.0) * (Math.min(edits, gaps) / 2.0 + 1);
    }
}

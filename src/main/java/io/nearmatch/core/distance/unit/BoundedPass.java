package io.nearmatch.core.distance.unit;

/** A way through the table of a {@link UnitPair} whose time grows with the bound that it is given. */
interface BoundedPass {
    /** The number of edits if it is at most k; otherwise a larger number. The lengths differ by at most k. */
    int within(int k);

    /** After a pass that failed: the share of the last cell's diagonal that was within its bound. */
    double progress();

    /** After a pass that succeeded and kept checkpoints: leads the trail to an edge, or past its last edit. */
    void retrace(Trail trail);
}

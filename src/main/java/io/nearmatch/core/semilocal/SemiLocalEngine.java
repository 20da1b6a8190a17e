package io.nearmatch.core.semilocal;

import io.nearmatch.core.Engine;
import io.nearmatch.core.Work;

public interface SemiLocalEngine extends Engine<Scoring> {
    String TASK = "semi-local";

    @Override
    default boolean supports(Scoring scoring) {
        return true;
    }

    /**
     * Where each seaweed leaves the grid of pattern rows and text columns. Entries are numbered up the left side and
     * then along the top; exits along the bottom and then up the right side. Only the result stays charged.
     */
    int[] exits(int[] pattern, int[] text, Work work);
}

package io.nearmatch.bench;

import java.io.IOException;

/** A line of the main table. */
record Row(String job, Setup setup) {
    interface Setup {
        /** Makes the inputs and compares the answers; nothing is timed unless they are equal. */
        Race check(Services services) throws IOException, InterruptedException;
    }
}

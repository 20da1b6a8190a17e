package io.nearmatch.bench;

import java.io.IOException;

/** One contestant in a {@link Race}. */
interface Side {
    /** How long a turn lasts, unless one call takes longer. */
    double TURN_SECONDS = 0.2;

    /** The time taken by this many patterns or pairs. */
    record Lap(double nanos, double items) {
        Lap plus(Lap other) {
            return new Lap(nanos + other.nanos, items + other.items);
        }
    }

    /** A measurement that warms itself up, in nanoseconds an item. */
    interface Timing {
        double nanos() throws IOException, InterruptedException;
    }

    String name();

    default void warmUp() throws IOException, InterruptedException {}

    /** Goes on through the inputs from where the last turn stopped. */
    Lap turn() throws IOException, InterruptedException;

    /** A side that has had this long sits out the remaining turns. */
    default double allowanceSeconds() {
        return 2.5;
    }

    static Side of(String name, Timing timing) {
        return new Side() {
            @Override
            public String name() {
                return name;
            }

            @Override
            public Lap turn() throws IOException, InterruptedException {
                return new Lap(timing.nanos(), 1);
            }
        };
    }
}

package io.nearmatch;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Skips a test out loud, since Maven reports only how many were skipped. */
public final class Skips {
    private static final Set<String> ANNOUNCED = ConcurrentHashMap.newKeySet();

    private Skips() {}

    public static void unless(boolean possible, String what) {
        if (!possible && ANNOUNCED.add(what)) {
            System.out.println("SKIPPED " + what);
        }
        assumeTrue(possible, what);
    }
}

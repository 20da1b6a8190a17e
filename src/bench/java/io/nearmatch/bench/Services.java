package io.nearmatch.bench;

import java.io.IOException;
import java.util.List;

/** This code and the release, running side by side under one kind of JVM with the same corpora. */
record Services(Jvm jvm, Service current, Service released) {
    Requests ours(Workload workload) {
        return new Requests("Nearmatch", current, workload);
    }

    Requests release(Workload workload) {
        return new Requests("the release", released, workload);
    }

    /** A race of requests gets the release as a side, unless that lacks an option or runs out of time. */
    Race withRelease(Race race) throws InterruptedException {
        if (race.release() != null || !(race.ours() instanceof Requests requests)) {
            return race;
        }
        Requests release = release(requests.workload());
        try {
            release.answers(1);
            return new Race(requests, race.peers(), release);
        } catch (IOException refused) {
            return race;
        }
    }

    /** Both get the same requests, and must agree on the first {@code checked} patterns or pairs. */
    Race race(Workload workload, int checked, Side... peers) throws IOException, InterruptedException {
        return race(workload, workload, checked, peers);
    }

    /** For a release that is too slow for our batches, and gets the same patterns in smaller ones. */
    Race race(Workload workload, Workload smaller, int checked, Side... peers)
            throws IOException, InterruptedException {
        Requests ours = ours(workload);
        Requests release = release(smaller);
        Checks.requireSameAnswers(ours, release, checked);
        return new Race(ours, List.of(peers), release);
    }
}

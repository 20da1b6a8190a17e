package io.nearmatch.corpus;

import java.util.ArrayList;
import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Each file that was skipped, and each guess about one. They go to the log, and are kept for /v1/corpora. */
final class Warnings {
    private static final Logger LOG = LoggerFactory.getLogger(Warnings.class);

    private final List<String> all = new ArrayList<>();

    void skipped(DataFile file, String cause) {
        add("Skipping " + file.shown() + ": " + cause);
    }

    void about(DataFile file, String doubt) {
        add(file.shown() + ": " + doubt);
    }

    void add(String warning) {
        LOG.warn("{}", warning);
        all.add(warning);
    }

    List<String> all() {
        return List.copyOf(all);
    }
}

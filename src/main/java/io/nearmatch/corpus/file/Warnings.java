package io.nearmatch.corpus.file;

import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.util.ArrayList;
import java.util.List;

/** Each file that was skipped, and each guess about one. They go to the log, and are kept for /v1/corpora. */
public final class Warnings {
    private static final Logger LOG = System.getLogger(Warnings.class.getName());

    private final List<String> all = new ArrayList<>();

    public void skipped(DataFile file, String cause) {
        add("Skipping " + file.shown() + ": " + cause);
    }

    public void about(DataFile file, String doubt) {
        add(file.shown() + ": " + doubt);
    }

    public void add(String warning) {
        LOG.log(Level.WARNING, warning);
        all.add(warning);
    }

    public List<String> all() {
        return List.copyOf(all);
    }
}

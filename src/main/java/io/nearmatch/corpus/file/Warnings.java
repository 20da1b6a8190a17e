package io.nearmatch.corpus.file;

import java.util.function.Consumer;

/** Tells a listener of each file that was skipped, and of the gravest guess about each other one. */
public record Warnings(Consumer<String> listener) {
    public void skipped(DataFile file, String cause) {
        add("Skipping " + file.shown() + ": " + cause);
    }

    /** Call it once the file has been read. */
    public void about(DataFile file, Doubts doubts) {
        String gravest = doubts.gravest();
        if (gravest != null) {
            add(file.shown() + ": " + gravest);
        }
    }

    public void add(String warning) {
        listener.accept(warning);
    }
}

package io.nearmatch.corpus;

import java.nio.file.Path;

/** Stops start-up: a replica that left a file out would answer differently from the others. */
public final class DataFolderException extends RuntimeException {
    private static final long serialVersionUID = 1;

    DataFolderException(Path file, String cause) {
        super("Cannot load " + file + ": " + cause);
    }
}

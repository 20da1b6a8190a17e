package io.nearmatch.cli.io;

import io.nearmatch.corpus.file.DataFile;
import java.io.IOException;

/** Ends a command with status 2. Its message is one line with the place, the cause and the way out. */
public final class Fault extends RuntimeException {
    public static final int STATUS = 2;

    private static final long serialVersionUID = 1;

    public Fault(String message) {
        super(message, null, false, false);
    }

    public static Fault in(String file, IOException failure) {
        return new Fault(file + ": " + DataFile.cause(failure).replaceFirst("\\.?$", "."));
    }
}

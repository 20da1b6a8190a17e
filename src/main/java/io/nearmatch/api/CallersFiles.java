package io.nearmatch.api;

import io.nearmatch.core.Refusal;
import io.nearmatch.corpus.InputFile;
import io.nearmatch.corpus.file.DataFile;
import io.nearmatch.corpus.file.Sidecar;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/** Reads one of a caller's files as a data folder's would be, and names it in any refusal. */
final class CallersFiles {
    interface FileParser<T> {
        T of(InputFile file) throws IOException;
    }

    private CallersFiles() {}

    /** {@code settings} are the fields that its NAME.json may have. */
    static <T> T read(Path path, List<String> settings, Consumer<String> warnings, FileParser<T> reading) {
        Path beside = InputFile.sidecarOf(path);
        Sidecar sidecar = beside.equals(path) || !Files.exists(beside)
                ? Sidecar.NONE
                : named(beside, () -> Sidecar.read(beside, settings));
        return named(path, () -> {
            try (InputFile file = InputFile.of(path, sidecar, warnings)) {
                return reading.of(file);
            }
        });
    }

    private interface FileStep<T> {
        T run() throws IOException;
    }

    private static <T> T named(Path path, FileStep<T> step) {
        return NearmatchException.guard(() -> Refusal.naming(path.toString(), () -> {
            try {
                return step.run();
            } catch (IOException unreadable) {
                throw Refusal.invalid(DataFile.cause(unreadable));
            }
        }));
    }
}

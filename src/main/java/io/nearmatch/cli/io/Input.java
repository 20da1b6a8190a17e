package io.nearmatch.cli.io;

import io.nearmatch.core.Refusal;
import io.nearmatch.corpus.InputFile;
import io.nearmatch.corpus.file.Sidecar;
import java.io.File;
import java.io.FileInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One argument that names a file, or standard input. Whatever goes wrong in reading it is a fault that names it. */
public final class Input implements AutoCloseable {
    public static final String STANDARD = "-";

    /** A step that reads the file. */
    public interface Reading<T> {
        T of(InputFile file) throws IOException;
    }

    private final String name;
    private final InputFile file;
    private final @Nullable Counted stream;
    private final Terminal terminal;
    private String flagPrefix = "";
    private boolean skipped;
    private final List<String> warnings = new ArrayList<>();

    private Input(
            String name, Function<Consumer<String>, InputFile> open, @Nullable Counted stream, Terminal terminal) {
        this.terminal = terminal;
        this.name = name;
        this.file = open.apply(warnings::add).advising(settings -> Flags.advice(flagPrefix, settings));
        this.stream = stream;
    }

    /** For a file that is read whole. */
    public static Input whole(String argument, Sidecar settings, Terminal terminal) {
        refuseFolder(argument);
        return wholeOrFolder(argument, settings, terminal);
    }

    public static Input wholeOrFolder(String argument, Sidecar settings, Terminal terminal) {
        return argument.equals(STANDARD)
                ? streamed(argument, settings, terminal)
                : new Input(argument, warn -> InputFile.of(existing(argument), settings, warn), null, terminal);
    }

    public static Input streamed(String argument, Sidecar settings, Terminal terminal) {
        String name = nameOf(argument);
        try {
            boolean standard = argument.equals(STANDARD);
            Path path = standard ? null : existing(argument);
            refuseFolder(argument);
            Counted stream = new Counted(
                    path == null ? terminal.in() : new FileInputStream(path.toFile()),
                    path == null || !Files.isRegularFile(path));
            return new Input(name, warn -> InputFile.of(stream, name, settings, warn), stream, terminal);
        } catch (IOException unreadable) {
            throw new Fault(name + ": it cannot be opened. Check its permissions.");
        }
    }

    private static void refuseFolder(String argument) {
        if (!argument.equals(STANDARD) && Files.isDirectory(Path.of(argument))) {
            throw new Fault(argument + ": it is a folder. Name a file in it.");
        }
    }

    /** Its messages then name the flags for this file alone, which start with the prefix. */
    public Input flaggedBy(String prefix) {
        flagPrefix = prefix;
        return this;
    }

    private static Path existing(String argument) {
        Path path = Path.of(argument);
        if (!Files.exists(path)) {
            throw new Fault(argument + ": there is no such file. Check the path.");
        }
        return path;
    }

    public static String nameOf(String argument) {
        return argument.equals(STANDARD) ? "(standard input)" : argument;
    }

    /** The files' bytes together, or 0 if one is a pipe. */
    public static long size(List<String> arguments) {
        List<File> files = arguments.stream().map(File::new).toList();
        return files.stream().allMatch(File::isFile)
                ? files.stream().mapToLong(File::length).sum()
                : 0;
    }

    public String name() {
        return name;
    }

    public <T> T read(Reading<T> reading) {
        try {
            return reading.of(file);
        } catch (IOException unreadable) {
            throw Fault.in(name, unreadable);
        } catch (Refusal refusal) {
            throw new Fault(name + ": " + Flags.reworded(refusal.detail()));
        }
    }

    /** How much of a streamed file has been read, before inflating. */
    public long bytesRead() {
        return stream == null ? 0 : stream.count;
    }

    /** Whether the next read might wait for another program, so that what has arrived should be answered first. */
    public boolean isWaiting() {
        return stream != null && stream.isPipe && read(any -> stream.available() == 0);
    }

    /** The file is passed over, so no guess about it matters. */
    public void skip() {
        skipped = true;
    }

    @Override
    public void close() {
        read(open -> {
            open.close();
            return open;
        });
        if (!skipped) {
            warnings.forEach(warning -> terminal.warn(warning));
        }
    }

    private static final class Counted extends FilterInputStream {
        private final boolean isPipe;
        private long count;

        Counted(InputStream in, boolean isPipe) {
            super(in);
            this.isPipe = isPipe;
        }

        @Override
        public int read(byte[] into, int from, int most) throws IOException {
            int read = in.read(into, from, most);
            count += Math.max(0, read);
            return read;
        }
    }
}

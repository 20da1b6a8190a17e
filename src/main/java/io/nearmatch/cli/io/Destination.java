package io.nearmatch.cli.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.List;
import java.util.Objects;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/** Standard output, or a file that appears only when it is whole. */
public final class Destination implements AutoCloseable {
    /** Whoever read the results has had enough, as {@code head} does. It is no fault. */
    public static final class ClosedPipe extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    private static final String DRAFT = ".nearmatch-";
    private static final int GZIP_BUFFER = 1 << 16;

    /** Under such a name, plain text would pass for a damaged file. */
    private static final String UNWRITTEN = "(?is).*\\.(xls|xlsm|ods|parquet|pdf|docx|zip|bgz|bz2|xz|zst)";

    private final String name;
    private final OutputStream stream;
    private final @Nullable Path target;
    private final @Nullable Path draft;

    private Destination(String name, OutputStream stream, @Nullable Path target, @Nullable Path draft) {
        this.name = name;
        this.stream = stream;
        this.target = target;
        this.draft = draft;
    }

    /** @param inputs the arguments that name files, none of which it will overwrite */
    public static Destination open(@Nullable Path file, List<String> inputs, Terminal terminal) {
        if (file == null) {
            return new Destination("standard output", terminal.out(), null, null);
        }
        if (file.toString().matches(UNWRITTEN)) {
            throw new Fault(
                    file + ": no command writes that kind of file. Use .csv, .tsv, .jsonl or .xlsx, or add .gz.");
        }
        try {
            if (Files.isDirectory(file)
                    || !Files.isDirectory(file.toAbsolutePath().resolveSibling("."))) {
                throw new Fault(file + ": " + (Files.isDirectory(file) ? "it is a folder" : "its folder is not there")
                        + ". Give --output the path of a file.");
            }
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                return new Destination(file.toString(), Files.newOutputStream(file), null, null);
            }
            Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
            refuseInputs(file, inputs);
            Path draft =
                    target.resolveSibling(DRAFT + ProcessHandle.current().pid() + "-" + System.nanoTime() + ".part");
            // For Ctrl-C, which closes nothing.
            draft.toFile().deleteOnExit();
            OutputStream stream = Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW);
            if (Files.exists(target) && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
            }
            return new Destination(
                    file.toString(),
                    file.toString().matches("(?is).*\\.gz") ? new GZIPOutputStream(stream, GZIP_BUFFER) : stream,
                    target,
                    draft);
        } catch (IOException unwritable) {
            throw new Fault(
                    file + ": it cannot be written. Check its folder's permissions, or choose another --output.");
        }
    }

    private static void refuseInputs(Path file, List<String> inputs) throws IOException {
        for (String input : Files.exists(file) ? inputs : List.<String>of()) {
            Path read = Path.of(input.equals(Input.STANDARD) ? "/dev/stdin" : input);
            if (Files.isDirectory(read)
                    ? file.toRealPath().startsWith(read.toRealPath())
                    : Files.exists(read) && Files.isSameFile(read, file)) {
                throw new Fault(file + ": it is among the inputs, and would be overwritten. Choose another --output.");
            }
        }
    }

    OutputStream stream() {
        return stream;
    }

    public boolean isFile() {
        return target != null;
    }

    RuntimeException failure(IOException cause) {
        return Objects.equals(cause.getMessage(), brokenPipe())
                ? new ClosedPipe()
                : new Fault(name + ": it cannot be written (" + cause.getMessage()
                        + "). Make room on the disk, or write elsewhere.");
    }

    /** Java tells a closed pipe only by its message, which is in the user's language. */
    private static @Nullable String brokenPipe() {
        try {
            Pipe pipe = Pipe.open();
            pipe.source().close();
            try (Pipe.SinkChannel sink = pipe.sink()) {
                sink.write(ByteBuffer.allocate(1));
            }
            return null;
        } catch (IOException broken) {
            return broken.getMessage();
        }
    }

    void commit() throws IOException {
        stream.flush();
        if (draft != null && target != null) {
            stream.close();
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        }
    }

    @Override
    public void close() {
        try {
            if (draft != null && Files.deleteIfExists(draft)) {
                stream.close();
            }
        } catch (IOException stuck) {
            // The fault that kept the file from being whole is the one to report.
        }
    }

    /** Whether it is the results that are being written, which a search of their folder must pass over. */
    public static boolean isDraft(Path file) {
        return String.valueOf(file.getFileName()).startsWith(DRAFT);
    }
}

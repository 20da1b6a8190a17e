package io.nearmatch.cli.io;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.reflect.Constructor;
import java.lang.reflect.InaccessibleObjectException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** A process's three streams. Colour and the progress bar are only for those that are terminals. */
public record Terminal(InputStream in, OutputStream out, PrintStream err, boolean showsOut, boolean showsErr) {
    /** scripts/nearmatch passes standard error as this descriptor, and filters the JVM's warning out of the usual one. */
    private static final String ERROR_DESCRIPTOR = "nearmatch.stderr";

    public static Terminal ofProcess() {
        int descriptor = Integer.getInteger(ERROR_DESCRIPTOR, 2);
        return new Terminal(
                new FileInputStream(FileDescriptor.in),
                new FileOutputStream(FileDescriptor.out),
                new PrintStream(
                        new FileOutputStream(descriptor == 2 ? FileDescriptor.err : numbered(descriptor)),
                        true,
                        StandardCharsets.UTF_8),
                isTerminal(1),
                isTerminal(descriptor));
    }

    /** Opening /dev/fd/N instead would lose the position in a file that standard output shares. */
    private static FileDescriptor numbered(int descriptor) {
        try {
            Constructor<FileDescriptor> byNumber = FileDescriptor.class.getDeclaredConstructor(int.class);
            byNumber.setAccessible(true);
            return byNumber.newInstance(descriptor);
        } catch (ReflectiveOperationException | InaccessibleObjectException closed) {
            return FileDescriptor.err;
        }
    }

    /** Java tells only whether standard input and output both are one, so Linux is asked first. */
    @SuppressWarnings("SystemConsoleNull") // It is null without a terminal on JDK 17 and 25.
    private static boolean isTerminal(int descriptor) {
        if ("dumb".equals(System.getenv("TERM"))) {
            return false;
        }
        try {
            String device = Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor))
                    .toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
        } catch (IOException notLinux) {
            return System.console() != null;
        }
    }

    public void warn(String warning) {
        tell("nearmatch: warning: " + Flags.reworded(warning));
    }

    /** One line on standard error, over the progress bar if there is one. A file's control characters do not get there. */
    public void tell(String message) {
        err.println((showsErr ? Progress.ERASE : "") + message.replaceAll("\\p{Cc}+", " "));
    }
}

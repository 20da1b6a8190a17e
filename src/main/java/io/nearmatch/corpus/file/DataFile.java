package io.nearmatch.corpus.file;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * A file or a folder, as a rule inside the data folder.
 *
 * @param shown its path from the data folder, for warnings
 * @param name without its endings; a folder has none
 * @param ending in lower case, and empty if there is none; so too {@code packing}, such as .gz
 */
public record DataFile(Path path, String shown, String name, String ending, String packing, boolean isFolder) {
    private static final char UNDECODED = 0xFFFD;

    public static DataFile root(Path path) {
        return new DataFile(path, "", "", "", "", true);
    }

    /** One that lies anywhere, and is shown by the path that the user gave. */
    public static DataFile alone(Path path) {
        return at(path, fileName(path), path.toString(), Files.isDirectory(path));
    }

    /** A stream, whose name may have a file's endings. Its path leads nowhere. */
    public static DataFile piped(String name) {
        return at(Path.of(""), name, name, false);
    }

    /** By name. Hidden entries, such as the {@code ..data} that a Kubernetes volume's links point into, are left out. */
    public List<DataFile> children() throws IOException {
        try (Stream<Path> files = Files.list(path)) {
            return files.filter(file -> !fileName(file).startsWith("."))
                    .map(this::child)
                    .sorted(Comparator.comparing(DataFile::shown))
                    .toList();
        }
    }

    public DataFile child(Path file) {
        String whole = fileName(file);
        return at(file, whole, shown.isEmpty() ? whole : shown + "/" + whole, Files.isDirectory(file));
    }

    private static DataFile at(Path file, String whole, String place, boolean isFolder) {
        if (isFolder) {
            return new DataFile(file, place, whole, "", "", true);
        }
        String inner = Compression.unpackedName(whole);
        int dot = inner.lastIndexOf('.');
        return new DataFile(
                file,
                place,
                dot < 0 ? inner : inner.substring(0, dot),
                dot < 0 ? "" : inner.substring(dot + 1).toLowerCase(Locale.ROOT),
                whole.substring(inner.length()).toLowerCase(Locale.ROOT),
                false);
    }

    /** Without a locale, the JDK decodes names as ASCII. A URI keeps their bytes, and reads those as UTF-8. */
    private static String fileName(Path file) {
        String decoded = String.valueOf(file.getFileName());
        if (decoded.indexOf(UNDECODED) < 0) {
            return decoded;
        }
        String whole = file.toUri().getPath().replaceFirst("/$", "");
        return whole.substring(whole.lastIndexOf('/') + 1);
    }

    /** Why it could not be read. */
    public static String cause(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "it is a link to something that does not exist";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission is denied";
        }
        return failure instanceof NotDirectoryException ? "it is not a folder" : String.valueOf(failure.getMessage());
    }
}

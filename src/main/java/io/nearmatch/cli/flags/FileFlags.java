package io.nearmatch.cli.flags;

import io.nearmatch.cli.io.Input;
import io.nearmatch.corpus.InputFile;
import io.nearmatch.corpus.file.Sidecar;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What a NAME.json would settle about a text, as flags. */
public class FileFlags {
    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "The files' encoding, such as windows-1252, where it is guessed wrongly.")
    private @Nullable String encoding;

    private final Map<String, Object> more = new LinkedHashMap<>();

    /** For a command's further flags that are fields of NAME.json. Digits are a column's number, from 1. */
    public final void set(String field, @Nullable Object value) {
        put(
                more,
                field,
                value instanceof List<?> names
                        ? names.stream().map(FileFlags::nameOrNumber).toList()
                        : nameOrNumber(value));
    }

    static @Nullable Object nameOrNumber(@Nullable Object typed) {
        return typed instanceof String name && name.matches("\\d{1,3}") ? Integer.valueOf(name) : typed;
    }

    /** The fields of NAME.json that were given. */
    Map<String, Object> given() {
        Map<String, Object> fields = new LinkedHashMap<>(more);
        put(fields, "encoding", encoding);
        return fields;
    }

    static void put(Map<String, Object> fields, String name, @Nullable Object value) {
        if (value != null) {
            fields.put(name, value);
        }
    }

    /** The encoding alone. */
    public final Sidecar encoding() {
        return Sidecar.of(encoding == null ? Map.of() : Map.of("encoding", encoding));
    }

    /** The NAME.json beside a file, if it has only these fields, under these flags, and those under the file's own. */
    public final Sidecar settings(String argument, List<String> known, FileFlags... own) {
        Map<String, Object> fields = new LinkedHashMap<>();
        Path beside = argument.equals(Input.STANDARD) ? null : InputFile.sidecarOf(Path.of(argument));
        if (beside != null && Files.isRegularFile(beside) && !beside.equals(Path.of(argument)) && isSmall(beside)) {
            // A file of that name may be about something else.
            if (FlagValues.json("NAME.json", beside.toString()) instanceof Map<?, ?> saved
                    && known.containsAll(saved.keySet())) {
                saved.forEach((name, value) -> put(fields, String.valueOf(name), value));
            }
        }
        fields.putAll(given());
        for (FileFlags flags : own) {
            fields.putAll(flags.given());
        }
        return Sidecar.of(fields);
    }

    private static boolean isSmall(Path file) {
        return file.toFile().length() < 1 << 16;
    }
}

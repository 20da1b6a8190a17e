package io.nearmatch.corpus.file;

import io.nearmatch.corpus.file.zstd.ZstdFrames;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.jspecify.annotations.Nullable;
import org.tukaani.xz.XZInputStream;

/** Goes by a file's content, since browsers and copy tools inflate files without renaming them. */
public enum Compression {
    GZIP("\\x1F\\x8B", "gz", "bgz"),
    XZ("\\xFD7zXZ", "xz"),
    ZSTD("\\x28\\xB5\\x2F\\xFD|[\\x50-\\x5F]\\x2A\\x4D\\x18", "zst", "zstd"),
    BZIP2("BZh[1-9](1AY&SY|\\x17rE8P)", "bz2");

    private static final int BUFFER = 1 << 16;
    private static final int LONGEST_SIGNATURE = 10;

    /** Four times what xz -9 needs. */
    private static final int MOST_XZ_KIB = 256 << 10;

    private final Pattern signature;
    private final Pattern ending;

    Compression(String signature, String... endings) {
        this.signature = Pattern.compile(signature);
        this.ending = Pattern.compile("(?i)\\.(" + String.join("|", endings) + ")$");
    }

    /** The file's name without the ending of its compression. */
    public static String unpackedName(String name) {
        for (Compression kind : values()) {
            Matcher packed = kind.ending.matcher(name);
            if (packed.find()) {
                return name.substring(0, packed.start());
            }
        }
        return name;
    }

    /** The inflated bytes. Reading them to the end throws if the file is damaged or cut short anywhere. */
    public static InputStream open(Path file) throws IOException {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new IOException("it is not a regular file");
        }
        return open(Files.newInputStream(file), file.toString());
    }

    /** Closing what is returned closes {@code in}. */
    public static InputStream open(InputStream in, String name) throws IOException {
        InputStream raw = new BufferedInputStream(in, BUFFER);
        try {
            Compression kind = of(raw, name);
            return kind == null ? raw : new Inflated(kind, raw);
        } catch (IOException unreadable) {
            raw.close();
            throw unreadable;
        }
    }

    /** Null if it is not compressed. */
    public static @Nullable Compression of(Path file) throws IOException {
        try (InputStream raw = new BufferedInputStream(Files.newInputStream(file), LONGEST_SIGNATURE)) {
            return of(raw, file.toString());
        }
    }

    /** Looks no further than a signature could still match, so that a slow pipe is not waited for. */
    private static @Nullable Compression of(InputStream raw, String name) throws IOException {
        raw.mark(LONGEST_SIGNATURE);
        StringBuilder head = new StringBuilder();
        Compression found = null;
        boolean undecided = true;
        for (int next = raw.read(); next >= 0; next = undecided ? raw.read() : -1) {
            head.append((char) next);
            found = null;
            undecided = false;
            for (Compression kind : values()) {
                Matcher signed = kind.signature.matcher(head);
                if (signed.lookingAt()) {
                    raw.reset();
                    return kind;
                }
                undecided |= signed.hitEnd();
                // Only its name tells a file that was cut inside the signature.
                found = signed.hitEnd() && kind.ending.matcher(name).find() ? kind : found;
            }
        }
        raw.reset();
        return found;
    }

    public static byte[] readAll(Path file) throws IOException {
        if (Files.isRegularFile(file) && of(file) == null) {
            return Files.readAllBytes(file);
        }
        try (InputStream in = open(file)) {
            return in.readAllBytes();
        }
    }

    private InputStream decoder(InputStream raw) throws IOException {
        return switch (this) {
            case GZIP -> new GzipMembers(raw);
            case XZ -> new XZInputStream(raw, MOST_XZ_KIB);
            case ZSTD -> new ZstdFrames(raw);
            case BZIP2 -> new BZip2CompressorInputStream(raw, true);
        };
    }

    /** Names the compression in whatever its decoder throws. */
    private static final class Inflated extends BlockStream {
        private final Compression kind;
        private final InputStream raw;
        private @Nullable InputStream decoder;

        Inflated(Compression kind, InputStream raw) {
            this.kind = kind;
            this.raw = raw;
        }

        @Override
        public int read(byte[] into, int from, int most) throws IOException {
            try {
                if (decoder == null) {
                    decoder = kind.decoder(raw);
                }
                return most == 0 ? 0 : decoder.read(into, from, most);
            } catch (IOException | RuntimeException damaged) {
                String cause = damaged instanceof EOFException ? "it ends too early" : damaged.getMessage();
                throw new IOException(
                        "its " + kind.name().toLowerCase(Locale.ROOT) + " data is damaged or cut short (" + cause + ")",
                        damaged);
            }
        }

        @Override
        public void close() throws IOException {
            try (raw) {
                if (decoder != null) {
                    decoder.close();
                }
            }
        }
    }
}

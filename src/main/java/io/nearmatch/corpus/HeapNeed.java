package io.nearmatch.corpus;

import io.nearmatch.corpus.file.Compression;
import io.nearmatch.corpus.file.DataFile;
import io.nearmatch.corpus.file.Sidecar;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.util.List;

/** What a file that does not fit would need. */
final class HeapNeed {
    private static final long MIB = 1 << 20;
    private static final long LONGEST_TEXT = Integer.MAX_VALUE - 64;

    /** The rest of start-up needs about half of this. */
    private static final long LEAST_FREE = 24 * MIB;

    private static final long BEFORE_PACKING = 300 * MIB;
    private static final long FOR_REQUESTS = 64 * MIB;

    private static final int TEXT_PER_WORKBOOK_BYTE = 3;

    static final class TooSmall extends IOException {
        private static final long serialVersionUID = 1;

        TooSmall(String advice) {
            super(advice);
        }
    }

    private HeapNeed() {}

    /** Whether the service could still start. */
    static boolean leavesRoom() {
        long most = Runtime.getRuntime().maxMemory() - LEAST_FREE;
        return used() <= most || held() <= most;
    }

    /**
     * Call it once all that was read of the file is garbage.
     *
     * @throws IOException if no heap would do
     */
    static TooSmall tooSmallFor(DataFile file, Format format, Sidecar settings) throws IOException {
        long bytes = 0;
        for (DataFile part : file.isFolder() ? DocumentFolder.list(file, settings) : List.of(file)) {
            bytes += inflatedSize(part);
        }
        if (bytes > LONGEST_TEXT && format != Format.SEQUENCES) {
            throw new IOException("it has " + bytes / MIB + " MiB, and a corpus must be under 2 GB. Split it");
        }
        long needed = bytes * format.heapPerByte / MIB + 1;
        if (format == Format.SEQUENCES && !file.ending().equals("faa") && !"protein".equals(settings.alphabet())) {
            // Long DNA is packed to half a byte a base, and a read's name and qualities make up for its offsets.
            long characters = file.ending().equals("2bit") ? 4 * bytes : bytes;
            needed = Math.min(characters * format.heapPerByte, BEFORE_PACKING + characters * 3 / 5) / MIB + 1;
        }
        long heap = Runtime.getRuntime().maxMemory() / MIB;
        long advised = Math.max(heap, needed + held() / MIB) + FOR_REQUESTS / MIB;
        return new TooSmall("it does not fit in the heap of " + heap + " MiB. Loading it needs up to about " + needed
                + " MiB, beside what is loaded already. Start with -Xmx" + advised + "m or more");
    }

    private static long inflatedSize(DataFile file) throws IOException {
        if (Compression.of(file.path()) == null) {
            return Files.size(file.path()) * (file.ending().equals("xlsx") ? TEXT_PER_WORKBOOK_BYTE : 1);
        }
        try (InputStream in = Compression.open(file.path())) {
            return in.transferTo(OutputStream.nullOutputStream());
        }
    }

    private static long held() {
        ManagementFactory.getMemoryMXBean().gc();
        return used();
    }

    private static long used() {
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }
}

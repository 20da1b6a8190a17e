package io.nearmatch.corpus.table;

import io.nearmatch.core.Refusal;
import io.nearmatch.core.Work;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** Checks what a workbook's reader takes on trust: that its parts are whole, and inflate to something that fits. */
final class WorkbookArchive {
    private static final long MIB = 1 << 20;

    /** A sheet of equal rows inflates about 40 times. */
    private static final int MOST_INFLATION = 200;

    private static final long ALWAYS_INFLATED = 16 * MIB;

    /** A text is gathered in pieces, copied into a builder that doubles, and copied again. */
    private static final int BYTES_PER_CHARACTER_READ = 8;

    private static final int BYTES_PER_SHARED_BYTE = 2;

    private WorkbookArchive() {}

    /** Refuses to charge more than half of the heap, so that a small file cannot fill it. */
    static Work withinHeap() {
        long heap = Runtime.getRuntime().maxMemory();
        return new Work(new Work.Supervisor() {
            @Override
            public void checkpoint() {}

            @Override
            public long grant(long totalBytes) {
                if (totalBytes > heap / 2) {
                    throw Refusal.tooExpensive("its sheet does not fit in the heap of " + heap / MIB
                            + " MiB. Start with a larger -Xmx, or save fewer rows or columns.");
                }
                return heap / 2;
            }

            @Override
            public void expect(double steps) {}
        });
    }

    /** Charges for what the reader will hold. */
    static void check(byte[] file, Work work) throws IOException {
        if (!Tables.isZip(file)) {
            throw new IOException(
                    "it is no .xlsx workbook, or it has a password. Save it as .xlsx without one, or as .csv");
        }
        try (ZipFile archive = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(file))
                .get()) {
            List<ZipArchiveEntry> parts = Collections.list(archive.getEntries());
            double inflated =
                    parts.stream().mapToDouble(ZipArchiveEntry::getSize).sum();
            if (inflated > Math.max(ALWAYS_INFLATED, (long) MOST_INFLATION * file.length)) {
                throw Refusal.tooExpensive("it would inflate to " + (long) (inflated / MIB) + " MiB, over "
                        + MOST_INFLATION + " times its size, which no ordinary workbook does. Save the sheet as .csv.");
            }
            long longestText = 0;
            for (ZipArchiveEntry part : parts) {
                if (part.getName().toLowerCase(Locale.ROOT).contains("sharedstrings")) {
                    work.reserve(BYTES_PER_SHARED_BYTE * part.getSize());
                }
                try (InputStream in = archive.getInputStream(part)) {
                    long longest = longestText(in, part);
                    longestText = part.getName().endsWith(".xml") ? Math.max(longestText, longest) : longestText;
                }
            }
            work.reserve(BYTES_PER_CHARACTER_READ * longestText);
        } catch (IOException damaged) {
            throw new IOException("its zip data is damaged or cut short", damaged);
        }
    }

    /** The most bytes between two tags. It stops at the size that the archive states, which may be false. */
    private static long longestText(InputStream in, ZipArchiveEntry part) throws IOException {
        CRC32 checksum = new CRC32();
        byte[] piece = new byte[Work.CHUNK];
        long size = 0;
        long lastTag = 0;
        long longest = 0;
        for (int count = in.read(piece); count >= 0 && size <= part.getSize(); count = in.read(piece)) {
            checksum.update(piece, 0, count);
            for (int i = 0; i < count; i++) {
                lastTag = piece[i] == '<' ? size + i : lastTag;
            }
            size += count;
            longest = Math.max(longest, size - lastTag);
        }
        if (size != part.getSize() || checksum.getValue() != part.getCrc()) {
            throw new IOException(part.getName() + " has the wrong size or checksum");
        }
        return longest;
    }
}

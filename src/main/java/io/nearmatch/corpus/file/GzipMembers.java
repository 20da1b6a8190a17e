package io.nearmatch.corpus.file;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads gzip member by member. The JDK's stream takes a damaged later member for the end of the file, and no library
 * checks that bgzip ends in its empty block, which alone tells a file that was cut between two members.
 */
final class GzipMembers extends BlockStream {
    private static final int FIRST_BYTE = 0x1F;
    private static final int FLAGS = 3;
    private static final int HAS_EXTRA_FIELD = 4;
    private static final int EXTRA_FIELD_NAME = 12;

    private final InputStream raw;
    private @Nullable InputStream member;
    private boolean lacksEndBlock;
    private boolean inBgzipBlock;

    /** The stream supports marks, so that each member can give back what it has read beyond its end. */
    GzipMembers(InputStream raw) {
        this.raw = new FilterInputStream(raw) {
            @Override
            public void close() {}
        };
    }

    @Override
    public int read(byte[] into, int from, int most) throws IOException {
        while (true) {
            if (member == null) {
                member = nextMember();
            }
            if (member == null) {
                return -1;
            }
            int count = member.read(into, from, most);
            if (count >= 0) {
                lacksEndBlock = inBgzipBlock;
                return count;
            }
            close();
        }
    }

    private @Nullable InputStream nextMember() throws IOException {
        raw.mark(EXTRA_FIELD_NAME + 2);
        byte[] header = raw.readNBytes(EXTRA_FIELD_NAME + 2);
        raw.reset();
        if (header.length == 0 || header[0] != FIRST_BYTE) {
            checkEnd();
            return null;
        }
        lacksEndBlock = false;
        inBgzipBlock = header.length == EXTRA_FIELD_NAME + 2
                && (header[FLAGS] & HAS_EXTRA_FIELD) != 0
                && header[EXTRA_FIELD_NAME] == 'B'
                && header[EXTRA_FIELD_NAME + 1] == 'C';
        return new GzipCompressorInputStream(raw);
    }

    /** Tapes pad a file with zeros, and editors add a line end. */
    private void checkEnd() throws IOException {
        for (int next = raw.read(); next >= 0; next = raw.read()) {
            if (next != 0 && next != '\n' && next != '\r') {
                throw new IOException("a later member has no valid header");
            }
        }
        if (lacksEndBlock) {
            throw new IOException("bgzip's empty last block is missing");
        }
    }

    @Override
    public void close() throws IOException {
        if (member != null) {
            member.close();
            member = null;
        }
    }
}

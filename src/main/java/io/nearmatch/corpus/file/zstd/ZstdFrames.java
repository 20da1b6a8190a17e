package io.nearmatch.corpus.file.zstd;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Reads frame after frame, and throws unless each is whole and has the size and the checksum that it states. */
public final class ZstdFrames extends InputStream {
    private static final int MAGIC = 0xFD2FB528;
    private static final int SKIPPABLE_MAGIC = 0x184D2A50;
    private static final int LARGEST_WINDOW = 1 << 30;
    private static final int RAW = 0;
    private static final int RUN = 1;
    private static final int COMPRESSED = 2;

    /** {@code size} is −1 if it is not stated. */
    private record Frame(int window, long size, @Nullable XxHash64 checksum, BlockDecoder blocks) {}

    private final InputStream raw;
    private final byte[] block = new byte[BlockDecoder.LARGEST_BLOCK + Long.BYTES];
    private @Nullable Frame frame;
    private long produced;

    /** The frame's last bytes, which later blocks copy from. It grows only as they arrive. */
    private byte[] history = new byte[0];

    private int served;
    private int filled;

    public ZstdFrames(InputStream raw) {
        this.raw = raw;
    }

    @Override
    public int read() throws IOException {
        return hasMore() ? history[served++] & 0xFF : -1;
    }

    @Override
    public int read(byte[] into, int from, int most) throws IOException {
        if (!hasMore()) {
            return -1;
        }
        int count = Math.min(most, filled - served);
        System.arraycopy(history, served, into, from, count);
        served += count;
        return count;
    }

    private boolean hasMore() throws IOException {
        while (served == filled) {
            frame = frame == null ? nextFrame() : frame;
            if (frame == null) {
                return false;
            }
            readBlock(frame);
        }
        return true;
    }

    private @Nullable Frame nextFrame() throws IOException {
        for (int first = raw.read(); first >= 0; first = raw.read()) {
            // Tapes pad a file with zeros, and editors add a line end.
            if (first == 0 || first == '\n' || first == '\r') {
                continue;
            }
            int magic = first | (int) number(3) << 8;
            if (magic == MAGIC) {
                return frameHeader();
            }
            require((magic & ~0xF) == SKIPPABLE_MAGIC, "a frame has no valid header");
            raw.skipNBytes(number(4));
        }
        return null;
    }

    private Frame frameHeader() throws IOException {
        int flags = (int) number(1);
        require((flags & 0x08) == 0, "a frame has no valid header");
        boolean singleSegment = (flags & 0x20) != 0;
        int descriptor = singleSegment ? 0 : (int) number(1);
        require(number((1 << (flags & 3)) >> 1) == 0, "it needs the dictionary that it was made with");
        int sizeBytes = flags >> 6 == 0 ? singleSegment ? 1 : 0 : 1 << (flags >> 6);
        long size = sizeBytes == 0 ? -1 : number(sizeBytes) + (sizeBytes == 2 ? 256 : 0);
        long window = singleSegment ? size : (8L + (descriptor & 7)) << (7 + (descriptor >> 3));
        require(window >= 0 && window <= LARGEST_WINDOW, "its window is over 1 GiB");
        produced = 0;
        served = 0;
        filled = 0;
        return new Frame((int) window, size, (flags & 0x04) == 0 ? null : new XxHash64(), new BlockDecoder());
    }

    private void readBlock(Frame current) throws IOException {
        int header = (int) number(3);
        int size = header >> 3;
        require(size <= BlockDecoder.LARGEST_BLOCK, "a block is too large");
        makeRoom(current.window());
        switch (header >> 1 & 3) {
            case RAW -> filled += readFully(history, filled, size);
            case RUN -> {
                Arrays.fill(history, filled, filled + size, (byte) number(1));
                filled += size;
            }
            case COMPRESSED -> filled = current.blocks().decode(block, readFully(block, 0, size), history, filled);
            default -> throw new IOException("a block is of no known type");
        }
        produced += filled - served;
        XxHash64 checksum = current.checksum();
        if (checksum != null) {
            checksum.update(history, served, filled);
        }
        if ((header & 1) != 0) {
            require(current.size() < 0 || current.size() == produced, "a frame has the wrong size");
            require(checksum == null || (int) number(4) == (int) checksum.digest(), "a frame has the wrong checksum");
            frame = null;
        }
    }

    private void makeRoom(int window) {
        if (filled + BlockDecoder.LARGEST_BLOCK <= history.length) {
            return;
        }
        int longest = window + window / 2 + 2 * BlockDecoder.LARGEST_BLOCK;
        if (history.length < longest) {
            history = Arrays.copyOf(history, (int) Math.min(longest, 2L * history.length + BlockDecoder.LARGEST_BLOCK));
        }
        if (filled + BlockDecoder.LARGEST_BLOCK > history.length) {
            System.arraycopy(history, filled - window, history, 0, window);
            filled = window;
            served = window;
        }
    }

    private int readFully(byte[] into, int from, int count) throws IOException {
        if (raw.readNBytes(into, from, count) < count) {
            throw new EOFException();
        }
        return count;
    }

    /** The lowest byte comes first. */
    private long number(int bytes) throws IOException {
        Arrays.fill(block, 0, Long.BYTES, (byte) 0);
        readFully(block, 0, bytes);
        return BackwardBits.longAt(block, 0);
    }

    static void require(boolean valid, String otherwise) throws IOException {
        if (!valid) {
            throw new IOException(otherwise);
        }
    }
}

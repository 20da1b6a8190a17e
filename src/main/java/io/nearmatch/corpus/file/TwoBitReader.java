package io.nearmatch.corpus.file;

import io.nearmatch.core.LongList;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.LongStream;

/** Reads UCSC's .2bit, of either byte order and either version, as FASTA in capitals. It needs no seeking. */
public final class TwoBitReader extends Reader {
    public static final int SIGNATURE_BYTES = Integer.BYTES;

    private static final int SIGNATURE = 0x1A412743;
    private static final int PER_BYTE = 4;
    private static final int BLOCK = 1 << 14;
    private static final char[] BASES = "TCAG".toCharArray();

    private record RecordPlace(String name, long offset) {}

    private final InputStream in;
    private final ByteOrder order;
    private final Iterator<RecordPlace> entries;
    private final CharBuffer text = CharBuffer.allocate(BLOCK * PER_BYTE).flip();
    private long position;

    // The current record: its length, how much has been read, and its runs of N as packed starts and ends.
    private long length;
    private long done;
    private long[] unknown = new long[0];
    private int run;

    /** The stream is inflated, and starts with the signature. */
    public TwoBitReader(InputStream in) throws IOException {
        this.in = in;
        this.order = ByteBuffer.wrap(bytes(SIGNATURE_BYTES)).getInt() == SIGNATURE
                ? ByteOrder.BIG_ENDIAN
                : ByteOrder.LITTLE_ENDIAN;
        long version = number();
        if (version > 1) {
            throw new IOException(
                    "it is version " + version + " of .2bit, and only 0 and 1 are read. Convert it to FASTA");
        }
        long count = number();
        number();
        List<RecordPlace> index = new ArrayList<>();
        while (index.size() < count) {
            String name = new String(bytes(bytes(1)[0] & 0xFF), StandardCharsets.UTF_8).replaceAll("\\s", "_");
            index.add(new RecordPlace(
                    name,
                    version == 0
                            ? number()
                            : ByteBuffer.wrap(bytes(Long.BYTES)).order(order).getLong()));
        }
        this.entries = index.iterator();
    }

    public static boolean isOne(byte[] head) {
        int first = head.length < SIGNATURE_BYTES ? 0 : ByteBuffer.wrap(head).getInt();
        return first == SIGNATURE || Integer.reverseBytes(first) == SIGNATURE;
    }

    @Override
    public int read(char[] into, int from, int most) throws IOException {
        if (!text.hasRemaining()) {
            if (done < length) {
                readBases();
            } else if (entries.hasNext()) {
                openRecord(entries.next());
            } else {
                // A compressed file's checksum comes last.
                in.transferTo(OutputStream.nullOutputStream());
                return -1;
            }
        }
        int count = Math.min(most, text.remaining());
        text.get(into, from, count);
        return count;
    }

    private void openRecord(RecordPlace entry) throws IOException {
        if (entry.offset() < position) {
            throw damaged("its records are not in the order of its index");
        }
        skipTo(entry.offset());
        length = number();
        done = 0;
        run = 0;
        LongStream.Builder starts = LongStream.builder();
        for (long left = number(); left > 0; left--) {
            starts.add(number());
        }
        unknown = starts.build().toArray();
        for (int i = 0; i < unknown.length; i++) {
            long end = unknown[i] + number();
            if (end > Math.min(length, Integer.MAX_VALUE)) {
                throw damaged("a run of N lies outside its record");
            }
            unknown[i] = LongList.pack((int) unknown[i], (int) end);
        }
        Arrays.sort(unknown);
        // The runs of lower case, and a reserved word.
        long masked = number();
        skipTo(position + (2 * masked + 1) * Integer.BYTES);
        text.clear().put("\n>" + entry.name() + "\n").flip();
    }

    private void readBases() throws IOException {
        int count = (int) Math.min(text.capacity(), length - done);
        byte[] packed = bytes((count + PER_BYTE - 1) / PER_BYTE);
        char[] letters = text.array();
        for (int i = 0; i < packed.length; i++) {
            letters[PER_BYTE * i] = BASES[packed[i] >> 6 & 3];
            letters[PER_BYTE * i + 1] = BASES[packed[i] >> 4 & 3];
            letters[PER_BYTE * i + 2] = BASES[packed[i] >> 2 & 3];
            letters[PER_BYTE * i + 3] = BASES[packed[i] & 3];
        }
        for (; run < unknown.length && LongList.major(unknown[run]) < done + count; run++) {
            long from = Math.max(0, LongList.major(unknown[run]) - done);
            long to = Math.max(from, LongList.minor(unknown[run]) - done);
            Arrays.fill(letters, (int) from, (int) Math.min(count, to), 'N');
            if (to > count) {
                break;
            }
        }
        done += count;
        text.position(0).limit(count);
    }

    private long number() throws IOException {
        return Integer.toUnsignedLong(
                ByteBuffer.wrap(bytes(Integer.BYTES)).order(order).getInt());
    }

    private void skipTo(long offset) throws IOException {
        while (position < offset) {
            bytes((int) Math.min(BLOCK, offset - position));
        }
    }

    private byte[] bytes(int count) throws IOException {
        byte[] bytes = in.readNBytes(count);
        if (bytes.length < count) {
            throw damaged("it ends too early");
        }
        position += count;
        return bytes;
    }

    private static IOException damaged(String cause) {
        return new IOException(
                "its .2bit data is damaged or cut short (" + cause + "). Fetch it again, or convert it to FASTA");
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}

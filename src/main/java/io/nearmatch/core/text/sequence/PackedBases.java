package io.nearmatch.core.text.sequence;

import io.nearmatch.core.LongList;
import io.nearmatch.core.Work;
import io.nearmatch.core.simd.LittleEndian;
import io.nearmatch.core.text.SymbolSource;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * DNA in two bits a base, in segments of equal length, so that no array is large. A symbol for several bases is packed
 * as the first of them, and listed beside the bits in runs.
 */
public final class PackedBases implements SymbolSource {
    public static final int BITS = 2;

    private static final int PER_BYTE = Byte.SIZE / BITS;
    private static final int CODE_BITS = 4;

    /** The {@link Dna} codes of the four bases in a byte, a byte each. */
    private static final int[] UNPACKED = IntStream.range(0, 256)
            .map(bits ->
                    1 << (bits & 3) | 1 << 8 << (bits >> 2 & 3) | 1 << 16 << (bits >> 4 & 3) | 1 << 24 << (bits >> 6))
            .toArray();

    static final class Segment {
        private final byte[] bits;

        // Runs of one symbol for several bases: where each ends, and its start above its code.
        private final int[] runEnds;
        private final int[] runStarts;

        /** Packs {@code codes[from, to)}. */
        Segment(byte[] codes, int from, int to, Work work) {
            assert to - from <= Integer.MAX_VALUE >> CODE_BITS;
            this.bits = work.bytes((to - from) / PER_BYTE + (long) Long.BYTES);
            try (Work.Scope scratch = work.scope()) {
                LongList runs = new LongList(scratch);
                for (int at = 0; at < to - from; at += Long.BYTES) {
                    long eight = from + at + Long.BYTES <= to ? LittleEndian.get(codes, from + at) : 0;
                    int packed = Long.bitCount(eight) == Long.BYTES
                            ? packSingleBases(eight)
                            : packAny(codes, from, at, Math.min(Long.BYTES, to - from - at), runs);
                    bits[at / PER_BYTE] = (byte) packed;
                    bits[at / PER_BYTE + 1] = (byte) (packed >> Byte.SIZE);
                }
                work.tick(to - from);
                this.runEnds = work.ints(runs.size());
                this.runStarts = work.ints(runs.size());
                Arrays.setAll(runEnds, run -> LongList.minor(runs.get(run)));
                Arrays.setAll(runStarts, run -> LongList.major(runs.get(run)));
            }
        }

        private static int packSingleBases(long codes) {
            long pairs = (codes >>> 1 | codes >>> 3) & LittleEndian.ONES
                    | (codes >>> 1 | codes >>> 2) & LittleEndian.ONES << 1;
            long nibbles = (pairs | pairs >>> 6) & 0x000F000F000F000FL;
            long bytes = (nibbles | nibbles >>> 12) & 0x000000FF000000FFL;
            return (int) (bytes | bytes >>> 24);
        }

        private static int packAny(byte[] codes, int origin, int from, int count, LongList runs) {
            int packed = 0;
            for (int at = from; at < from + count; at++) {
                int code = codes[origin + at];
                packed |= Dna.firstBase(code) << BITS * (at - from);
                if (Dna.isSingleBase(code)) {
                    continue;
                }
                if (at > 0 && codes[origin + at - 1] == code) {
                    runs.setLast(runs.get(runs.size() - 1) + 1);
                } else {
                    runs.add(LongList.pack(at << CODE_BITS | code, at + 1));
                }
            }
            return packed;
        }

        private int at(int index) {
            int run = firstRunPast(index);
            return run < runEnds.length && start(run) <= index ? code(run) : singleBase(index);
        }

        private void unpack(int from, int to, byte[] into, int offset) {
            int shift = offset - from;
            int at = from;
            for (; at < to && at % PER_BYTE != 0; at++) {
                into[at + shift] = (byte) singleBase(at);
            }
            for (; at <= to - Long.BYTES; at += Long.BYTES) {
                long second = UNPACKED[bits[(at >> 2) + 1] & 0xFF];
                LittleEndian.set(into, at + shift, UNPACKED[bits[at >> 2] & 0xFF] | second << Integer.SIZE);
            }
            for (; at < to; at++) {
                into[at + shift] = (byte) singleBase(at);
            }
            for (int run = firstRunPast(from); run < runEnds.length && start(run) < to; run++) {
                Arrays.fill(
                        into, Math.max(from, start(run)) + shift, Math.min(to, runEnds[run]) + shift, (byte) code(run));
            }
        }

        private int singleBase(int index) {
            return 1 << (bits[index / PER_BYTE] >> BITS * (index % PER_BYTE) & 3);
        }

        private int firstRunPast(int index) {
            int found = Arrays.binarySearch(runEnds, index);
            return found >= 0 ? found + 1 : -found - 1;
        }

        private int start(int run) {
            return runStarts[run] >>> CODE_BITS;
        }

        private int code(int run) {
            return runStarts[run] & Dna.CODES - 1;
        }
    }

    private final Segment[] segments;
    private final int segmentLength;
    private final int length;

    PackedBases(List<Segment> segments, int segmentLength, int length) {
        this.segments = segments.toArray(Segment[]::new);
        this.segmentLength = segmentLength;
        this.length = length;
    }

    public int segmentLength() {
        return segmentLength;
    }

    /** A segment's {@link Dna#firstBase}s, the first in the lowest bits, and then a word of zeros. Do not write to it. */
    public byte[] bits(int segment) {
        return segments[segment].bits;
    }

    @Override
    public int length() {
        return length;
    }

    @Override
    public int at(int index) {
        return segments[index / segmentLength].at(index % segmentLength);
    }

    /** Writes the codes of {@code [from, to)} to the array's start. */
    public void unpack(int from, int to, byte[] into, Work work) {
        for (int at = from; at < to; ) {
            int within = at % segmentLength;
            int count = Math.min(to - at, segmentLength - within);
            segments[at / segmentLength].unpack(within, within + count, into, at - from);
            at += count;
            work.tick(50L + count / 4);
        }
    }

    @Override
    public LowBytes lowBytes(int from, int to, Work work) {
        byte[] codes = work.bytes(to - from);
        unpack(from, to, codes, work);
        return new LowBytes(codes, from);
    }

    @Override
    public long lowWord(int from) {
        Segment segment = segments[from / segmentLength];
        int within = from % segmentLength;
        int run = segment.firstRunPast(within);
        if (within + Long.BYTES <= (run < segment.runEnds.length ? segment.start(run) : segmentLength)) {
            int bases = (int) LittleEndian.get(segment.bits, within / PER_BYTE) >> BITS * (within % PER_BYTE);
            return UNPACKED[bases & 0xFF] | (long) UNPACKED[bases >> Byte.SIZE & 0xFF] << Integer.SIZE;
        }
        long word = 0;
        for (int i = 0; i < Long.BYTES; i++) {
            word |= (long) at(from + i) << Byte.SIZE * i;
        }
        return word;
    }

    @Override
    public int[] toArray(int from, int to, Work work) {
        int[] symbols = work.ints(to - from);
        try (Work.Scope scratch = work.scope()) {
            byte[] codes = lowBytes(from, to, scratch).bytes;
            Arrays.setAll(symbols, i -> codes[i]);
        }
        return symbols;
    }

    @Override
    public boolean repeats(int first, int second, int count) {
        int same = 0;
        while (same < count && at(first + same) == at(second + same)) {
            same++;
        }
        return same == count;
    }

    /** The four bases are taken to occur. */
    @Override
    public int[] distinct(Work work) {
        BitSet seen = new BitSet();
        "ACGT".chars().map(Dna::code).forEach(seen::set);
        for (Segment segment : segments) {
            IntStream.range(0, segment.runEnds.length).map(segment::code).forEach(seen::set);
            work.tick(5L * segment.runEnds.length);
        }
        return seen.stream().toArray();
    }
}

package io.nearmatch.core.text.sequence;

import io.nearmatch.core.Refusal;
import io.nearmatch.core.Work;
import io.nearmatch.core.text.SymbolBuffer;
import io.nearmatch.core.text.SymbolSource;
import io.nearmatch.core.text.Symbols;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Gathers one volume of {@link Sequences}. DNA is packed as it comes, so the peak is little above the result. */
final class VolumeBuilder {
    private static final int MOST_RESIDUES = Integer.MAX_VALUE - 64;

    private final Residues residues;
    private final VolumeSizes sizes;
    private final Sequences.Origin origin;
    private final Work work;
    private final SymbolBuffer names;
    private final BitSet uracils = new BitSet();
    private final List<PackedBases.Segment> segments = new ArrayList<>();

    /** The codes are packed when there are this many. */
    private int mostCodes;

    // The codes that follow the packed segments. The parser writes them in place.
    byte[] codes;
    int filled;

    private int[] starts = new int[0];
    private int[] nameStarts = new int[0];
    private int records;
    private int packed;

    /** The file has had this many residues before the volume. */
    VolumeBuilder(
            Residues residues, VolumeSizes sizes, Sequences.Origin origin, long before, long expected, Work work) {
        this.residues = residues;
        this.sizes = sizes;
        this.origin = origin;
        this.work = work;
        this.names = new SymbolBuffer(0, work);
        long unpacked = expected / 2 > sizes.unpacked() ? 0 : sizes.unpacked() - before;
        this.mostCodes = residues == Residues.DNA
                ? (int) Math.min(MOST_RESIDUES, Math.max(1, unpacked / sizes.segment()) * sizes.segment())
                : MOST_RESIDUES;
        this.codes = work.bytes(Math.max(0, Math.min(expected - before, Math.min(mostCodes, sizes.volume()))));
    }

    int length() {
        return packed + filled;
    }

    int records() {
        return records;
    }

    boolean isFull() {
        return length() >= sizes.volume() || names.length() + (long) Long.BYTES * records > sizes.mostBytesInNames();
    }

    /** Whether it should end here, inside a record. A short record is never cut. */
    boolean isOverlong() {
        return sizes.cutsRecords() && length() >= sizes.volume() && lastLength() >= sizes.segment();
    }

    /** The volume after this one. If that starts inside a record, it has the record's name too. */
    VolumeBuilder next(boolean inRecord, long before, long expected) {
        int whole = inRecord ? Math.max(0, records - 1) : records;
        Sequences.Origin start = new Sequences.Origin(origin.record() + whole, inRecord ? lastLength() : 0);
        VolumeBuilder next = new VolumeBuilder(residues, sizes, start, before, expected, work);
        if (whole < records) {
            next.startRecord();
            lastName().codePoints().forEach(next::addToName);
        }
        return next;
    }

    /** Call it when the codes are full. */
    void makeRoom() {
        if (length() > MOST_RESIDUES - sizes.segment()) {
            throw Refusal.tooExpensive((records == 0 ? "it" : "record " + quotedName())
                    + " is too long. Split it into records of at most a billion residues.");
        }
        if (filled < mostCodes) {
            codes = work.resize(codes, Math.min(mostCodes, filled + filled / 2L + Work.CHUNK));
            return;
        }
        pack();
        mostCodes = sizes.segment();
        if (codes.length > mostCodes) {
            codes = work.resize(codes, mostCodes);
        }
    }

    private void pack() {
        for (int from = 0; from < filled; from += sizes.segment()) {
            segments.add(new PackedBases.Segment(codes, from, Math.min(filled, from + sizes.segment()), work));
        }
        packed += filled;
        filled = 0;
    }

    /** Adds {@code [from, to)} to the last record. The uracils count from there. */
    void add(SymbolSource source, BitSet uracilsThere, int from, int to) {
        uracilsThere.stream().forEach(index -> markUracil(filled + index));
        for (int at = from, count; at < to; at += count) {
            if (filled == codes.length) {
                makeRoom();
            }
            count = Math.min(Work.CHUNK, Math.min(to - at, codes.length - filled));
            try (Work.Scope scratch = work.scope()) {
                SymbolSource.LowBytes piece = source.lowBytes(at, at + count, scratch);
                System.arraycopy(piece.bytes, at - piece.offset, codes, filled, count);
            }
            filled += count;
        }
    }

    /** The index is among the codes. */
    void markUracil(int index) {
        long before = uracils.size();
        uracils.set(length() - filled + index);
        work.reserve((uracils.size() - before) / Byte.SIZE);
    }

    void startRecord() {
        if (origin.record() + records == Integer.MAX_VALUE) {
            throw Refusal.tooExpensive("it has over two billion records. Split it.");
        }
        if (records == starts.length) {
            starts = work.resize(starts, 2L * records + 2);
            nameStarts = work.resize(nameStarts, starts.length);
        }
        starts[records] = length();
        nameStarts[records++] = names.length();
    }

    void addToName(int symbol) {
        names.add(symbol);
    }

    /** With what earlier volumes have of it. */
    long lastLength() {
        return records > 1 ? length() - starts[records - 1] : origin.offset() + length();
    }

    String quotedName() {
        return Refusal.quote(lastName());
    }

    private String lastName() {
        Symbols all = names.build();
        return all.substring(nameStarts[records - 1], all.length(), work);
    }

    Sequences build(boolean endsInRecord) {
        int length = length();
        SymbolSource all;
        if (segments.isEmpty()) {
            all = new Symbols(
                    length < codes.length - codes.length / 8 ? work.resize(codes, length) : codes, null, null, length);
        } else {
            pack();
            work.release(codes.length);
            all = new PackedBases(segments, sizes.segment(), length);
        }
        Sequences.Names named = null;
        if (records > 0) {
            nameStarts = work.resize(nameStarts, records + 1L);
            nameStarts[records] = names.length();
            named = new Sequences.Names(names.build(), nameStarts);
        }
        starts = work.resize(starts, Math.max(1, records) + 1L);
        starts[starts.length - 1] = length;
        return new Sequences(residues, all, starts, named, uracils, origin, endsInRecord);
    }
}

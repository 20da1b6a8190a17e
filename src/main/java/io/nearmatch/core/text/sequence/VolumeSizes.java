package io.nearmatch.core.text.sequence;

/**
 * How a long file of sequences is cut up. A volume holds whole records, and is searched by itself with {@code int}
 * positions. A segment is a fixed stretch of a volume, whatever its records.
 *
 * @param volume a volume is closed after the record that brings it to this many residues
 * @param unpacked DNA is held as {@link PackedBases} once the file has had this many
 */
public record VolumeSizes(int volume, int unpacked, int segment) {
    /** A little under a power of two, so that a segment's arrays with their headers just fill the collector's regions. */
    public static final int SEGMENT = 127 << 15;

    /** For a file that stays in memory. Bytes take five times the room of packed bases, and are quicker to scan. */
    public static VolumeSizes forCorpus(Residues residues) {
        return new VolumeSizes(residues == Residues.DNA ? 1 << 30 : 1 << 28, 24 * SEGMENT, SEGMENT);
    }

    /** For a file that is searched as it is read. A volume takes tens of megabytes, and half a byte a base if it is longer. */
    public static VolumeSizes forStream() {
        return new VolumeSizes(4 * SEGMENT, 0, SEGMENT);
    }

    /** Short reads have more bytes in their names and offsets than in their bases. */
    long mostBytesInNames() {
        return volume / 4;
    }
}

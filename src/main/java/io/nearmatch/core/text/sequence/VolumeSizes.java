package io.nearmatch.core.text.sequence;

/**
 * How a long file of sequences is cut up. A volume is searched by itself with {@code int} positions. A segment is a
 * fixed stretch of a volume, whatever its records.
 *
 * @param volume a volume is closed after the record that brings it to this many residues
 * @param unpacked DNA is held as {@link PackedBases} once the file has had this many
 * @param cutsRecords whether a volume may also be closed inside a long record
 */
public record VolumeSizes(int volume, int unpacked, int segment, boolean cutsRecords) {
    /** A little under a power of two, so that a segment's arrays with their headers just fill the collector's regions. */
    public static final int SEGMENT = 127 << 15;

    /** For a file that stays in memory. Bytes take five times the room of packed bases, and are quicker to scan. */
    public static VolumeSizes forCorpus(Residues residues) {
        return new VolumeSizes(residues == Residues.DNA ? 1 << 30 : 1 << 28, 24 * SEGMENT, SEGMENT, false);
    }

    /** For a file that is searched as it is read. A volume takes tens of megabytes. */
    public static VolumeSizes forStream(Residues residues, int patterns) {
        // The patterns are indexed anew for each volume, so many need a long one, which only packed bases afford.
        int segments = residues == Residues.DNA ? Math.max(4, Math.min(20, patterns / 400)) : 4;
        return new VolumeSizes(segments * SEGMENT, 0, SEGMENT, true);
    }

    /** Short reads have more bytes in their names and offsets than in their bases. */
    long mostBytesInNames() {
        return volume / 4;
    }
}

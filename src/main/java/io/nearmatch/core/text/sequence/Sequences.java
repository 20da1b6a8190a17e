package io.nearmatch.core.text.sequence;

import io.nearmatch.core.Work;
import io.nearmatch.core.text.SymbolSource;
import io.nearmatch.core.text.Symbols;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * The records of FASTA or FASTQ, or one volume of them (see {@link VolumeSizes}), as one run of {@link Residues} codes.
 * Bare residues are a single record with no name.
 */
public final class Sequences {
    /** End to end, since a million strings would take more room than their reads. */
    record Names(Symbols letters, int[] starts) {}

    /** Where a volume starts in its file: after so many records, and so many residues of the next. */
    record Origin(int record, long offset) {
        static final Origin START = new Origin(0, 0);
    }

    private final Residues residues;
    private final SymbolSource codes;
    private final int[] recordStarts;
    private final @Nullable Names names;
    private final BitSet uracils;
    private final Origin origin;
    private final boolean endsInRecord;

    Sequences(
            Residues residues,
            SymbolSource codes,
            int[] recordStarts,
            @Nullable Names names,
            BitSet uracils,
            Origin origin,
            boolean endsInRecord) {
        this.residues = residues;
        this.codes = codes;
        this.recordStarts = recordStarts;
        this.names = names;
        this.uracils = uracils;
        this.origin = origin;
        this.endsInRecord = endsInRecord;
    }

    /** Reads FASTA, FASTQ or bare residues, and refuses any other letter with its position. */
    public static Sequences parse(Symbols text, Residues residues, Work work) {
        return SequenceParser.whole(text, residues, false, work);
    }

    /** The same for a pattern, in which only dashes and white space are skipped. */
    public static Sequences parsePattern(Symbols text, Residues residues, Work work) {
        return SequenceParser.whole(text, residues, true, work);
    }

    public Residues residues() {
        return residues;
    }

    public SymbolSource codes() {
        return codes;
    }

    public int length() {
        return codes.length();
    }

    public int records() {
        return recordStarts.length - 1;
    }

    /** Where each record starts, and then where the last one ends. Do not write to it. */
    public int[] recordStarts() {
        return recordStarts;
    }

    public @Nullable String name(int record, Work work) {
        return names == null
                ? null
                : names.letters().substring(names.starts()[record], names.starts()[record + 1], work);
    }

    /** How many records the volumes before this one have. */
    public int firstRecord() {
        return origin.record();
    }

    /** A position's offset in its record, which may have begun in an earlier volume. */
    public long offsetIn(int record, int position) {
        return position - recordStarts[record] + (record == 0 ? origin.offset() : 0);
    }

    /** Whether its last record goes on in the next volume. */
    public boolean endsInRecord() {
        return endsInRecord;
    }

    /** A stretch of it as a volume. */
    public Sequences part(int from, int to, Work work) {
        if (to - from == length()) {
            return this;
        }
        VolumeBuilder part = builderAt(from, to - from, work);
        copy(from, to, part, work);
        return part.build(to == length() ? endsInRecord : recordStarts[recordAt(to)] < to);
    }

    /** One volume of this and the next, in which its last record goes on. */
    public Sequences followedBy(Sequences next, Work work) {
        VolumeBuilder both = builderAt(0, (long) length() + next.length(), work);
        copy(0, length(), both, work);
        next.copy(0, next.length(), both, work);
        return both.build(next.endsInRecord);
    }

    private VolumeBuilder builderAt(int from, long expected, Work work) {
        int record = recordAt(from);
        Origin start = new Origin(firstRecord() + record, offsetIn(record, from));
        return new VolumeBuilder(residues, VolumeSizes.forStream(residues, 1), start, 0, expected, work);
    }

    private void copy(int from, int to, VolumeBuilder into, Work work) {
        boolean goesOn = into.length() > 0;
        for (int record = recordAt(from), at = from; at < to; record++, goesOn = false) {
            String name = name(record, work);
            if (name != null && !goesOn) {
                into.startRecord();
                name.codePoints().forEach(into::addToName);
            }
            int end = Math.min(to, recordStarts[record + 1]);
            into.add(codes, uracils.get(at, end), at, end);
            at = end;
        }
    }

    private int recordAt(int position) {
        return recordAt(recordStarts, 0, records(), position);
    }

    /** Of the records {@code [low, high)}, the last that starts at the position or before it, and so is not empty. */
    public static int recordAt(int[] recordStarts, int low, int high, int position) {
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            if (recordStarts[middle] <= position) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** In capitals, with U where the text had it. */
    public String letters(int from, int to, Work work) {
        work.reserve(2L * (to - from));
        work.tick(2L * (to - from));
        StringBuilder letters = new StringBuilder(to - from);
        for (int i = from; i < to; i++) {
            letters.append(uracils.get(i) ? 'U' : residues.letter(codes.at(i)));
        }
        return letters.toString();
    }
}

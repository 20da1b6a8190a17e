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
    record Names(Symbols letters, int[] starts, int firstRecord) {}

    private final Residues residues;
    private final SymbolSource codes;
    private final int[] recordStarts;
    private final @Nullable Names names;
    private final BitSet uracils;

    Sequences(Residues residues, SymbolSource codes, int[] recordStarts, @Nullable Names names, BitSet uracils) {
        this.residues = residues;
        this.codes = codes;
        this.recordStarts = recordStarts;
        this.names = names;
        this.uracils = uracils;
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
        return names == null ? 0 : names.firstRecord();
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

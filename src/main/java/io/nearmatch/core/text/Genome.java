package io.nearmatch.core.text;

import io.nearmatch.core.Work;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** DNA records as one run of {@link Dna} codes. Bare bases are a single record with no name. */
public final class Genome {
    private final Symbols codes;
    private final int[] recordStarts;
    private final List<String> names;
    private final BitSet uracils;

    Genome(Symbols codes, int[] recordStarts, List<String> names, BitSet uracils) {
        this.codes = codes;
        this.recordStarts = recordStarts;
        this.names = names;
        this.uracils = uracils;
    }

    /** Reads FASTA or bare bases, and refuses any other letter with its position. */
    public static Genome parse(Symbols text, Work work) {
        return new FastaParser(text, work).parse();
    }

    public Symbols codes() {
        return codes;
    }

    /** Where each record starts, and then where the last one ends. Do not write to it. */
    public int[] recordStarts() {
        return recordStarts;
    }

    public @Nullable String name(int record) {
        return names.isEmpty() ? null : names.get(record);
    }

    /** In capitals, with U where the text had it. */
    public String bases(int from, int to, Work work) {
        work.reserve(2L * (to - from));
        work.tick(2L * (to - from));
        StringBuilder bases = new StringBuilder(to - from);
        for (int i = from; i < to; i++) {
            bases.append(uracils.get(i) ? 'U' : Dna.letter(codes.at(i)));
        }
        return bases.toString();
    }
}

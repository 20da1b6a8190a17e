package io.nearmatch.core.search.rank;

import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Costs;
import io.nearmatch.core.search.Haystack;
import io.nearmatch.core.search.Needle;
import io.nearmatch.core.search.scan.EditColumn;
import io.nearmatch.core.search.scan.MyersBlocks;
import io.nearmatch.core.search.scan.Verifiers;
import io.nearmatch.core.text.SymbolSource;
import io.nearmatch.core.text.Symbols;
import org.jspecify.annotations.Nullable;

/** The distances of a piece of a needle from all the stretches of text that start, or that end, at one position. */
public final class AnchoredTable {
    /** From this length on, bit-parallel repays its set-up. */
    private static final int LONG_PIECE = 32;

    public interface Stretches {
        /** Called by rising length, for the stretches within the needle's bound. */
        void accept(int length, long distance);
    }

    private final Haystack haystack;
    private final SymbolSource text;
    private final Needle needle;
    private final int from;
    private final int to;
    private final boolean backwards;
    private final Work work;
    private final @Nullable EditColumn column;

    public AnchoredTable(Haystack haystack, Needle needle, int from, int to, boolean backwards, Work work) {
        this.haystack = haystack;
        this.text = haystack.text();
        this.needle = needle;
        this.from = from;
        this.to = to;
        this.backwards = backwards;
        this.work = work;
        this.column = to - from >= LONG_PIECE && Verifiers.fitsBits(needle)
                ? null
                : new EditColumn(needle, from, to, backwards, work);
    }

    /** {@code room} is how much text there is on that side of the anchor. */
    public void run(int anchor, int room, Stretches stretches) {
        int longest =
                (int) Math.min(room, to - from + needle.bound() / needle.costs().cheapestDelete());
        if (column == null) {
            runInBits(anchor, longest, stretches);
            return;
        }
        column.restart(0);
        for (int length = 0; !column.isDead(); length++) {
            if (column.hasMatch()) {
                stretches.accept(length, column.distance());
            }
            if (length == longest) {
                return;
            }
            int at = backwards ? anchor - 1 - length : anchor + length;
            column.advance(text.at(at), priceOfDropping(haystack, at, needle.costs()), Costs.NEVER);
        }
    }

    /** A record's first symbol doubles nothing. The record is looked up only where that changes the price. */
    public static long priceOfDropping(Haystack haystack, int at, Costs costs) {
        SymbolSource text = haystack.text();
        int symbol = text.at(at);
        long alone = costs.delete(Costs.START, symbol);
        long inPlace = at == 0 ? alone : costs.delete(text.at(at - 1), symbol);
        return inPlace != alone && haystack.startOfRecordAt(at) == at ? alone : inPlace;
    }

    private void runInBits(int anchor, int longest, Stretches stretches) {
        if ((to - from) * Costs.UNIT <= needle.bound()) {
            stretches.accept(0, (to - from) * Costs.UNIT);
        }
        try (Work.Scope scratch = work.scope()) {
            int[] piece = scratch.ints(to - from);
            for (int j = 0; j < piece.length; j++) {
                piece[j] = needle.symbols()[backwards ? to - 1 - j : from + j];
            }
            int[] window = scratch.ints(longest);
            for (int i = 0; i < longest; i++) {
                window[i] = text.at(backwards ? anchor - 1 - i : anchor + i);
            }
            scratch.tick(2L * (longest + piece.length));
            new MyersBlocks(
                            Symbols.of(window, longest, scratch),
                            new Needle(piece, needle.costs(), needle.bound()),
                            stretches::accept,
                            scratch)
                    .scanAnchored(longest);
        }
    }
}

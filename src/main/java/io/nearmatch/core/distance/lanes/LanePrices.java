package io.nearmatch.core.distance.lanes;

import io.nearmatch.core.Work;
import io.nearmatch.core.cost.CostModel;
import io.nearmatch.core.cost.Costs;
import io.nearmatch.core.simd.weighted.WeightedKernel;
import io.nearmatch.core.text.SymbolNumbers;
import java.util.Arrays;
import java.util.Objects;

/**
 * A metric's prices as a lane holds them: in thousandths where ordinary gaps allow, or else in a coarser decimal unit.
 * A price that does not fit is lowered, so that distances become floors. Each substitution is looked up once.
 */
final class LanePrices {
    /** The id of what fills a lane beyond its text. */
    static final int PADDING = SymbolNumbers.ABSENT;

    /** Marks a deletion whose price, in the bits below, had to be lowered. */
    static final int LOWERED = 1 << Short.SIZE;

    private static final int VECTOR_LANES = WeightedKernel.BEST.lanes();
    private static final short UNKNOWN = Short.MIN_VALUE;

    /**
     * With no more ids than this, all of a symbol's prices are looked up at once, so that none needs a test later. That is
     * only done in thousandths, where it cannot round a price that is never needed.
     */
    private static final int SMALL_ALPHABET = 256;

    /** With thousands of symbols, the ones that come after this many prices are looked up each time. */
    private static final int MOST_KEPT = 1 << 22;

    /** Kim's gaps are dear only for a pattern of a few symbols. */
    private static final int ORDINARY_LENGTH = 64;

    /** No text has it, so its gaps are the ordinary ones. */
    private static final int ORDINARY_SYMBOL = 0xFFFF;

    /** In thousandths. */
    final int unit;

    final short swap;
    final short cheapestSubstitute;

    /** Substitutions and swaps cost the same for every length of pattern. */
    private final Costs costs;

    private final boolean swapRounded;
    private final Work work;
    private final SymbolNumbers numbers = new SymbolNumbers();
    private int[] symbols = new int[0];

    /** By the pattern's id, then the text's. */
    private short[][] substitutions = new short[0][];

    /** By the pattern's id, how many of its prices are known from the first on. */
    private int[] known = new int[0];

    private int[] deletions = new int[0];
    private Costs deletionsBy;

    private short[] allUnknown = new short[0];
    private int kept;
    private boolean rounded;

    LanePrices(CostModel model, Work work) {
        this.costs = model.forPattern(ORDINARY_LENGTH);
        this.deletionsBy = costs;
        this.work = work;
        long gap = Math.max(costs.insert(Costs.START, ORDINARY_SYMBOL), costs.delete(Costs.START, ORDINARY_SYMBOL));
        int fitting = 1;
        while (gap < Costs.NEVER && gap > (long) fitting * WeightedKernel.DEAREST_GAP && fitting < Costs.UNIT) {
            fitting *= 10;
        }
        this.unit = fitting;
        this.cheapestSubstitute = (short) Math.min(WeightedKernel.NO_SUBSTITUTION, costs.cheapestSubstitute() / unit);
        this.swap = lowered(costs.transpose(), WeightedKernel.NO_SWAP);
        this.swapRounded = rounded;
    }

    int id(int symbol) {
        int id = numbers.id(symbol);
        return id == SymbolNumbers.ABSENT ? add(symbol) : id;
    }

    private int add(int symbol) {
        int id = numbers.number(symbol, work);
        if (id >= symbols.length) {
            symbols = work.resize(symbols, Math.max(Long.SIZE, 2L * symbols.length));
            known = work.resize(known, symbols.length);
            work.reserve((long) Long.BYTES * (symbols.length - substitutions.length));
            substitutions = Arrays.copyOf(substitutions, symbols.length);
            allUnknown = extended(allUnknown);
        }
        symbols[id] = symbol;
        return id;
    }

    /** At twice an id, the price of deleting it, and next to that where it is doubled. Negative until first asked for. */
    int[] deletions(Costs by) {
        if (deletions.length < 2 * symbols.length || !by.hasSameGaps(deletionsBy)) {
            deletions = deletions.length < 2 * symbols.length ? work.resize(deletions, 2L * symbols.length) : deletions;
            Arrays.fill(deletions, -1);
            work.tick(deletions.length / 8);
            deletionsBy = by;
        }
        return deletions;
    }

    /** Fills in one of the latest {@link #deletions}. */
    int deletion(int id, boolean doubled) {
        long price = deletionsBy.delete(doubled ? symbols[id] : Costs.START, symbols[id]);
        int held = gap(price) | ((long) gap(price) * unit == price ? 0 : LOWERED);
        deletions[2 * id + (doubled ? 1 : 0)] = held;
        return held;
    }

    /** A number above every id so far. */
    int ids() {
        return symbols.length;
    }

    /** The caller sees from its sums whether any gap was lowered. */
    short gap(long price) {
        return (short) Math.min(WeightedKernel.DEAREST_GAP, unit == 1 ? price : price / unit);
    }

    /** Whether a substitution or swap that could matter has been lowered so far. */
    boolean isRounded() {
        return rounded;
    }

    /** After this, {@link #isRounded} does not depend on what came before, which differs from worker to worker. */
    void forgetIfRounded() {
        if (rounded && !swapRounded) {
            Arrays.stream(substitutions)
                    .filter(Objects::nonNull)
                    .forEach(row -> Arrays.fill(row, 1, row.length, UNKNOWN));
            work.tick(kept / 8);
            rounded = false;
        }
    }

    /** Writes the price of turning each of the texts' ids {@code [from, to)} into the pattern's, a stride apart. */
    void substitute(int[] textIds, int from, int to, int patternId, short[] prices, int start, int stride) {
        assert stride == 1 || stride == VECTOR_LANES;
        short[] row = row(patternId);
        int ids = numbers.size();
        if (unit > 1 || ids > SMALL_ALPHABET) {
            for (int i = from, at = start; i < to; i++, at += stride) {
                prices[at] = lookUp(row, textIds[i], patternId);
            }
        } else {
            for (; known[patternId] < ids; known[patternId]++) {
                lookUp(row, known[patternId], patternId);
            }
            // C2 drops the checks of the range only where the stride is a constant.
            if (stride == VECTOR_LANES) {
                gather(row, textIds, from, to, prices, start - from * VECTOR_LANES, VECTOR_LANES);
            } else {
                gather(row, textIds, from, to, prices, start - from, 1);
            }
        }
        work.tick(5 + (to - from) / 2);
    }

    /** The mask changes no id, but spares a check of each. */
    private static void gather(short[] row, int[] textIds, int from, int to, short[] prices, int origin, int stride) {
        for (int i = from; i < to; i++) {
            prices[origin + i * stride] = row[textIds[i] & row.length - 1];
        }
    }

    private short lookUp(short[] row, int textId, int patternId) {
        return row[textId] != UNKNOWN ? row[textId] : price(row, textId, patternId);
    }

    @SuppressWarnings("ReferenceEquality")
    private short price(short[] row, int textId, int patternId) {
        work.tick(15);
        short price = textId == patternId && costs.hasSwaps()
                ? WeightedKernel.MATCH
                : lowered(costs.substitute(symbols[textId], symbols[patternId]), WeightedKernel.NO_SUBSTITUTION);
        if (row != allUnknown) {
            row[textId] = price;
        }
        return price;
    }

    private short[] row(int patternId) {
        short[] row = substitutions[patternId];
        if (row != null && row.length >= numbers.size()) {
            return row;
        }
        if (kept > MOST_KEPT) {
            return allUnknown;
        }
        kept += symbols.length - (row == null ? 0 : row.length);
        substitutions[patternId] = extended(row == null ? new short[0] : row);
        return substitutions[patternId];
    }

    private short[] extended(short[] row) {
        short[] longer = work.resize(row, symbols.length);
        Arrays.fill(longer, row.length, longer.length, UNKNOWN);
        longer[PADDING] = WeightedKernel.NO_SUBSTITUTION;
        work.tick(longer.length / 8);
        return longer;
    }

    /** An edit at the price of {@code useless} or more is never needed. */
    private short lowered(long price, short useless) {
        if (price >= (long) useless * unit) {
            return useless;
        }
        rounded |= price % unit != 0;
        return (short) (price / unit);
    }
}

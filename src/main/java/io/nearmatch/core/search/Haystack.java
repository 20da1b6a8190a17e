package io.nearmatch.core.search;

import io.nearmatch.core.LongList;
import io.nearmatch.core.Parallel;
import io.nearmatch.core.Work;
import io.nearmatch.core.simd.slice.SliceKernel;
import io.nearmatch.core.simd.slice.StripedText;
import io.nearmatch.core.text.SymbolSource;
import io.nearmatch.core.text.Symbols;
import io.nearmatch.core.text.sequence.PackedBases;
import io.nearmatch.core.text.sequence.Sequences;
import io.nearmatch.core.text.sequence.VolumeSizes;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * The symbols to search, in records that no match may cross, and what engines derive from them alone.
 *
 * <p>Derived forms are built on first use and charged to that job. A corpus calls {@link #index} before it is shared.
 *
 * <p>A long text is striped, and shared out among workers, in segments. They take no heed of records, and positions run
 * on through them.
 */
public final class Haystack {
    private static final int SAMPLES = 2048;
    private static final int BLOCK_BITS = 10;

    /** Reports the matches that start at or after {@code from} and end in {@code [firstEnd, to]}, by end. */
    public interface Scanner {
        void scan(int from, int firstEnd, int to);
    }

    private final SymbolSource text;
    private final int[] recordStarts;
    private final boolean dna;
    private final int segmentLength;
    private final AtomicReferenceArray<@Nullable StripedText> stripes;
    private @Nullable Work owner;

    /** The record at the start of each block of positions. Among a million reads it spares most cache misses. */
    private int @Nullable [] recordOfBlock;

    private volatile boolean indexed;
    private volatile @Nullable SymbolClasses symbolClasses;
    private volatile double @Nullable [] byteShares;
    private volatile int @Nullable [] distinctSymbols;

    public Haystack(Symbols symbols) {
        this(symbols, new int[] {0, symbols.length()}, false);
    }

    /** For a text that does not last as long as its job: its stripes are charged to this scope. */
    public Haystack(Symbols symbols, int[] recordStarts, Work owner) {
        this(symbols, recordStarts, false);
        this.owner = owner;
    }

    Haystack(SymbolSource text, int[] recordStarts, boolean dna) {
        this(text, recordStarts, dna, text instanceof PackedBases bases ? bases.segmentLength() : VolumeSizes.SEGMENT);
    }

    Haystack(SymbolSource text, int[] recordStarts, boolean dna, int segmentLength) {
        this.dna = dna;
        this.text = text;
        this.recordStarts = recordStarts;
        this.segmentLength = segmentLength;
        this.stripes = new AtomicReferenceArray<>(Math.max(1, -Math.floorDiv(-text.length(), segmentLength)));
    }

    /** Other symbols of the same kind, or the same ones in other records. Nothing that is derived is shared. */
    public Haystack like(SymbolSource symbols, int[] starts) {
        return new Haystack(symbols, starts, dna);
    }

    /** A stretch of one record. On a circle it runs on past the record's end into its start. */
    public int[] stretch(int from, int to, Work work) {
        int record = recordAt(from);
        int inside = Math.min(to, recordStart(record + 1)) - from;
        int[] symbols = text.toArray(from, from + inside, work);
        if (inside == to - from) {
            return symbols;
        }
        int[] around = work.resize(symbols, to - from);
        for (int i = inside; i < around.length; i++) {
            around[i] = text.at(recordStart(record) + i - inside);
        }
        return around;
    }

    public SymbolSource text() {
        return text;
    }

    /** For prose, which is never packed. */
    public Symbols symbols() {
        return (Symbols) text;
    }

    public int length() {
        return text.length();
    }

    public void index(Work work) {
        stripe(work);
        distinctSymbols(work);
        if (records() > 1) {
            int[] firstRecords = work.ints((length() >> BLOCK_BITS) + 2L);
            for (int block = 0; block < firstRecords.length; block++) {
                firstRecords[block] = recordAt((int) Math.min(length(), (long) block << BLOCK_BITS));
                work.tick(50);
            }
            recordOfBlock = firstRecords;
        }
        indexed = true;
    }

    public boolean isDna() {
        return dna;
    }

    public boolean isPacked() {
        return text instanceof PackedBases;
    }

    /** Estimates ask this, and not whether there are stripes, which would depend on what other workers have done. */
    public boolean isIndexed() {
        return indexed;
    }

    /** Other sizes of parts follow from it, so that a test can shrink them all. */
    public int segmentLength() {
        return segmentLength;
    }

    public int segments() {
        return stripes.length();
    }

    /** For the segment after the last, the length. */
    public int segmentStart(int segment) {
        return (int) Math.min(length(), (long) segment * segmentLength);
    }

    /** Makes the stripes that are missing. A paused job must hold no lock, so two workers may both make a segment's. */
    public void stripe(Work work) {
        Parallel.run(indexed ? 0 : segments(), owner == null ? work.job() : owner, own -> own, (own, segment) -> {
            if (stripes.get(segment) == null) {
                StripedText made = stripesOf(segment, own);
                if (!stripes.compareAndSet(segment, null, made)) {
                    own.release(made.bytes());
                }
            }
        });
    }

    private StripedText stripesOf(int segment, Work work) {
        int from = segmentStart(segment);
        int to = segmentStart(segment + 1);
        return text instanceof PackedBases bases
                ? StripedText.ofBitPairs(bases.bits(segment), to - from, SliceKernel.BEST, work)
                : StripedText.ofBytes(symbols().lowBytes(), from, to, SliceKernel.BEST, work);
    }

    /** Call {@link #stripe} first. Those of packed bases hold {@code Dna.firstBase}s. */
    public StripedText stripes(int segment) {
        return Objects.requireNonNull(stripes.get(segment));
    }

    /** Roughly what share of the text each low byte has. It steers filters, and never changes an answer. */
    public double[] byteShares() {
        double[] shares = byteShares;
        if (shares == null) {
            shares = new double[256];
            int samples = Math.min(length(), Math.min(SAMPLES, 64 + length() / 64));
            for (int i = 0; i < samples; i++) {
                // Steps of the golden ratio do not fall in with any period of the text.
                long fraction = i * 0x9E3779B9L & 0xFFFFFFFFL;
                shares[text.at((int) (fraction * length() >>> Integer.SIZE)) & 0xFF] += 1.0 / samples;
            }
            byteShares = shares;
        }
        return shares;
    }

    public SymbolClasses symbolClasses() {
        SymbolClasses known = symbolClasses;
        if (known == null) {
            known = new SymbolClasses(byteShares(), dna);
            symbolClasses = known;
        }
        return known;
    }

    public int[] distinctSymbols(Work work) {
        int[] known = distinctSymbols;
        if (known == null) {
            known = text.distinct(work.job());
            distinctSymbols = known;
        }
        return known;
    }

    public int records() {
        return recordStarts.length - 1;
    }

    /** The record that holds this position. */
    public int recordAt(int position) {
        int[] blocks = recordOfBlock;
        int low = blocks == null ? 0 : blocks[position >> BLOCK_BITS];
        int high = blocks == null ? records() : blocks[(position >> BLOCK_BITS) + 1] + 1;
        return Sequences.recordAt(recordStarts, low, high, position);
    }

    /** For the record after the last, the length. */
    public int recordStart(int record) {
        return recordStarts[record];
    }

    /** Where the record that holds this position starts. */
    public int startOfRecordAt(int position) {
        return recordStarts[recordAt(position)];
    }

    /** Scans a packed range of ends record by record, from far enough back for the longest match. */
    public void scanEnds(long ends, int longestMatch, Scanner scanner, Work work) {
        int lastEnd = LongList.minor(ends);
        for (int firstEnd = LongList.major(ends); firstEnd <= lastEnd; ) {
            int record = recordAt(firstEnd - 1);
            int to = Math.min(lastEnd, recordStarts[record + 1]);
            scanner.scan(Math.max(recordStarts[record], firstEnd - longestMatch), firstEnd, to);
            firstEnd = to + 1;
            work.tick(50);
        }
    }
}

package io.nearmatch.core.list;

import io.nearmatch.core.Parallel;
import io.nearmatch.core.Refusal;
import io.nearmatch.core.Views;
import io.nearmatch.core.Work;
import io.nearmatch.core.simd.entry.EntryKernel;
import io.nearmatch.core.text.SymbolBuffer;
import io.nearmatch.core.text.Symbols;
import io.nearmatch.core.text.fold.Folding;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Entries as given, and folded end to end. Its indexes are built on first use, so whoever shares it between threads
 * builds those that they need beforehand: a corpus calls {@link #index}.
 */
public final class Dictionary {
    private static final int SYMBOLS_PER_PART = 1 << 17;

    public record Tries(Trie forwards, Trie backwards) {}

    private interface EntryFolding {
        int[] fold(int index, Work scratch);
    }

    private final List<? extends @Nullable String> entries;
    private final @Nullable Frequencies counts;
    private final @Nullable List<String> ids;
    private final Symbols symbols;
    private final int[] starts;
    private final long[] signatures;
    private final double lengthSpread;
    private final int longest;
    private @Nullable Trie forwardTrie;
    private @Nullable Tries tries;
    private @Nullable SlicedEntries sliced;
    private @Nullable GramBitmaps grams;

    public Dictionary(List<? extends @Nullable String> entries, Folding folding, Work work) {
        this(entries, null, null, folding, work);
    }

    /** Counts and ids, where there are any, go with the entries one for one. They are shared, not copied. */
    public Dictionary(
            List<? extends @Nullable String> entries,
            long @Nullable [] counts,
            @Nullable List<String> ids,
            Folding folding,
            Work work) {
        this(entries, counts, ids, (index, scratch) -> folding.fold(orEmpty(entries.get(index)), scratch), work);
    }

    private Dictionary(
            List<? extends @Nullable String> entries,
            long @Nullable [] counts,
            @Nullable List<String> ids,
            EntryFolding folder,
            Work work) {
        this.entries = entries;
        this.counts = counts == null ? null : new Frequencies(counts, work);
        this.ids = ids;
        this.starts = work.ints(entries.size() + 1L);
        this.signatures = work.longs(entries.size());
        try (Work.Scope scratch = work.scope()) {
            int partSize = partSize(
                    size(),
                    IntStream.range(0, size()).mapToLong(i -> entry(i).length()).sum());
            List<Symbols> parts = Parallel.map(
                    (size() + partSize - 1) / partSize,
                    scratch,
                    (own, part) -> fold(folder, part * partSize, Math.min(size(), (part + 1) * partSize), own));
            this.symbols = Symbols.join(parts, work);
        }
        for (int i = 0; i < size(); i++) {
            starts[i + 1] += starts[i];
        }
        this.longest = IntStream.range(0, size()).map(this::length).max().orElse(0);
        double deviations = 0;
        for (int i = 0; i < size(); i++) {
            deviations += Math.abs(length(i) - (double) totalLength() / size());
        }
        this.lengthSpread = deviations / Math.max(1, size());
    }

    private static int partSize(int entries, long symbols) {
        return (int) Math.max(1, SYMBOLS_PER_PART / (1 + symbols / Math.max(1, entries)));
    }

    /** How many entries make one of the parts that workers take. */
    public int partSize() {
        return partSize(size(), totalLength());
    }

    /** Leaves each entry's length where its end will be. */
    private Symbols fold(EntryFolding folder, int from, int to, Work work) {
        SymbolBuffer buffer = new SymbolBuffer(
                IntStream.range(from, to).map(i -> entry(i).length()).sum(), work);
        for (int i = from; i < to; i++) {
            try (Work.Scope scratch = work.scope()) {
                int[] folded = folder.fold(i, scratch);
                buffer.addAll(folded, folded.length);
                signatures[i] = signature(folded);
                starts[i + 1] = folded.length;
                work.tick(30L + folded.length);
            } catch (Refusal refusal) {
                throw refusal.at("candidates[" + i + "]");
            }
        }
        return buffer.build();
    }

    /** These entries in this order, as a job's own dictionary with no counts or ids. */
    public Dictionary select(int[] indexes, Work work) {
        List<String> chosen = Views.of(indexes.length, place -> entry(indexes[place]));
        return new Dictionary(chosen, null, null, (place, scratch) -> symbols(indexes[place], scratch), work);
    }

    private static String orEmpty(@Nullable String entry) {
        return entry == null ? "" : entry;
    }

    /** A bit for each symbol that occurs, modulo 64. */
    public static long signature(int[] symbols) {
        long signature = 0;
        for (int symbol : symbols) {
            signature |= 1L << symbol;
        }
        return signature;
    }

    public int size() {
        return entries.size();
    }

    public void index(Work work) {
        tries(work);
        sliced(work).sliceAll(work);
        grams(work);
    }

    public boolean hasGrams() {
        return grams != null;
    }

    public GramBitmaps grams(Work work) {
        if (grams == null) {
            grams = new GramBitmaps(this, work.job());
        }
        return grams;
    }

    public boolean hasForwardTrie() {
        return forwardTrie != null;
    }

    public Trie forwardTrie(Work work) {
        if (forwardTrie == null) {
            forwardTrie = new Trie(this, false, work.job());
        }
        return forwardTrie;
    }

    public boolean hasTries() {
        return tries != null;
    }

    public Tries tries(Work work) {
        if (tries == null) {
            List<Trie> both = Parallel.map(
                    2, work.job(), (own, part) -> part == 0 ? new Trie(this, true, own) : forwardTrie(own));
            tries = new Tries(both.get(1), both.get(0));
        }
        return tries;
    }

    public boolean isSliced() {
        return sliced != null;
    }

    public SlicedEntries sliced(Work work) {
        if (sliced == null) {
            sliced = new SlicedEntries(this, EntryKernel.BEST, work.job());
        }
        return sliced;
    }

    /** A missing entry reads as an empty one. */
    public String entry(int index) {
        return orEmpty(entries.get(index));
    }

    /** A missing entry keeps its index and matches nothing. */
    public boolean isMissing(int index) {
        return length(index) == 0 && entries.get(index) == null;
    }

    public @Nullable Frequencies counts() {
        return counts;
    }

    /** Null if the list has no counts. */
    public @Nullable Long count(int index) {
        return counts == null ? null : counts.of(index);
    }

    /** Null if the list has no ids. */
    public @Nullable String id(int index) {
        return ids == null ? null : ids.get(index);
    }

    /** How far an entry's length is from the mean, on average. */
    public double lengthSpread() {
        return lengthSpread;
    }

    public int totalLength() {
        return symbols.length();
    }

    public int longest() {
        return longest;
    }

    /** All the folded entries, end to end. */
    public Symbols symbols() {
        return symbols;
    }

    /** Where an entry lies among {@link #symbols()}. The index may be one past the last. */
    public int start(int index) {
        return starts[index];
    }

    public int length(int index) {
        return starts[index + 1] - starts[index];
    }

    public int symbolAt(int index, int position) {
        return symbols.at(starts[index] + position);
    }

    public long signatureOf(int index) {
        return signatures[index];
    }

    public int[] symbols(int index, Work work) {
        return symbols.toArray(starts[index], starts[index + 1], work);
    }
}

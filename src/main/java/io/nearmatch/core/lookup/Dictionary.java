package io.nearmatch.core.lookup;

import io.nearmatch.core.Refusal;
import io.nearmatch.core.Work;
import io.nearmatch.core.simd.EntryKernel;
import io.nearmatch.core.text.Folding;
import io.nearmatch.core.text.SymbolBuffer;
import io.nearmatch.core.text.Symbols;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Entries as given, and folded end to end. A corpus calls {@link #index} before it is shared between jobs. */
public final class Dictionary {
    record Tries(Trie forwards, Trie backwards) {}

    private final List<? extends @Nullable String> entries;
    private final long @Nullable [] counts;
    private final @Nullable List<String> ids;
    private final Symbols symbols;
    private final int[] starts;
    private final long[] signatures;
    private final double lengthSpread;
    private @Nullable Trie forwardTrie;
    private @Nullable Tries tries;
    private @Nullable SlicedEntries sliced;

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
        this.entries = entries;
        this.counts = counts;
        this.ids = ids;
        this.starts = work.ints(entries.size() + 1L);
        this.signatures = work.longs(entries.size());
        SymbolBuffer buffer = new SymbolBuffer(
                IntStream.range(0, size()).map(i -> entry(i).length()).sum(), work);
        for (int i = 0; i < entries.size(); i++) {
            try (Work.Scope scratch = work.scope()) {
                int[] folded = folding.fold(entry(i), scratch);
                buffer.addAll(folded, folded.length);
                signatures[i] = signature(folded);
                work.tick(30L + folded.length);
            } catch (Refusal refusal) {
                throw refusal.at("candidates[" + i + "]");
            }
            starts[i + 1] = buffer.length();
        }
        this.symbols = buffer.build();
        double deviations = 0;
        for (int i = 0; i < size(); i++) {
            deviations += Math.abs(length(i) - (double) totalLength() / size());
        }
        this.lengthSpread = deviations / Math.max(1, size());
    }

    /** A bit for each symbol that occurs, modulo 64. */
    static long signature(int[] symbols) {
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

    boolean hasTries() {
        return tries != null;
    }

    Tries tries(Work work) {
        if (tries == null) {
            tries = new Tries(forwardTrie(work), new Trie(this, true, work.job()));
        }
        return tries;
    }

    boolean isSliced() {
        return sliced != null;
    }

    SlicedEntries sliced(Work work) {
        if (sliced == null) {
            sliced = new SlicedEntries(this, EntryKernel.BEST, work.job());
        }
        return sliced;
    }

    int[] distinctSymbols(Work work) {
        return symbols.distinct(work);
    }

    /** A missing entry reads as an empty one. */
    public String entry(int index) {
        String entry = entries.get(index);
        return entry == null ? "" : entry;
    }

    /** Null if the list has no counts. */
    public @Nullable Long count(int index) {
        return counts == null ? null : counts[index];
    }

    /** Null if the list has no ids. */
    public @Nullable String id(int index) {
        return ids == null ? null : ids.get(index);
    }

    /** How far an entry's length is from the mean, on average. */
    double lengthSpread() {
        return lengthSpread;
    }

    public int totalLength() {
        return symbols.length();
    }

    public int length(int index) {
        return starts[index + 1] - starts[index];
    }

    public int symbolAt(int index, int position) {
        return symbols.at(starts[index] + position);
    }

    long signatureOf(int index) {
        return signatures[index];
    }

    int[] symbols(int index, Work work) {
        return symbols.toArray(starts[index], starts[index + 1], work);
    }
}

package io.nearmatch.core.lookup;

import io.nearmatch.core.Refusal;
import io.nearmatch.core.Work;
import io.nearmatch.core.text.Folding;
import io.nearmatch.core.text.SymbolBuffer;
import io.nearmatch.core.text.Symbols;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Entries as given, and folded end to end. A corpus calls {@link #index} before it is shared between jobs. */
public final class Dictionary {
    record Tries(Trie forwards, Trie backwards) {}

    private final List<String> entries;
    private final Symbols symbols;
    private final int[] starts;
    private final long[] signatures;
    private @Nullable Tries tries;

    public Dictionary(List<String> entries, Folding folding, Work work) {
        this.entries = entries;
        this.starts = work.ints(entries.size() + 1L);
        this.signatures = work.longs(entries.size());
        SymbolBuffer buffer =
                new SymbolBuffer(entries.stream().mapToInt(String::length).sum(), work);
        for (int i = 0; i < entries.size(); i++) {
            int[] folded;
            try {
                folded = folding.fold(entries.get(i), work);
            } catch (Refusal refusal) {
                throw refusal.at("candidates[" + i + "]");
            }
            for (int symbol : folded) {
                buffer.add(symbol);
                work.tick(2);
            }
            work.release((long) Integer.BYTES * folded.length);
            work.tick(30);
            signatures[i] = signature(folded);
            starts[i + 1] = buffer.length();
        }
        this.symbols = buffer.build();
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
    }

    boolean isIndexed() {
        return tries != null;
    }

    Tries tries(Work work) {
        if (tries == null) {
            tries = new Tries(new Trie(this, false, work), new Trie(this, true, work));
        }
        return tries;
    }

    String entry(int index) {
        return entries.get(index);
    }

    int totalLength() {
        return symbols.length();
    }

    int length(int index) {
        return starts[index + 1] - starts[index];
    }

    int symbolAt(int index, int position) {
        return symbols.at(starts[index] + position);
    }

    long signatureOf(int index) {
        return signatures[index];
    }

    int[] symbols(int index, Work work) {
        return symbols.toArray(starts[index], starts[index + 1], work);
    }
}

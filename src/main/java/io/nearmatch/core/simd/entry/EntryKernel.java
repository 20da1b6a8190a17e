package io.nearmatch.core.simd.entry;

import io.nearmatch.core.simd.VectorSupport;

/**
 * Bit-sliced edit tables of many entries against one pattern: each bit of a word is another entry.
 *
 * <p>A column is {@link #words()} words, and every offset and length counts words. {@code rowPh} and {@code rowMh} hold
 * the steps along the latest row. A row is filled only in {@code [from, to)}; cells outside are reached by gaps alone.
 */
public interface EntryKernel {
    EntryKernel SCALAR = new ScalarEntryKernel();
    EntryKernel BEST = VectorSupport.enabled() ? VectorEntryKernel.create() : SCALAR;

    /** Where a row's symbol matches: the bits that are set in all three planes that start at these offsets. */
    final class Matches {
        long[] planes = new long[0];
        int first;
        int second;
        int third;

        public void pointAt(long[] planes, int first, int second, int third) {
            this.planes = planes;
            this.first = first;
            this.second = second;
            this.third = third;
        }
    }

    int words();

    /** Adds the matching bits to {@code union}. */
    void include(Matches matches, long[] union, int from, int to);

    /** Myers's recurrence (1999). */
    void levenshteinRow(Matches matches, long[] rowPh, long[] rowMh, int from, int to);

    /** Hyyrö's (2003). {@code halfSwaps} marks where the row above began a swap, and then where this one does. */
    void osaRow(Matches matches, long[] rowPh, long[] rowMh, long[] halfSwaps, int from, int to);

    /** The longest common subsequence, in which every step rises or falls. */
    void indelRow(Matches matches, long[] rowPh, long[] rowMh, int from, int to);

    /**
     * Starts a count of the rises and of the columns that do not fall, among the bits of the plane at {@code inside}.
     * The count's lowest bit goes to the start of {@code sums}, and each column's carry to {@code rowPh}.
     */
    void addSteps(long[] rowPh, long[] rowMh, long[] planes, int inside, int length, long[] sums);

    /** The count's next bit, from an even number of columns of carries. Half as many are left. */
    void addCarries(long[] carries, int length, long[] sums, int at);

    /** Runs one bit of a counter along the steps, from {@code start}, and leaves its carries and borrows in their place. */
    void halveSteps(long[] rises, long[] falls, int length, long start);
}

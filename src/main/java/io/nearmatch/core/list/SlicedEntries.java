package io.nearmatch.core.list;

import io.nearmatch.core.Parallel;
import io.nearmatch.core.Work;
import io.nearmatch.core.simd.entry.EntryKernel;
import io.nearmatch.core.text.SymbolNumbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A dictionary's entries in groups of like length, each group stored as bit planes with an entry in each bit.
 *
 * <p>A symbol is numbered with three digits, and each value of each digit has a plane. Three planes therefore tell
 * exactly where a symbol is, in any script, and an alphabet of σ symbols takes 3·∛σ bits a character.
 */
public final class SlicedEntries {
    /** Longer entries are compared one by one, which keeps a half-empty group's planes to a few megabytes. */
    private static final int LONGEST_SLICED = 2048;

    // From the benchmark's auto grid: fewer entries than these are quicker one by one. Long ones have bit vectors of
    // their own.
    private static final int FEWEST_SHORT_SLICED = 12;
    private static final int FEWEST_LONG_SLICED = 48;

    private static final int TOLERATED_PADDING = 16;
    private static final int BYTES_PER_GROUP = 64;

    /** The entries {@code [from, to)} in order of length. */
    public static final class Group {
        public final int from;
        public final int to;
        public final int shortest;
        public final int longest;
        private long @Nullable [] planes;

        Group(int from, int to, int shortest, int longest) {
            this.from = from;
            this.to = to;
            this.shortest = shortest;
            this.longest = longest;
        }

        public boolean isSliced() {
            int fewest = longest < EntryComparer.LONG_PATTERN ? FEWEST_SHORT_SLICED : FEWEST_LONG_SLICED;
            return to - from >= fewest && longest > 0 && longest < Integer.MAX_VALUE;
        }
    }

    public final EntryKernel kernel;
    private final Dictionary dictionary;
    private final int[] symbols;
    private final SymbolNumbers alphabet;
    private final int longestSliced;
    private final int base;
    private final int[] digitPlanes;
    private final int[] byLength;
    private final List<Group> groups = new ArrayList<>();

    public SlicedEntries(Dictionary dictionary, EntryKernel kernel, Work work) {
        this(dictionary, kernel, LONGEST_SLICED, work);
    }

    /** For a job that reads each group often enough to be worth the planes of longer entries, up to 65,536 symbols. */
    public SlicedEntries(Dictionary dictionary, EntryKernel kernel, int longestSliced, Work work) {
        this.longestSliced = longestSliced;
        this.kernel = kernel;
        this.dictionary = dictionary;
        this.symbols = dictionary.symbols().distinct(work);
        this.alphabet = new SymbolNumbers(symbols, 0, symbols.length, work);
        this.base = Math.max(2, (int) Math.ceil(Math.cbrt(symbols.length)));
        this.digitPlanes = work.ints(3L * alphabet.size());
        // Two values of one digit have no bit in common, which suits a symbol that no entry has.
        digitPlanes[3 * SymbolNumbers.ABSENT + 1] = 1;
        for (int number = 0; number < symbols.length; number++) {
            int at = 3 * alphabet.id(symbols[number]);
            digitPlanes[at] = number % base;
            digitPlanes[at + 1] = base + number / base % base;
            digitPlanes[at + 2] = 2 * base + number / base / base;
        }
        this.byLength = sortedByLength(work);
        formGroups(work);
    }

    private int[] sortedByLength(Work work) {
        int[] sorted = work.ints(dictionary.size());
        int[] next = new int[Math.min(longestSliced, dictionary.totalLength()) + 3];
        for (int entry = 0; entry < sorted.length; entry++) {
            next[Math.min(longestSliced + 1, dictionary.length(entry)) + 1]++;
        }
        for (int length = 1; length < next.length; length++) {
            next[length] += next[length - 1];
        }
        for (int entry = 0; entry < sorted.length; entry++) {
            sorted[next[Math.min(longestSliced + 1, dictionary.length(entry))]++] = entry;
            work.tick(5);
        }
        return sorted;
    }

    private void formGroups(Work work) {
        for (int from = 0, to = 0; from < byLength.length; from = to) {
            int shortest = lengthAt(from);
            if (shortest > longestSliced) {
                groups.add(new Group(from, byLength.length, longestSliced + 1, Integer.MAX_VALUE));
                return;
            }
            int longest = Math.min(longestSliced, 2 * shortest + TOLERATED_PADDING);
            int full = Math.min(byLength.length, from + Long.SIZE * kernel.words());
            while (to < full && lengthAt(to) <= longest) {
                to++;
            }
            work.reserve(BYTES_PER_GROUP);
            work.tick(2L * (to - from));
            groups.add(new Group(from, to, shortest, lengthAt(to - 1)));
        }
    }

    private int lengthAt(int place) {
        return dictionary.length(byLength[place]);
    }

    /** From the shortest entries to the longest. */
    public List<Group> groups() {
        return groups;
    }

    public int entry(Group group, int lane) {
        return byLength[group.from + lane];
    }

    /** The symbols that occur in any entry. */
    public int[] symbols() {
        return symbols;
    }

    public int id(int symbol) {
        return alphabet.id(symbol);
    }

    /** The length of one of the group's planes. */
    public int stride(Group group) {
        return group.longest * kernel.words();
    }

    public void select(long[] planes, int stride, int id, EntryKernel.Matches matches) {
        matches.pointAt(
                planes,
                digitPlanes[3 * id] * stride,
                digitPlanes[3 * id + 1] * stride,
                digitPlanes[3 * id + 2] * stride);
    }

    /** The last plane, which marks the columns that lie inside each entry. */
    public int insidePlane() {
        return 2 * base + Math.max(0, symbols.length - 1) / base / base + 1;
    }

    /** After this nothing changes, so that threads can share it. */
    public void sliceAll(Work work) {
        List<Group> missing = groups.stream()
                .filter(group -> group.isSliced() && group.planes == null)
                .toList();
        Parallel.run(missing.size(), work.job(), own -> own, (own, part) -> planes(missing.get(part), own));
    }

    /** The layout is plane, column, word. A tight bound reaches few groups, so each is sliced when first needed. */
    public long[] planes(Group group, Work work) {
        long[] planes = group.planes;
        if (planes == null) {
            planes = work.job().longs((insidePlane() + 1L) * stride(group));
            try (Work.Scope scratch = work.scope()) {
                long[] block = scratch.longs((insidePlane() + 1L) * group.longest);
                for (int word = 0; word * Long.SIZE < group.to - group.from; word++) {
                    sliceWord(group, word, block, scratch);
                    scatter(block, word, planes);
                }
            }
            group.planes = planes;
        }
        return planes;
    }

    /** A column's planes lie together in the block, which stays in the first-level cache. */
    private void sliceWord(Group group, int word, long[] block, Work work) {
        int count = insidePlane() + 1;
        Arrays.fill(block, 0);
        for (int lane = word * Long.SIZE; lane < Math.min(group.to - group.from, (word + 1) * Long.SIZE); lane++) {
            int entry = entry(group, lane);
            int length = dictionary.length(entry);
            long bit = 1L << lane;
            for (int column = 0, at = 0; column < length; column++, at += count) {
                int digits = 3 * alphabet.id(dictionary.symbolAt(entry, column));
                block[at + digitPlanes[digits]] |= bit;
                block[at + digitPlanes[digits + 1]] |= bit;
                block[at + digitPlanes[digits + 2]] |= bit;
            }
            work.tick(10 + 3L * length);
        }
        for (int at = 0; at < block.length; at += count) {
            for (int value = 0; value < base; value++) {
                block[at + count - 1] |= block[at + value];
            }
        }
    }

    private void scatter(long[] block, int word, long[] planes) {
        int count = insidePlane() + 1;
        for (int plane = 0, to = word; plane < count; plane++) {
            for (int from = plane; from < block.length; from += count, to += kernel.words()) {
                planes[to] = block[from];
            }
        }
    }
}

package io.nearmatch.core.lookup.words;

import io.nearmatch.core.IntTable;
import io.nearmatch.core.LongList;
import io.nearmatch.core.Work;
import io.nearmatch.core.cost.CostModel;
import io.nearmatch.core.cost.Costs;
import io.nearmatch.core.cost.Metric;
import io.nearmatch.core.cost.UnitBound;
import io.nearmatch.core.distance.Comparer;
import io.nearmatch.core.list.Dictionary;
import io.nearmatch.core.list.EntryComparer;
import io.nearmatch.core.list.SlicedEntries;
import io.nearmatch.core.lookup.sliced.GroupTables;
import io.nearmatch.core.text.Symbols;
import io.nearmatch.core.text.fold.Folding;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A list's distinct words, by number, and each entry as a run of those numbers. Immutable. */
public final class Vocabulary {
    static final CostModel LEVENSHTEIN = Metric.LEVENSHTEIN.model();
    private static final int BYTES_PER_WORD = 48;

    private final Dictionary words;
    private final SlicedEntries sliced;

    /** The entries' words, end to end. */
    private int[] numbers;

    private final int[] starts;

    /** For each entry, the sum of its words' lengths. */
    private final int[] letters;

    public Vocabulary(Dictionary list, Work work) {
        this.numbers = work.ints(list.size());
        this.starts = work.ints(list.size() + 1L);
        this.letters = work.ints(list.size());
        this.words = new Dictionary(cut(list, work), Folding.NONE, work);
        this.sliced = words.sliced(work);
        sliced.sliceAll(work);
    }

    /** Returns the distinct words. */
    private List<String> cut(Dictionary list, Work work) {
        Symbols symbols = list.symbols();
        List<String> distinct = new ArrayList<>();
        try (Work.Scope scratch = work.scope()) {
            IntTable known = IntTable.ofHashes(0, scratch);
            LongList firstSpans = new LongList(scratch);
            int count = 0;
            for (int entry = 0; entry < list.size(); entry++) {
                int to = list.start(entry + 1);
                for (int start = WordCover.nextWord(symbols, list.start(entry), to); start < to; ) {
                    int end = WordCover.wordEnd(symbols, start, to);
                    if (count == numbers.length) {
                        numbers = work.resize(numbers, 2L * count);
                    }
                    numbers[count++] = number(symbols, start, end - start, known, firstSpans, scratch);
                    letters[entry] += end - start;
                    start = WordCover.nextWord(symbols, end, to);
                }
                starts[entry + 1] = count;
                work.tick(5L + list.length(entry));
            }
            numbers = work.resize(numbers, count);
            for (int word = 0; word < firstSpans.size(); word++) {
                int start = LongList.major(firstSpans.get(word));
                work.reserve(BYTES_PER_WORD);
                distinct.add(symbols.substring(start, start + LongList.minor(firstSpans.get(word)), work));
            }
        }
        return distinct;
    }

    private static int number(Symbols symbols, int start, int length, IntTable known, LongList firstSpans, Work work) {
        long hash = symbols.hash(start, start + length);
        int number = known.putIfAbsent(
                hash,
                word -> LongList.minor(firstSpans.get(word)) == length
                        && symbols.repeats(LongList.major(firstSpans.get(word)), start, length),
                firstSpans.size(),
                work);
        if (number == firstSpans.size()) {
            firstSpans.add(LongList.pack(start, length));
        }
        work.tick(20 + 3L * length);
        return number;
    }

    /** The words that are worth something to this one: their edits and their numbers, packed. */
    long[] near(int[] word, Work owner) {
        try (Work.Scope scratch = owner.scope()) {
            LongList found = new LongList(scratch);
            Costs costs = LEVENSHTEIN.forPattern(word.length);
            GroupTables tables = new GroupTables(sliced, word, costs, UnitBound.of(costs, word.length, 0), scratch);
            Comparer comparer = new EntryComparer(costs, word.length, scratch);
            GroupTables.BitCounters keep = (other, edits) -> {
                int length = length(other);
                if (Math.max(edits, Math.abs(length - word.length)) <= WordCover.mostEdits(length, word.length)) {
                    found.add(LongList.pack(edits, other));
                }
            };
            for (SlicedEntries.Group group : sliced.groups()) {
                long bound = WordCover.mostEdits(group.longest, word.length) * Costs.UNIT;
                if (group.isSliced()) {
                    tables.count(group, bound, word.length, keep);
                    continue;
                }
                for (int lane = 0; lane < group.to - group.from; lane++) {
                    int other = sliced.entry(group, lane);
                    keep.accept(other, edits(other, word, comparer, scratch));
                }
            }
            long[] near = owner.longs(found.size());
            Arrays.setAll(near, found::get);
            return near;
        }
    }

    private int edits(int other, int[] word, Comparer comparer, Work work) {
        work.tick(10);
        if (Math.abs(length(other) - word.length) > WordCover.mostEdits(length(other), word.length)) {
            return Integer.MAX_VALUE;
        }
        try (Work.Scope scratch = work.scope()) {
            return edits(words.symbols(other, scratch), word, comparer);
        }
    }

    /** Exact if the two are worth something to each other, and otherwise too many for that. */
    static int edits(int[] word, int[] other, Comparer comparer) {
        int most = WordCover.mostEdits(word.length, other.length);
        long distance = comparer.distance(word, other, LEVENSHTEIN.forPattern(other.length), most * Costs.UNIT);
        return distance > most * Costs.UNIT ? most + 1 : (int) (distance / Costs.UNIT);
    }

    public int size() {
        return words.size();
    }

    int length(int word) {
        return words.length(word);
    }

    /** Where an entry's words start, and those of the one before it end. The index may be one past the last. */
    public int start(int entry) {
        return starts[entry];
    }

    public int wordAt(int place) {
        return numbers[place];
    }

    int letters(int entry) {
        return letters[entry];
    }
}

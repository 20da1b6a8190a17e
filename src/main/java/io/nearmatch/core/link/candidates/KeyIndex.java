package io.nearmatch.core.link.candidates;

import io.nearmatch.core.LongList;
import io.nearmatch.core.Parallel;
import io.nearmatch.core.Work;
import io.nearmatch.core.link.rows.Hashes;
import io.nearmatch.core.link.rows.IntLists;
import io.nearmatch.core.link.rows.Rows;
import io.nearmatch.core.link.rows.Values;
import java.util.ArrayList;
import java.util.List;

/**
 * The rows that have each trigram, each word and each compound key, in rising order.
 *
 * <p>Among a million people no trigram is rare, and few words are. Two common words together still are, so a row's
 * compound keys are the pairs of its rarest common terms, and its cells with any one left out.
 */
final class KeyIndex {
    /** A term in no more rows than this is rare enough to be looked up alone. */
    private static final int RARE = 40;

    private static final int MOST_PAIRED = 7;
    private static final int FEW_WORDS = 3;
    private static final int SHARD_BITS = 6;

    final IntLists byTrigram;
    final IntLists byWord;
    final IntLists byCompound;

    /** By row: those of its compound keys that another row has too. */
    final IntLists compounds;

    private final Rows rows;
    private final Values values;
    private final int[] columns;

    KeyIndex(Rows rows, Work work) {
        this.rows = rows;
        this.values = rows.values();
        this.columns = rows.tellingColumns();
        List<IntLists> holders = Parallel.map(
                2,
                work,
                (own, part) -> part == 0
                        ? holders(values.trigrams(), values.trigramCount(), own)
                        : holders(values.words(), values.wordCount(), own));
        this.byTrigram = holders.get(0);
        this.byWord = holders.get(1);
        this.byCompound = new IntLists(work);
        try (Work.Scope scratch = work.scope()) {
            List<LongList> shards = new ArrayList<>();
            for (int shard = 0; shard < 1 << SHARD_BITS; shard++) {
                shards.add(new LongList(scratch));
            }
            LongList terms = new LongList(scratch);
            for (int row = 0; row < rows.size(); row++) {
                addPairs(row, terms, shards);
                addCellsButOne(row, shards);
                work.tick(500 + rows.steps(row));
            }
            shards.forEach(this::keepShared);
        }
        this.compounds = IntLists.gather(
                rows.size(),
                sink -> {
                    for (int key = 0; key < byCompound.size(); key++) {
                        for (int at = byCompound.start(key); at < byCompound.end(key); at++) {
                            sink.add(byCompound.item(at), key);
                        }
                    }
                },
                work);
    }

    private IntLists holders(IntLists termsByValue, int terms, Work work) {
        return IntLists.gather(terms, sink -> rows.eachTerm(termsByValue, terms, sink, work), work);
    }

    /** Terms are numbered: words, then whole values, then trigrams, which only stand in where words are few. */
    private void addPairs(int row, LongList terms, List<LongList> shards) {
        terms.clear();
        int words = addCommon(row, values.words(), byWord, 0, terms);
        for (int column : columns) {
            int value = rows.value(row, column);
            if (value != Rows.EMPTY && values.words().length(value) > 1 && values.count(value) > RARE) {
                terms.add(LongList.pack(values.count(value), values.wordCount() + value));
            }
        }
        terms.sort();
        if (words <= FEW_WORDS) {
            int before = terms.size();
            addCommon(row, values.trigrams(), byTrigram, values.wordCount() + values.size(), terms);
            terms.sortFrom(before);
        }
        int paired = Math.min(terms.size(), MOST_PAIRED);
        for (int i = 0; i < paired; i++) {
            for (int j = 0; j < i; j++) {
                int a = LongList.minor(terms.get(i));
                int b = LongList.minor(terms.get(j));
                add(Hashes.mix(0, LongList.pack(Math.min(a, b), Math.max(a, b))), row, shards);
            }
        }
    }

    /** Adds a row's common terms by their numbers of rows, and returns how many terms it has in all. */
    private int addCommon(int row, IntLists termsByValue, IntLists holders, int firstNumber, LongList terms) {
        int all = 0;
        for (int column : columns) {
            int value = rows.value(row, column);
            if (value != Rows.EMPTY) {
                all += termsByValue.length(value);
                for (int at = termsByValue.start(value); at < termsByValue.end(value); at++) {
                    int term = termsByValue.item(at);
                    if (holders.length(term) > RARE) {
                        terms.add(LongList.pack(holders.length(term), firstNumber + term));
                    }
                }
            }
        }
        return all;
    }

    private void addCellsButOne(int row, List<LongList> shards) {
        long all = 0;
        for (int column : columns) {
            all += Hashes.mix(column + 1, rows.value(row, column));
        }
        for (int column : columns) {
            long others = all - Hashes.mix(column + 1, rows.value(row, column));
            add(columns.length > 1 ? others : all, row, shards);
        }
    }

    private void add(long key, int row, List<LongList> shards) {
        shards.get((int) (key >>> -SHARD_BITS)).add(Hashes.above(key << SHARD_BITS, row, rows.size()));
    }

    private void keepShared(LongList keys) {
        keys.sort();
        long rowBits = Hashes.indexMask(rows.size());
        for (int from = 0, to = 0; from < keys.size(); from = to) {
            while (to < keys.size() && (keys.get(to) | rowBits) == (keys.get(from) | rowBits)) {
                to++;
            }
            if (to - from > 1) {
                for (int at = from; at < to; at++) {
                    byCompound.add((int) (keys.get(at) & rowBits));
                }
                byCompound.closeAsSet();
            }
        }
    }
}

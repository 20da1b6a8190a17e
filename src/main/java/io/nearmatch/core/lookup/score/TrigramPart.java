package io.nearmatch.core.lookup.score;

import io.nearmatch.core.IntTable;
import io.nearmatch.core.LongList;
import io.nearmatch.core.Work;
import io.nearmatch.core.list.Dictionary;

/**
 * One worker's share of building {@link Trigrams}: the entries {@code [from, to)}, whose different pieces have ids of
 * their own. Only those ids pass through the one worker that numbers all the pieces.
 */
final class TrigramPart {
    final int from;
    final int to;

    // By id: the piece, how many entries have it, and how often it occurs.
    final LongList keys;
    final int[] holders;
    final int[] counts;

    // By id, to be filled in before inverting: the piece's number in the dictionary, and this part's first posting.
    final int[] numbers;
    final int[] firstPostings;

    private final Dictionary dictionary;
    private final int[] pieces;

    /** Leaves the ids in its entries' stretch of {@code pieces}. */
    TrigramPart(Dictionary dictionary, int from, int to, int[] pieces, Work work) {
        this.dictionary = dictionary;
        this.from = from;
        this.to = to;
        this.pieces = pieces;
        this.keys = new LongList(work);
        cut(work);
        this.holders = work.ints(keys.size());
        this.counts = work.ints(keys.size());
        this.numbers = work.ints(keys.size());
        this.firstPostings = work.ints(keys.size());
        count(work);
    }

    private void cut(Work work) {
        try (Work.Scope table = work.scope()) {
            IntTable ids = IntTable.ofLongs(0, table);
            for (int entry = from; entry < to; entry++) {
                try (Work.Scope scratch = work.scope()) {
                    int[] symbols = dictionary.symbols(entry, scratch);
                    for (int at = 0, start = dictionary.start(entry); at < symbols.length; at++) {
                        long piece = Trigrams.piece(symbols, at);
                        pieces[start + at] = ids.number(piece, table);
                        if (pieces[start + at] == keys.size()) {
                            keys.add(piece);
                        }
                        work.tick(8);
                    }
                }
            }
        }
    }

    private void count(Work work) {
        try (Work.Scope scratch = work.scope()) {
            int[] lastHolder = scratch.ints(keys.size());
            for (int entry = from; entry < to; entry++) {
                for (int at = dictionary.start(entry); at < dictionary.start(entry + 1); at++) {
                    int id = pieces[at];
                    counts[id]++;
                    holders[id] += lastHolder[id] == entry + 1 ? 0 : 1;
                    lastHolder[id] = entry + 1;
                }
                work.tick(3L * dictionary.length(entry));
            }
        }
    }

    /** Sorts by piece to get the postings, and those by entry to get each entry's numbers in order. */
    void invert(int[] postings, Work work) {
        try (Work.Scope scratch = work.scope()) {
            int[] nextPiece = scratch.ints(to - from);
            int[] posted = scratch.ints(keys.size());
            for (int entry = from; entry < to; entry++) {
                nextPiece[entry - from] = dictionary.start(entry);
                for (int at = dictionary.start(entry); at < dictionary.start(entry + 1); at++) {
                    postings[firstPostings[pieces[at]] + posted[pieces[at]]++] = entry;
                    work.tick(5);
                }
            }
            long[] byNumber = scratch.longs(keys.size());
            for (int id = 0; id < byNumber.length; id++) {
                byNumber[id] = LongList.pack(numbers[id], id);
            }
            LongList.sort(byNumber, 0, byNumber.length, scratch);
            for (long numbered : byNumber) {
                int id = LongList.minor(numbered);
                for (int at = firstPostings[id]; at < firstPostings[id] + counts[id]; at++) {
                    pieces[nextPiece[postings[at] - from]++] = numbers[id];
                    work.tick(5);
                }
            }
        }
    }
}

package io.nearmatch.core.link.candidates;

import io.nearmatch.core.LongList;
import io.nearmatch.core.Work;
import io.nearmatch.core.link.rows.IntLists;
import io.nearmatch.core.link.rows.RowVectors;
import io.nearmatch.core.link.rows.Rows;
import java.util.Arrays;

/**
 * One worker's search for the rows nearest to a row. It reads the row's rarest keys until a budget is spent, and works
 * out the cosine for the rows that these gave the most votes.
 */
final class NeighbourSearch {
    /** Small tables share this many entries of the index among their rows, and so are searched nearly in full. */
    private static final int TABLE_BUDGET = 30_000_000;

    private static final int BUDGET_PER_TRIGRAM = 10;
    private static final int LEAST_BUDGET = 400;
    private static final int SHORTLIST = 40;
    private static final float WORD_VOTE = 0.5f;

    /** The stretch of a key's rows that the row may be joined with. */
    private static final class Stretch {
        private IntLists lists;
        private int from;
        private int to;
        private float vote;

        Stretch(IntLists lists) {
            this.lists = lists;
        }
    }

    private final KeyIndex index;
    private final RowVectors vectors;
    private final Rows rows;
    private final int[] columns;
    private final RowVectors.Sum query;
    private final Work work;
    private final float[] votes;
    private final int[] voted;
    private final LongList byLength;
    private final long[] shortlist = new long[SHORTLIST];
    private Stretch[] stretches = new Stretch[0];

    NeighbourSearch(KeyIndex index, RowVectors vectors, Work work) {
        this.index = index;
        this.vectors = vectors;
        this.rows = vectors.rows();
        this.columns = rows.tellingColumns();
        this.query = vectors.new Sum(work);
        this.work = work;
        this.votes = work.floats(rows.size());
        this.voted = work.ints(rows.size() + 1L);
        this.byLength = new LongList(work);
    }

    Work work() {
        return work;
    }

    /** Writes up to {@code most} neighbours from this place on, nearest first, each as its cosine's bits and its row. */
    void find(int row, int most, long[] neighbours, int place) {
        query.set(row);
        int budget = Math.max(TABLE_BUDGET / rows.size(), LEAST_BUDGET + BUDGET_PER_TRIGRAM * query.size());
        listKeys(row);
        int listed = shortlist(row, vote(budget));
        for (int i = 0; i < listed; i++) {
            int other = LongList.minor(shortlist[i]);
            shortlist[i] = LongList.pack(Float.floatToIntBits(Math.min(1, query.dot(other))), other);
        }
        Arrays.sort(shortlist, 0, listed);
        for (int i = 0; i < Math.min(most, listed); i++) {
            neighbours[place + i] = shortlist[listed - 1 - i];
        }
    }

    private void listKeys(int row) {
        byLength.clear();
        float heaviest = 0;
        for (int i = 0; i < query.size(); i++) {
            int trigram = query.trigram(i);
            heaviest = Math.max(heaviest, query.weight(trigram));
            list(row, index.byTrigram, trigram, query.weight(trigram));
        }
        IntLists words = rows.values().words();
        for (int column : columns) {
            int value = rows.value(row, column);
            if (value != Rows.EMPTY) {
                for (int at = words.start(value); at < words.end(value); at++) {
                    list(row, index.byWord, words.item(at), WORD_VOTE * heaviest);
                }
            }
        }
        for (int at = index.compounds.start(row); at < index.compounds.end(row); at++) {
            list(row, index.byCompound, index.compounds.item(at), WORD_VOTE * heaviest);
        }
        byLength.sort();
    }

    private void list(int row, IntLists lists, int key, float vote) {
        int first = rows.partnersFrom(row);
        int end = rows.partnersTo(row);
        int from = first == 0 ? lists.start(key) : lists.ceiling(key, first);
        int to = end == rows.size() ? lists.end(key) : lists.ceiling(key, end);
        if (from == to || vote == 0) {
            return;
        }
        int number = byLength.size();
        if (number == stretches.length) {
            work.reserve(32L * (number + 1));
            stretches = Arrays.copyOf(stretches, 2 * number + 1);
            Arrays.setAll(stretches, i -> i < number ? stretches[i] : new Stretch(lists));
        }
        Stretch stretch = stretches[number];
        stretch.lists = lists;
        stretch.from = from;
        stretch.to = to;
        stretch.vote = vote;
        byLength.add(LongList.pack(to - from, number));
    }

    /** Returns the number of rows with a vote. */
    private int vote(int budget) {
        int count = 0;
        int left = budget;
        for (int i = 0; i < byLength.size(); i++) {
            Stretch stretch = stretches[LongList.minor(byLength.get(i))];
            if (stretch.to - stretch.from > left && count > 1) {
                break;
            }
            int to = Math.min(stretch.to, stretch.from + left);
            for (int at = stretch.from; at < to; at++) {
                int other = stretch.lists.item(at);
                voted[count] = other;
                count += Float.floatToRawIntBits(votes[other]) == 0 ? 1 : 0;
                votes[other] += stretch.vote;
            }
            left -= to - stretch.from;
        }
        work.tick(6L * (budget - left));
        return count;
    }

    /** Keeps the rows with the most votes in a heap whose root is the least of them, and clears the votes. */
    private int shortlist(int row, int count) {
        Arrays.fill(shortlist, 0);
        for (int i = 0; i < count; i++) {
            int other = voted[i];
            long entry = LongList.pack(Float.floatToRawIntBits(votes[other] * vectors.scale(other)), other);
            votes[other] = 0;
            if (entry > shortlist[0] && other != row) {
                int at = 0;
                for (int child = 1; child < SHORTLIST; child = 2 * at + 1) {
                    child += child + 1 < SHORTLIST && shortlist[child + 1] < shortlist[child] ? 1 : 0;
                    if (shortlist[child] >= entry) {
                        break;
                    }
                    shortlist[at] = shortlist[child];
                    at = child;
                }
                shortlist[at] = entry;
            }
        }
        int listed = 0;
        for (long entry : shortlist) {
            if (entry != 0) {
                shortlist[listed++] = entry;
            }
        }
        return listed;
    }
}

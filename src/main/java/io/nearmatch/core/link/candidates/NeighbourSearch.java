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
    private static final int BUDGET_PER_TRIGRAM = 10;
    private static final int LEAST_BUDGET = 400;
    private static final float WORD_VOTE = 0.5f;

    /** One of a row's keys: the number of its list of rows, and what each of them gains. */
    private static final class Key {
        private IntLists lists;
        private int list;
        private float vote;

        Key(IntLists lists) {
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
    private final long[] shortlist;
    private final int share;
    private Key[] keys = new Key[0];

    /** A row's budget is at least {@code share} entries of the index. */
    NeighbourSearch(KeyIndex index, RowVectors vectors, int share, int shortlisted, Work work) {
        this.share = share;
        this.shortlist = new long[shortlisted];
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
        int budget = Math.max(share, LEAST_BUDGET + BUDGET_PER_TRIGRAM * query.size());
        listKeys(row);
        int listed = shortlist(row, vote(row, budget));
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
            list(index.byTrigram, trigram, query.weight(trigram));
        }
        IntLists words = rows.values().words();
        for (int column : columns) {
            int value = rows.value(row, column);
            if (value != Rows.EMPTY) {
                for (int at = words.start(value); at < words.end(value); at++) {
                    list(index.byWord, words.item(at), WORD_VOTE * heaviest);
                }
            }
        }
        for (int at = index.compounds.start(row); at < index.compounds.end(row); at++) {
            list(index.byCompound, index.compounds.item(at), WORD_VOTE * heaviest);
        }
        byLength.sort();
    }

    private void list(IntLists lists, int list, float vote) {
        if (vote == 0) {
            return;
        }
        int number = byLength.size();
        if (number == keys.length) {
            work.reserve(32L * (number + 1));
            keys = Arrays.copyOf(keys, 2 * number + 1);
            Arrays.setAll(keys, i -> i < number ? keys[i] : new Key(lists));
        }
        Key key = keys[number];
        key.lists = lists;
        key.list = list;
        key.vote = vote;
        byLength.add(LongList.pack(lists.length(list), number));
    }

    /** Returns the number of rows with a vote. */
    private int vote(int row, int budget) {
        int first = rows.partnersFrom(row);
        int end = rows.partnersTo(row);
        int count = 0;
        int left = budget;
        for (int i = 0; i < byLength.size(); i++) {
            Key key = keys[LongList.minor(byLength.get(i))];
            int from = first == 0 ? key.lists.start(key.list) : key.lists.ceiling(key.list, first);
            int to = end == rows.size() ? key.lists.end(key.list) : key.lists.ceiling(key.list, end);
            if (to - from > left && count > 1) {
                break;
            }
            to = Math.min(to, from + left);
            for (int at = from; at < to; at++) {
                int other = key.lists.item(at);
                voted[count] = other;
                count += Float.floatToRawIntBits(votes[other]) == 0 ? 1 : 0;
                votes[other] += key.vote;
            }
            left -= to - from;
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
                for (int child = 1; child < shortlist.length; child = 2 * at + 1) {
                    child += child + 1 < shortlist.length && shortlist[child + 1] < shortlist[child] ? 1 : 0;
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

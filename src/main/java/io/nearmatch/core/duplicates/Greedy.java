package io.nearmatch.core.duplicates;

import io.nearmatch.core.Leaderboard;
import io.nearmatch.core.Work;
import java.util.Comparator;
import java.util.PriorityQueue;

/**
 * Algorithms 4.1 and 4.2: takes the first-ranked passage, and goes on in the gaps to its left and right.
 *
 * <p>A queue of gaps stands in for the paper's recursion, which could be as deep as the number of matches.
 */
public final class Greedy extends PassageSearch {
    private static final int BYTES_PER_GAP = 72;

    private record FreeRange(int from, int to, Passage best) {}

    @Override
    public String name() {
        return "greedy";
    }

    @Override
    public String description() {
        return "Takes the best passage, then the best that overlaps none taken, and so on. Serves every request.";
    }

    @Override
    public double estimate(Criteria criteria) {
        return 1;
    }

    @Override
    ColumnMaxima columnMaxima(Band band, Work work) {
        ColumnMaxima columns = new ColumnMaxima(band, work);
        columns.fillByHalving(band.minLength, band.length, 0, band.length);
        return columns;
    }

    @Override
    void choose(Band band, ColumnMaxima columns, long minScore, Leaderboard<Passage> board, Work work) {
        RangeMaxima maxima = new RangeMaxima(band, columns, work);
        PriorityQueue<FreeRange> gaps = new PriorityQueue<>(Comparator.comparing(FreeRange::best, Passage.RANK));
        gaps.add(new FreeRange(0, band.length, columns.at(maxima.bestEndIn(0, band.length))));
        while (!gaps.isEmpty()
                && gaps.element().best().score() >= minScore
                && board.offer(gaps.element().best())) {
            FreeRange gap = gaps.remove();
            int start = gap.best().start() - band.offset;
            int end = gap.best().end() - band.offset;
            work.reserve(BYTES_PER_GAP);
            if (start - gap.from() >= band.minLength) {
                gaps.add(new FreeRange(gap.from(), start, columns.at(maxima.bestEndIn(gap.from(), start))));
            }
            if (gap.to() - end >= band.minLength) {
                maxima.openGap(end, gap.to());
                gaps.add(new FreeRange(end, gap.to(), columns.at(maxima.bestEndIn(end, gap.to()))));
            }
        }
    }
}

package io.nearmatch.core.mentions;

import io.nearmatch.core.TakenSpans;
import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Costs;
import io.nearmatch.core.search.Report;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/**
 * Ranks the spans of all entries together. Spans that overlap form a group, and no group affects another, so an engine that
 * goes from left to right holds only one group and the matches up to the limit.
 */
public final class MentionBoard {
    private static final int BYTES_PER_SPAN = 56;

    private final MentionJob job;
    private final Work work;
    private final FirstRanked ranked;
    private final PriorityQueue<Mention> byStart = new PriorityQueue<>(Comparator.comparingInt(Mention::start));
    private final List<Mention> group = new ArrayList<>();
    private int groupEnd;

    MentionBoard(MentionJob job, Work work) {
        this.job = job;
        this.work = work;
        this.ranked = new FirstRanked(job.text(), job.options().limit(), work);
    }

    /** Of an entry's spans with one end, only its candidate counts in the end. */
    void add(int entry, int start, int end, long distance) {
        int length = job.dictionary().length(entry);
        work.reserve(BYTES_PER_SPAN);
        work.tick(50);
        byStart.add(new Mention(
                entry, start, end, distance, distance - length * Costs.UNIT, Math.abs(end - start - length)));
    }

    /** Says that every span that starts before this position has been added. */
    void settleBefore(int position) {
        while (!byStart.isEmpty() && byStart.element().start() < position) {
            Mention mention = byStart.remove();
            if (mention.start() >= groupEnd) {
                rankGroup();
            }
            group.add(mention);
            groupEnd = Math.max(groupEnd, mention.end());
            work.tick(100);
        }
    }

    private void rankGroup() {
        if (group.size() == 1) {
            ranked.offer(group.get(0));
        } else if (group.size() > 1) {
            rank(candidates());
        }
        work.release((long) BYTES_PER_SPAN * group.size());
        group.clear();
    }

    private List<Mention> candidates() {
        group.sort(Mention.ticking(Mention.BY_ENTRY_AND_END, work));
        List<Mention> candidates = new ArrayList<>();
        for (int i = 0; i < group.size(); i++) {
            Mention span = group.get(i);
            if (i == 0
                    || span.entry() != group.get(i - 1).entry()
                    || span.end() != group.get(i - 1).end()) {
                candidates.add(span);
            }
        }
        return candidates;
    }

    private void rank(List<Mention> candidates) {
        candidates.sort(Mention.ticking(Mention.RANK, work));
        boolean disjoint = job.options().report() == Report.DISJOINT;
        try (Work.Scope scratch = work.scope()) {
            TakenSpans taken = new TakenSpans(scratch);
            for (Mention mention : candidates) {
                if (!taken.overlap(mention.start(), mention.end())) {
                    if (!ranked.offer(mention)) {
                        return;
                    }
                    if (disjoint) {
                        taken.add(mention.start(), mention.end());
                    }
                }
            }
        }
    }

    /** The first-ranked matches, as they are listed. */
    List<Mention> finish() {
        settleBefore(Integer.MAX_VALUE);
        rankGroup();
        return ranked.listed();
    }

    boolean isTruncated() {
        return ranked.isTruncated();
    }
}

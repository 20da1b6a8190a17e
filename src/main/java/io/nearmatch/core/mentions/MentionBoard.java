package io.nearmatch.core.mentions;

import io.nearmatch.core.TakenSpans;
import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Costs;
import io.nearmatch.core.search.Report;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/**
 * Ranks the spans of all entries together. Spans that overlap form a group, and no group affects another, so an engine that
 * goes from left to right holds only one group and the matches up to the limit.
 *
 * <p>A worker's board takes one stretch of the text after another. Groups that may reach into another stretch are set aside
 * for the job's board.
 */
public final class MentionBoard {
    private static final int BYTES_PER_SPAN = 56;
    private static final Comparator<Mention> BY_START = Comparator.comparingInt(Mention::start);

    private final MentionJob job;
    private final Work work;
    private final FirstRanked ranked;
    private final PriorityQueue<Mention> byStart = new PriorityQueue<>(BY_START);
    private final List<Mention> group = new ArrayList<>();
    private final List<Mention> setAside = new ArrayList<>();
    private int groupEnd;

    // No span of another board lies between these.
    private long ownFrom;
    private int ownTo = Integer.MAX_VALUE;

    MentionBoard(MentionJob job, Work work) {
        this.job = job;
        this.work = work;
        this.ranked = new FirstRanked(job.text(), job.options().limit(), work);
    }

    /** Of an entry's spans with one end, only its candidate counts in the end. */
    void add(int entry, int start, int end, long distance) {
        int length = job.dictionary().length(entry);
        long loss = Math.max(distance - length * Costs.UNIT, (start - end) * Costs.UNIT);
        add(new Mention(entry, start, end, distance, loss, Math.abs(end - start - length)));
    }

    private void add(Mention span) {
        work.reserve(BYTES_PER_SPAN);
        work.tick(50);
        byStart.add(span);
    }

    /** Takes off the spans that have been added so far, in the order of their starts. */
    List<Mention> unsettled() {
        List<Mention> spans = new ArrayList<>(byStart);
        spans.sort(Mention.ticking(BY_START, work));
        byStart.clear();
        return spans;
    }

    /** For the spans that start in this range, with those among {@code known}. None is longer than the reach. */
    void openStretch(int from, int to, int reach, List<Mention> known) {
        ownFrom = from == 0 ? 0 : (long) from + reach;
        ownTo = to;
        groupEnd = 0;
        int first = -1 - Collections.binarySearch(known, null, (span, unused) -> span.start() < from ? -1 : 1);
        for (int i = first; i < known.size() && known.get(i).start() < to; i++) {
            add(known.get(i));
        }
    }

    void takeOver(MentionBoard worker) {
        worker.setAside.forEach(this::add);
        ranked.takeOver(worker.ranked);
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

    void settleAll() {
        settleBefore(Integer.MAX_VALUE);
        rankGroup();
    }

    private void rankGroup() {
        if (!group.isEmpty() && (group.get(0).start() < ownFrom || groupEnd > ownTo)) {
            setAside.addAll(group);
            group.clear();
        }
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
        settleAll();
        return ranked.listed();
    }

    boolean isTruncated() {
        return ranked.isTruncated();
    }
}

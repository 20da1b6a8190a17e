package io.nearmatch.core.search.rank;

import io.nearmatch.core.Leaderboard;
import io.nearmatch.core.LongList;
import io.nearmatch.core.Refusal;
import io.nearmatch.core.TakenSpans;
import io.nearmatch.core.Work;
import io.nearmatch.core.search.Needle;
import io.nearmatch.core.search.Report;
import io.nearmatch.core.search.SearchEngine;
import io.nearmatch.core.search.SearchText;
import java.util.List;
import java.util.PriorityQueue;

/**
 * Collects one strand's ends, then hands over the matches in rank order. A start is worked out only when it matters.
 *
 * <p>On repetitive text nearly every position is a candidate. Witnesses keep that cheap: candidates so far apart that
 * each is sure to be reported, or to be overlapped by a better match of its own. Once there are more witnesses than the
 * limit, whatever ranks after all of them is dropped.
 */
public final class Candidates implements SearchEngine.Ends {
    private static final int END_BITS = 31;
    private static final long LARGEST_DISTANCE = (1L << (Long.SIZE - 1 - END_BITS)) - 1;
    private static final int WITNESSES_PAY_OFF_FROM = 1024;

    private final SearchText text;
    private final Resolver starts;
    private final Needle needle;
    private final boolean disjoint;
    private final boolean best;
    private final Work work;
    private final LongList byDistanceThenEnd;
    private final Leaderboard<Hit> witnesses;

    /** How far from a witness's end the match that stands for it can end. */
    private final int reach;

    private final TakenSpans taken;
    private final PriorityQueue<Hit> waiting = new PriorityQueue<>(Hit.RANK);
    private int claimedUpTo;
    private long ceiling = Long.MAX_VALUE;
    private long tiedDistance = -1;

    /** On circles, the ends this close to a record's start are not the engine's to report. */
    private int seam;

    public Candidates(SearchText text, Needle needle, Resolver starts, Report report, int limit, Work work) {
        this.text = text;
        this.starts = starts;
        this.disjoint = report == Report.DISJOINT;
        this.best = report == Report.BEST;
        this.needle = needle;
        this.work = work;
        this.taken = new TakenSpans(work);
        this.byDistanceThenEnd = new LongList(work);
        this.witnesses = new Leaderboard<>(Hit.RANK, Hit::end, report == Report.BEST ? 0 : limit, work);
        // With room for a match at every end, no witness could rule anything out.
        this.claimedUpTo = best || limit < text.haystack().length() ? -1 : Integer.MAX_VALUE;
        this.reach = disjoint ? needle.longestMatch(needle.bound()) - 1 : 0;
    }

    /** Call it before any end arrives. What starts there is then as good as overlapped, and no witness. */
    public void skipStartsBefore(int position) {
        if (position > 0) {
            taken.add(0, position);
            claimedUpTo = Math.max(claimedUpTo, position + needle.longestMatch(needle.bound()));
        }
    }

    /** Makes each record a circle, before any end arrives. The hits are all those that end in its first {@code length}. */
    public void closeCircles(int length, List<Hit> acrossSeams) {
        seam = length;
        waiting.addAll(acrossSeams);
    }

    /** After {@link #reportTo}: whether a disjoint match has taken any of this span. */
    public boolean isTaken(Hit hit) {
        return taken.overlap(hit.start(), hit.end());
    }

    @Override
    public long ceiling() {
        return ceiling;
    }

    @Override
    public void accept(int end, long distance) {
        if (distance > ceiling
                || seam > 0 && end - text.haystack().startOfRecordAt(end - 1) <= seam
                || !starts.mayEndAt(end)
                || distance == tiedDistance && ranksAfterWitnesses(end, distance)) {
            return;
        }
        if (distance > LARGEST_DISTANCE) {
            throw Refusal.tooExpensive("matches at distances above " + LARGEST_DISTANCE / 1000
                    + " cannot be ranked. Lower the bound or the costs.");
        }
        byDistanceThenEnd.add(distance << END_BITS | end);
        work.tick(10);
        ceiling = best && starts.confirmsAll() ? distance : ceiling;
        boolean worthIt = distance == 0 || byDistanceThenEnd.size() >= WITNESSES_PAY_OFF_FROM;
        // One match across a seam could overlap a witness at each end of the record.
        worthIt &= seam == 0 || end + 2L * reach < endOfRecordAt(end - 1);
        if (worthIt && text.widenedEnd(Math.max(1, end - reach)) > claimedUpTo) {
            Hit hit = starts.find(end, distance);
            if (hit != null) {
                addWitness(hit);
            }
        }
    }

    private boolean ranksAfterWitnesses(int end, long distance) {
        Hit hit = starts.find(end, distance);
        return hit == null || Hit.RANK.compare(hit, witnesses.last()) > 0;
    }

    private void addWitness(Hit hit) {
        claimedUpTo = text.widenedEnd((int) Math.min(text.haystack().length(), (long) hit.end() + reach));
        work.reserve(witnesses.isTruncated() ? 0 : hit.bytes());
        witnesses.offer(hit);
        if (witnesses.isTruncated()) {
            Hit last = witnesses.last();
            ceiling = Math.min(ceiling, last.isIdeal() ? last.distance() - 1 : last.distance());
            tiedDistance = last.distance();
        }
    }

    /** Stops as soon as the board refuses a match. A candidate waits until no end that is still to come can outrank it. */
    public void reportTo(Leaderboard<Hit> board) {
        byDistanceThenEnd.sort();
        for (int i = 0; i < byDistanceThenEnd.size(); i++) {
            long distance = byDistanceThenEnd.get(i) >>> END_BITS;
            int end = (int) (byDistanceThenEnd.get(i) & Integer.MAX_VALUE);
            if (!takeThoseBefore(distance, end, board)) {
                return;
            }
            int shortest = needle.shortestMatch(starts.confirmsAll() ? distance : needle.bound());
            Hit hit = taken.overlap(end - shortest, end) ? null : starts.find(end, distance);
            if (hit != null) {
                work.reserve(hit.bytes());
                waiting.add(hit);
            }
        }
        takeThoseBefore(Long.MAX_VALUE, 0, board);
    }

    /** Returns whether more are wanted. */
    private boolean takeThoseBefore(long distance, int end, Leaderboard<Hit> board) {
        for (Hit first = waiting.peek();
                first != null
                        && (first.distance() < distance
                                || first.distance() == distance && first.isIdeal() && first.end() < end);
                first = waiting.peek()) {

            if (!take(waiting.remove(), board) || best) {
                return false;
            }
        }
        return true;
    }

    private boolean take(Hit hit, Leaderboard<Hit> board) {
        int inside = seam == 0 ? hit.end() : Math.min(hit.end(), endOfRecordAt(hit.start()));
        int origin = inside == hit.end() ? 0 : text.haystack().startOfRecordAt(hit.start());
        int around = origin + hit.end() - inside;
        if (taken.overlap(hit.start(), inside) || around > origin && taken.overlap(origin, around)) {
            work.release(hit.bytes());
            return true;
        }
        if (disjoint) {
            taken.add(hit.start(), inside);
            if (around > origin) {
                taken.add(origin, around);
            }
        }
        return board.offer(hit);
    }

    private int endOfRecordAt(int position) {
        return text.haystack().recordStart(text.haystack().recordAt(position) + 1);
    }
}

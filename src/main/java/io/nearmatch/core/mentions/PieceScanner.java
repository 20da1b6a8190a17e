package io.nearmatch.core.mentions;

import io.nearmatch.core.IntTable;
import io.nearmatch.core.LongList;
import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Costs;
import io.nearmatch.core.list.Dictionary;
import io.nearmatch.core.mentions.PieceIndex.Cut;
import io.nearmatch.core.search.Haystack;
import io.nearmatch.core.text.WordCharacters;
import io.nearmatch.core.text.span.Boundary;
import io.nearmatch.core.text.span.SpanEdges;
import org.jspecify.annotations.Nullable;

/**
 * Takes each entry that has a piece at some position through tests that are each dearer than the last: the gaps to the
 * edges of words, the entry's rest, its beginning, and then the whole table from each start that is left.
 */
final class PieceScanner implements TextStretches.StretchScanner {
    /** A test that has passed this many rows has found a real likeness, and leaves the rest to the whole table. */
    private static final int ROWS_TESTED = 48;

    private final MentionJob job;
    private final Dictionary dictionary;
    private final Haystack haystack;
    private final PiecePlan plan;
    private final PieceIndex index;
    private final PieceWalk walk;
    private final EntryTable table;
    private final @Nullable SpanEdges words;
    private final int reach;
    private final long cheapestGap;
    private final Work work;
    private final LongList starts;

    /** The entries and starts of this stretch whose tables have been filled. */
    private final IntTable measured;

    // From the stretch's start on, how far each position is from the nearest where one of its spans may start, or end.
    private byte[] toStart = new byte[0];
    private byte[] toEnd = toStart;

    private int from;
    private int to;
    private int lastEnd;
    private int recordStart;
    private int recordEnd;
    private long steps;

    PieceScanner(MentionJob job, PiecePlan plan, PieceIndex index, Work work) {
        this.job = job;
        this.dictionary = job.dictionary();
        this.haystack = job.text().haystack();
        this.plan = plan;
        this.index = index;
        this.walk = new PieceWalk(index, haystack.symbols(), plan.floors, plan.largestShare, work);
        this.table = new EntryTable(dictionary, haystack.symbols(), plan.floors, work);
        this.words = job.boundary() == Boundary.WORD ? new SpanEdges(job.text().folded(), Boundary.WORD, work) : null;
        this.reach = job.longestSpan();
        this.cheapestGap =
                Math.min(Costs.DEAREST, Math.min(plan.floors.cheapestInsert(), plan.floors.cheapestDelete()));
        this.work = work;
        this.starts = new LongList(work);
        this.measured = IntTable.ofLongs(0, work);
    }

    @Override
    public void scan(TextStretches.TextStretch stretch) {
        from = stretch.from;
        to = stretch.to;
        lastEnd = to + Math.min(reach, haystack.length() - to);
        measured.clear();
        markEdges();
        for (int record = haystack.recordAt(from);
                record < haystack.records() && haystack.recordStart(record) < to;
                record++) {
            recordStart = haystack.recordStart(record);
            recordEnd = haystack.recordStart(record + 1);
            table.enterRecord(recordStart, recordEnd);
            // A piece may lie at the very end, if all of it is inserted.
            for (int position = Math.max(from, recordStart); position <= Math.min(lastEnd, recordEnd); position++) {
                long before = steps + walk.steps() + table.steps();
                stretch.board.settleBefore(position - reach);
                follow(position, false, stretch.board);
                follow(position, true, stretch.board);
                if (!stretch.spend(steps + walk.steps() + table.steps() - before, position)) {
                    return;
                }
            }
        }
    }

    private void markEdges() {
        int size = lastEnd - from + 1;
        if (toStart.length < size) {
            toStart = work.resize(toStart, size);
            toEnd = work.resize(toEnd, size);
        }
        int sinceStart = Byte.MAX_VALUE;
        int sinceEnd = Byte.MAX_VALUE;
        for (int at = from; at <= lastEnd; at++) {
            boolean mayStart = at < to && (words == null || words.mayStart(at, false));
            sinceStart = mayStart ? 0 : Math.min(Byte.MAX_VALUE, sinceStart + 1);
            sinceEnd = words == null || words.mayEnd(at, false) ? 0 : Math.min(Byte.MAX_VALUE, sinceEnd + 1);
            toStart[at - from] = (byte) sinceStart;
            toEnd[at - from] = (byte) sinceEnd;
            work.tick(20);
        }
        for (int at = size - 2; at >= 0; at--) {
            toStart[at] = (byte) Math.min(toStart[at], toStart[at + 1] + 1);
            toEnd[at] = (byte) Math.min(toEnd[at], toEnd[at + 1] + 1);
        }
    }

    /** A floor for the gaps that take an alignment from this position to an edge. */
    private long gaps(byte[] toEdge, long position) {
        return toEdge[(int) (Math.max(from, Math.min(lastEnd, position)) - from)] * cheapestGap;
    }

    private void follow(int position, boolean afterSwap, MentionBoard board) {
        int matches = walk.from(position, afterSwap, recordEnd);
        for (int match = 0; match < matches; match++) {
            if (walk.isRepeat(match)) {
                continue;
            }
            int first = index.postingStart(walk.piece(match));
            int past = index.postingStart(walk.piece(match) + 1);
            int end = walk.end(match);
            long price = walk.price(match);
            boolean beforeSwap = walk.endsInSwap(match);
            for (int posting = first; posting < past; posting++) {
                Cut cut = index.cut(posting);
                // What lies before the piece ends here in the entry, and the rest starts there.
                int head = cut.from() - (afterSwap ? 1 : 0);
                int rest = cut.to() - (beforeSwap ? 1 : 0);
                if (fitsEdges(cut, position - head, (long) end + cut.length() - rest, price)
                        && (!afterSwap || agree(index.entry(posting), head, position + 1))
                        && (!beforeSwap || agree(index.entry(posting), cut.to(), end))) {
                    int entry = index.entry(posting);
                    long left = plan.bounds[cut.rank()] - price - priceOfRest(entry, cut, rest, end, price);
                    if (left >= 0) {
                        findStarts(entry, head, position, left, board);
                    }
                }
            }
            long spent = 30 + 5L * (past - first);
            steps += spent;
            work.tick(spent);
        }
    }

    /** For a span that would run between these positions if the piece's match were its only difference. */
    private boolean fitsEdges(Cut cut, int start, long end, long price) {
        if (price > plan.shares[cut.rank()]) {
            return false;
        }
        long before = gaps(toStart, start);
        long after = price + gaps(toEnd, end);
        return after <= limit(cut, cut.count() - cut.number())
                && before + after <= plan.bounds[cut.rank()]
                && (cut.number() > 0 || before + price <= plan.shares[cut.rank()]);
    }

    private boolean agree(int entry, int inEntry, int inText) {
        return inEntry >= 0
                && inEntry < dictionary.length(entry)
                && dictionary.symbolAt(entry, inEntry) == haystack.symbols().at(inText);
    }

    /** What this many pieces in a row may cost. */
    private long limit(Cut cut, int pieces) {
        return Math.min(plan.bounds[cut.rank()], (plan.shares[cut.rank()] + 1) * pieces - 1);
    }

    /** Measures the entry from each start that its symbols before {@code inEntry} can reach for what is left. */
    private void findStarts(int entry, int inEntry, int position, long left, MentionBoard board) {
        Costs costs = job.options().model().forPattern(dictionary.length(entry));
        table.start(entry, costs, inEntry, position, -1, reach, left);
        if (!table.advance(Math.min(inEntry, ROWS_TESTED), left)) {
            return;
        }
        long nearest = table.first();
        long furthest = table.last();
        if (inEntry > ROWS_TESTED) {
            nearest = inEntry - left / costs.cheapestInsert();
            furthest = inEntry + left / costs.cheapestDelete();
        }
        starts.clear();
        long lowest = Math.max(Math.max(from, recordStart), position - furthest);
        for (long start = lowest;
                start <= Math.min(position, position - nearest) && start < Math.min(to, recordEnd);
                start++) {
            if (toStart[(int) start - from] == 0) {
                starts.add(start);
            }
            work.tick(2);
        }
        for (int i = 0; i < starts.size(); i++) {
            int known = measured.size();
            if (measured.number(LongList.pack(entry, (int) starts.get(i)), work) == known) {
                measure(entry, costs, (int) starts.get(i), board);
            }
        }
    }

    /** A floor for the entry after a piece's match, or {@link Costs#NEVER} if that goes over the rising limit. */
    private long priceOfRest(int entry, Cut cut, int inEntry, int position, long price) {
        steps += 50;
        table.start(
                entry,
                job.options().model().forPattern(cut.length()),
                inEntry,
                position,
                1,
                reach,
                limit(cut, 1) - price);
        for (int at = inEntry, number = cut.number(); at < cut.length(); number++) {
            if (at - inEntry >= ROWS_TESTED) {
                return 0;
            }
            int next = PieceIndex.start(cut.length(), number + 1, cut.count());
            if (!table.advance(next - at, limit(cut, number + 1 - cut.number()) - price)) {
                return Costs.NEVER;
            }
            at = next;
        }
        long least = Costs.NEVER;
        for (int column = table.first(); column <= table.last(); column++) {
            least = gaps(toEnd, position + column) == 0 ? Math.min(least, table.cell(column)) : least;
        }
        return least;
    }

    private void measure(int entry, Costs costs, int start, MentionBoard board) {
        int length = dictionary.length(entry);
        if (words != null && !words.mayStart(start, WordCharacters.isInWord(dictionary.symbolAt(entry, 0)))) {
            return;
        }
        long bound = job.boundOf(entry);
        table.start(entry, costs, 0, start, 1, reach, bound);
        if (table.advance(length, bound)) {
            boolean endsInWord = WordCharacters.isInWord(dictionary.symbolAt(entry, length - 1));
            for (int column = table.first(); column <= table.last(); column++) {
                if (table.cell(column) <= bound && (words == null || words.mayEnd(start + column, endsInWord))) {
                    board.add(entry, start, start + column, table.cell(column));
                }
            }
        }
    }
}

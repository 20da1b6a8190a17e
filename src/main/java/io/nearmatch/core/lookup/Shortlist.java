package io.nearmatch.core.lookup;

import io.nearmatch.core.LongList;
import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Bound;
import io.nearmatch.core.cost.CostModel;
import io.nearmatch.core.cost.Costs;
import io.nearmatch.core.cost.Score;
import io.nearmatch.core.list.Dictionary;
import io.nearmatch.core.list.Frequencies;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The first-ranked entries for one pattern so far. Engines know only distances, so it turns the request's bounds and the
 * rank that is still needed into the largest distance worth finding.
 */
public final class Shortlist {
    private static final int BYTES_PER_ENTRY = 48;

    /** A lower rank comes first, and then a lower tie. */
    public record Entry(int index, long distance, long rank, long tie) {
        static final Comparator<Entry> ORDER =
                (a, b) -> a.rank != b.rank ? Long.compare(a.rank, b.rank) : Long.compare(a.tie, b.tie);
    }

    private final Dictionary dictionary;
    private final int patternLength;
    private final int limit;
    private final Ranking ranking;
    private final IntPredicate excluded;
    private final Work work;
    private final PriorityQueue<Entry> worstFirst = new PriorityQueue<>(Entry.ORDER.reversed());

    /** The request's own bound on the distance. */
    private final long ceiling;

    private final int leastSimilarity;
    private final boolean ranksBySimilarity;
    private final boolean prefersShorter;

    /** Null unless an entry's length decides how far away it may be. */
    private final @Nullable CostModel byLength;

    /** Null unless counts enter the rank. */
    private final @Nullable Frequencies counts;

    /** Units of distance in a thousandth. */
    private final long scale;

    private final double penaltyPerGrade;
    private final long greatestPenalty;
    private long lastRank = Bound.UNBOUNDED;
    private long lastTie = Long.MAX_VALUE;
    private long bound;

    public Shortlist(
            Dictionary dictionary, int patternLength, LookupCriteria options, IntPredicate excluded, Work work) {
        CostModel model = options.measure() instanceof CostModel edits ? edits : null;
        this.dictionary = dictionary;
        this.patternLength = patternLength;
        this.limit = options.limit();
        this.ranking = options.ranking();
        this.excluded = excluded;
        this.work = work;
        this.ceiling =
                model == null ? options.bound().forScore() : options.bound().forPattern(patternLength);
        this.leastSimilarity = options.bound().leastSimilarity();
        // A score's similarity falls as its distance rises, so there the two orders are one.
        this.ranksBySimilarity = model != null && ranking.by() == Ranking.By.SIMILARITY;
        this.prefersShorter = model != null && model.isPartial();
        this.byLength = ranksBySimilarity || leastSimilarity > 0 ? model : null;
        this.counts = ranking.by() == Ranking.By.LIKELIHOOD ? Objects.requireNonNull(dictionary.counts()) : null;
        this.scale = model == null ? Score.WHOLE / Costs.UNIT : 1;
        this.penaltyPerGrade = ranking.countWeight() * Frequencies.RARITY_PER_GRADE * Costs.UNIT;
        this.greatestPenalty = counts == null ? 0 : scale * ranking.penalty(counts.greatestRarity());
        this.bound = boundForAnyLength();
        work.reserve((long) BYTES_PER_ENTRY * Math.min(limit, dictionary.size()));
    }

    public int limit() {
        return limit;
    }

    /** No entry further away can be listed. It only ever falls. */
    public long bound() {
        return bound;
    }

    /** The same for entries of these lengths. */
    public long bound(int shortest, int longest) {
        return Math.min(bound, within(lastRankFrom(shortest), longest));
    }

    /** The same for entries of at least this length and this {@link #penaltyFrom penalty}. */
    public long boundFrom(int shortest, long penalty) {
        return within(lastRankFrom(shortest) - penalty, dictionary.longest());
    }

    /** The penalty of the commonest entry that has this grade, which some entry must have. */
    public long penaltyFrom(int grade) {
        return counts == null ? 0 : scale * ranking.penalty(counts.leastRarity(grade));
    }

    public boolean weighsLengths() {
        return byLength != null;
    }

    public boolean weighsCounts() {
        return counts != null;
    }

    /** No entry can be listed whose distance and penalty together exceed this. It only ever falls. */
    public long reach() {
        return counts == null ? bound : Math.min(lastRank, bound + greatestPenalty);
    }

    /** The most that likelihood can add to a distance. */
    public long greatestPenalty() {
        return greatestPenalty;
    }

    /** A floor on the penalty of entries of this grade or rarer. */
    public long leastPenalty(int grade) {
        return scale * (long) (penaltyPerGrade * grade);
    }

    /** This entry cannot be listed if it is further away. */
    public long wanted(int index) {
        long rank = lastRankFor(index) - (counts == null ? 0 : leastPenalty(counts.grade(index)));
        return byLength == null ? Math.min(ceiling, rank) : allowed(rank, dictionary.length(index));
    }

    private long within(long rank, int length) {
        return byLength == null ? Math.min(ceiling, rank) : allowed(rank, length);
    }

    boolean excludes(int index) {
        return excluded.test(index);
    }

    /** Keeps an entry whose distance is known, if it ranks high enough. */
    public void offer(int index, long distance) {
        if (distance > wanted(index) || excludes(index)) {
            return;
        }
        long rank = rank(index, distance);
        if (rank <= lastRankFor(index)) {
            if (worstFirst.size() == limit) {
                worstFirst.remove();
            }
            worstFirst.add(new Entry(index, distance, rank, tie(index)));
            if (worstFirst.size() == limit) {
                lastRank = worstFirst.element().rank();
                lastTie = worstFirst.element().tie();
                bound = boundForAnyLength();
            }
        }
        work.tick(100);
    }

    /** Under a score, entries with nothing in common with the pattern still fill a list that has room for them. */
    public void offerUnrelated(IntPredicate unrelated) {
        for (int index = 0; index < dictionary.size() && bound >= Score.WHOLE; index++) {
            if (counts == null && wanted(index) < Score.WHOLE) {
                return;
            }
            if (unrelated.test(index)) {
                offer(index, Score.WHOLE);
            }
            work.tick(5);
        }
    }

    private long rank(int index, long distance) {
        if (ranksBySimilarity && byLength != null) {
            return Score.distance(byLength.similarity(distance, dictionary.length(index), patternLength));
        }
        return counts == null ? distance : distance + scale * ranking.penalty(counts.rarity(index));
    }

    /** Ties go by index, but first to the shorter entry where only some of it has to fit. */
    private long tie(int index) {
        return prefersShorter ? LongList.pack(dictionary.length(index), index) : index;
    }

    private long lastRankFor(int index) {
        return tie(index) > lastTie ? lastRank - 1 : lastRank;
    }

    private long lastRankFrom(int shortest) {
        return prefersShorter && shortest > LongList.major(lastTie) ? lastRank - 1 : lastRank;
    }

    private long boundForAnyLength() {
        if (byLength == null) {
            return Math.min(ceiling, lastRank);
        }
        int longest = byLength.longestText(patternLength, similarityNeeded(lastRank));
        return allowed(lastRank, Math.min(longest, dictionary.longest()));
    }

    /** The largest distance at which an entry of this length has this rank or better. */
    private long allowed(long rank, int length) {
        int fullLength = Objects.requireNonNull(byLength).fullLength(length, patternLength);
        long bySimilarity = Bound.distanceAt(similarityNeeded(rank), fullLength);
        return Math.min(Math.min(ceiling, bySimilarity), ranksBySimilarity ? Bound.UNBOUNDED : rank);
    }

    private int similarityNeeded(long rank) {
        return ranksBySimilarity ? (int) Math.max(leastSimilarity, Score.WHOLE - rank) : leastSimilarity;
    }

    /** Forgets the entries, but keeps the bound that they proved. */
    void clear() {
        worstFirst.clear();
        lastTie = Long.MAX_VALUE;
    }

    public List<Entry> ranked() {
        return worstFirst.stream().sorted(Entry.ORDER).toList();
    }
}

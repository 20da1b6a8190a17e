package io.nearmatch.core.clusters;

import io.nearmatch.core.Parallel;
import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Bound;
import io.nearmatch.core.cost.CostModel;
import io.nearmatch.core.cost.Costs;
import io.nearmatch.core.cost.Measure;
import io.nearmatch.core.cost.Score;
import io.nearmatch.core.list.Dictionary;
import io.nearmatch.core.lookup.score.ScoreIndex;
import io.nearmatch.core.lookup.words.WordCover;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;

/** One list, and what links two of its entries. */
public final class ClusterJob {
    private static final int SAMPLED_ENTRIES = 32;
    private static final int SAMPLED_SYMBOLS = 64;
    private static final int PARTS = 1024;

    /** The prices of a larger alphabet take too long to compare. */
    private static final int LARGEST_ALPHABET_COMPARED = 256;

    /** Nanoseconds for an entry of this length, which has so many earlier ones of lengths that it could be linked with. */
    interface EntryTime {
        double of(int length, int partners);
    }

    final Dictionary list;
    final DistinctEntries distinct;
    final Measure measure;
    final Bound bound;
    private final Function<Score, ScoreIndex> indexes;
    private final boolean symmetric;

    /** {@code indexes} gives a score's index of the list. */
    public ClusterJob(Dictionary list, Function<Score, ScoreIndex> indexes, Measure measure, Bound bound, Work work) {
        this.list = list;
        this.distinct = new DistinctEntries(list, likeNothing(list, measure, bound), work);
        this.measure = measure;
        this.bound = bound;
        this.indexes = indexes;
        this.symmetric = measure instanceof CostModel model
                ? model.isBuiltIn() || isSymmetric(model, distinct.dictionary, work)
                : measure != Score.WORDS;
    }

    /** The entries that are not even linked to their copies. */
    private static IntPredicate likeNothing(Dictionary list, Measure measure, Bound bound) {
        if (measure instanceof CostModel || measure == Score.JARO_WINKLER || bound.forScore() == Score.WHOLE) {
            return index -> false;
        }
        return measure == Score.TRIGRAM
                ? index -> list.length(index) == 0
                : index -> WordCover.nextWord(list.symbols(), list.start(index), list.start(index + 1))
                        == list.start(index + 1);
    }

    private static boolean isSymmetric(CostModel model, Dictionary entries, Work work) {
        int[] symbols = entries.symbols().distinct(work);
        boolean same = symbols.length <= LARGEST_ALPHABET_COMPARED;
        for (Costs costs : new Costs[] {model.forPattern(1), model.forPattern(entries.longest())}) {
            for (int i = 0; same && i < symbols.length; i++) {
                for (int other : symbols) {
                    same &= costs.substitute(symbols[i], other) == costs.substitute(other, symbols[i])
                            && costs.insert(other, symbols[i]) == costs.delete(other, symbols[i]);
                }
                same &= costs.insert(Costs.START, symbols[i]) == costs.delete(Costs.START, symbols[i]);
                work.tick(30L * symbols.length);
            }
        }
        return same;
    }

    /**
     * Whether each edit costs what its reverse does. Then the longer of two entries is the only pattern to try, since its
     * bound is no tighter and its gaps are no dearer.
     */
    boolean isSymmetric() {
        return symmetric;
    }

    /** Hands each place to the linker of some worker, which gets its places in rising order. */
    void eachPlace(Work work, Function<Work, IntConsumer> open) {
        Parallel.ranges(distinct.size(), distinct.size() / PARTS + 1, work, open, (linker, from, to) -> {
            for (int place = from; place < to; place++) {
                linker.accept(place);
            }
        });
    }

    /** For an edit metric, from a sample of the entries. */
    double sumOverEntries(EntryTime time) {
        Dictionary entries = distinct.dictionary;
        int samples = Math.min(SAMPLED_ENTRIES, entries.size());
        double sum = 0;
        for (int sample = 0; sample < samples; sample++) {
            int place = (int) ((sample + 0.5) * entries.size() / samples);
            int first = 0;
            for (int high = place; first < high; ) {
                int middle = (first + high) >>> 1;
                if (Leeway.between(this, entries.length(middle), entries.length(place))
                        .allowsALink()) {
                    high = middle;
                } else {
                    first = middle + 1;
                }
            }
            sum += time.of(entries.length(place), place - first) * entries.size() / samples;
        }
        return sum;
    }

    /** The chance that one of the list's symbols turns into another for less than this price. */
    double agreement(long price) {
        Costs costs = model().forPattern(meanLength());
        int[] sample = distinct.dictionary.symbols().sample(SAMPLED_SYMBOLS);
        int agreeing = 0;
        for (int i = 0; i < sample.length; i++) {
            for (int j = 0; j < i; j++) {
                agreeing += sample[i] == sample[j] || costs.substitute(sample[i], sample[j]) < price ? 1 : 0;
            }
        }
        return (agreeing + 1.0) / (sample.length * (sample.length - 1) / 2.0 + 1);
    }

    boolean countsEdits() {
        return measure instanceof CostModel;
    }

    /** For a job that counts edits. */
    CostModel model() {
        return (CostModel) measure;
    }

    /** For a job with a score. It covers the whole list, since copies count towards the weights of pieces. */
    ScoreIndex index() {
        return indexes.apply((Score) measure);
    }

    int meanLength() {
        return distinct.dictionary.totalLength() / Math.max(1, distinct.size());
    }

    double pairs() {
        return (double) distinct.size() * distinct.size() / 2;
    }
}

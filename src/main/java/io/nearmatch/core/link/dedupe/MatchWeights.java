package io.nearmatch.core.link.dedupe;

import io.nearmatch.core.Work;
import io.nearmatch.core.link.Odds;
import io.nearmatch.core.link.rows.Rows;
import io.nearmatch.core.link.rows.Values;
import java.util.Map;
import java.util.TreeMap;

/** Fellegi and Sunter's model: how much likelier each level of agreement in a column is for duplicates than by chance. */
final class MatchWeights {
    /** A level is the number of these that the similarity of two unequal values reaches. */
    private static final float[] SIMILARITIES = {0.15f, 0.3f, 0.42f, 0.55f, 0.7f, 0.8f};

    static final int EQUAL = SIMILARITIES.length + 1;
    static final int LEVELS = EQUAL + 1;
    static final int MISSING = LEVELS;

    /** Columns repeat each other, as town and postcode do, so agreement in all but the best counts only this much. */
    private static final double FURTHER_AGREEMENT = 0.7;

    /** What disagreement counts for one row. It grows with a group of rows, which do not all slip in the same way. */
    private static final double DISAGREEMENT = 1.5;

    private static final double DISAGREEMENT_BY_LOG_SIZE = 0.7;

    private final Rows rows;
    private final Values values;
    private final int[] columns;

    /** By telling column: the count of the value of a row drawn at random. */
    private final double[] usualCounts;

    private final double[][] ratios;
    private double priorLogOdds;

    /** By telling column, for the few that have them: the highest probability that each level allows. */
    private final Map<Integer, double[]> caps = new TreeMap<>();

    /** It knows nothing until it is {@link #set}. */
    MatchWeights(Rows rows, Work work) {
        this.rows = rows;
        this.values = rows.values();
        this.columns = rows.tellingColumns();
        this.usualCounts = new double[columns.length];
        this.ratios = new double[columns.length][];
        for (int i = 0; i < columns.length; i++) {
            double filled = 0;
            double counts = 0;
            for (int row = 0; row < rows.size(); row++) {
                int value = rows.value(row, columns[i]);
                filled += value == Rows.EMPTY ? 0 : 1;
                counts += value == Rows.EMPTY ? 0 : values.count(value);
                work.tick(10);
            }
            usualCounts[i] = counts / Math.max(1, filled);
        }
    }

    /** The ratios are by telling column and level. */
    void set(double priorLogOdds, double[][] ratios) {
        this.priorLogOdds = priorLogOdds;
        System.arraycopy(ratios, 0, this.ratios, 0, columns.length);
    }

    void cap(int column, double[] byLevel) {
        caps.put(column, byLevel);
    }

    int width() {
        return columns.length;
    }

    /** Writes the level of each telling column from this place on. */
    void compare(int first, int second, byte[] levels, int from, Work work) {
        for (int i = 0; i < columns.length; i++) {
            levels[from + i] = (byte) level(rows.value(first, columns[i]), rows.value(second, columns[i]), work);
        }
    }

    /** The plain model's probability for a row and another that it was {@link #compare}d with, as fitting needs it. */
    double probability(int row, byte[] levels, int from) {
        double odds = Odds.of(priorLogOdds);
        for (int i = 0; i < columns.length; i++) {
            int level = levels[from + i];
            odds *= level == MISSING ? 1 : ratio(i, level, rows.value(row, columns[i]));
        }
        return 1 - 1 / (1 + odds);
    }

    /**
     * The probability that a row belongs to a cluster. Each cell may take after any member's, and a larger cluster is a
     * likelier home.
     *
     * @param members a sample of the cluster's {@code size} rows
     * @param companions the size of the row's own cluster
     */
    double belonging(int row, int companions, int[] members, int size, Work work) {
        double agreement = 0;
        double best = 0;
        double disagreement = 0;
        for (int i = 0; i < columns.length; i++) {
            double weight = Math.log(meanRatio(i, rows.value(row, columns[i]), members, work));
            agreement += Math.max(0, weight);
            disagreement += Math.min(0, weight);
            best = Math.max(best, weight);
        }
        double probability = Odds.probability(priorLogOdds
                + Math.log(size)
                + best
                + FURTHER_AGREEMENT * (agreement - best)
                + (DISAGREEMENT + DISAGREEMENT_BY_LOG_SIZE * Math.log(companions)) * disagreement);
        return caps.isEmpty() ? probability : Math.min(probability, ceiling(row, members, work));
    }

    /** The lowest cap of any column, at the row's best level with a member. */
    private double ceiling(int row, int[] members, Work work) {
        double ceiling = 1;
        for (Map.Entry<Integer, double[]> cap : caps.entrySet()) {
            int column = columns[cap.getKey()];
            int best = -1;
            for (int member : members) {
                int level = level(rows.value(row, column), rows.value(member, column), work);
                best = level == MISSING ? best : Math.max(best, level);
            }
            ceiling = best < 0 ? ceiling : Math.min(ceiling, cap.getValue()[best]);
        }
        return ceiling;
    }

    private double meanRatio(int column, int value, int[] members, Work work) {
        double sum = 0;
        int filled = 0;
        for (int member : members) {
            int level = level(value, rows.value(member, columns[column]), work);
            if (level != MISSING) {
                sum += ratio(column, level, value);
                filled++;
            }
        }
        return filled == 0 ? 1 : sum / filled;
    }

    /** Sharing a rare value says more. The root allows for the duplicates themselves among its rows. */
    private double ratio(int column, int level, int value) {
        return ratios[column][level] * (level == EQUAL ? Math.sqrt(usualCounts[column] / values.count(value)) : 1);
    }

    private int level(int first, int second, Work work) {
        work.tick(10);
        if (first == Rows.EMPTY || second == Rows.EMPTY) {
            return MISSING;
        }
        if (values.areEqual(first, second)) {
            return EQUAL;
        }
        work.tick(100 + 2L * (values.length(first) + values.length(second)));
        float similarity = values.similarity(first, second);
        int level = 0;
        for (float bound : SIMILARITIES) {
            level += similarity >= bound ? 1 : 0;
        }
        return level;
    }
}

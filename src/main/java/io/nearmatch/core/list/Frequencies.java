package io.nearmatch.core.list;

import io.nearmatch.core.Work;
import java.util.Arrays;

/** How common each entry is. A byte for each, its grade, gives a floor on its rarity without a logarithm. */
public final class Frequencies {
    /** The largest count has a logarithm below 44, so every grade fits a byte. */
    public static final double RARITY_PER_GRADE = 0.2;

    static final int GRADES = 256;

    private final long[] counts;
    private final long highest;
    private final byte[] grades;
    private final double[] leastRarities = new double[GRADES];

    Frequencies(long[] counts, Work work) {
        this.counts = counts;
        long most = 1;
        for (long count : counts) {
            most = Math.max(most, count);
        }
        this.highest = most;
        this.grades = work.bytes(counts.length);
        Arrays.fill(leastRarities, greatestRarity());
        for (int index = 0; index < counts.length; index++) {
            double rarity = rarity(index);
            // Rounding must never lift a floor above the rarity itself.
            grades[index] = (byte) (int) (rarity / RARITY_PER_GRADE - 1e-9);
            leastRarities[grade(index)] = Math.min(leastRarities[grade(index)], rarity);
            work.tick(20);
        }
    }

    long of(int index) {
        return counts[index];
    }

    /** The logarithm of the highest count over this entry's, where 0 counts as 1. */
    public double rarity(int index) {
        return Math.log((double) highest / (double) Math.max(1, counts[index]));
    }

    /** Among the entries of this grade. */
    public double leastRarity(int grade) {
        return leastRarities[grade];
    }

    public double greatestRarity() {
        return Math.log((double) highest);
    }

    public int grade(int index) {
        return Byte.toUnsignedInt(grades[index]);
    }
}

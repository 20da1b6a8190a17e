package io.nearmatch.core.cost;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;

/** Kim's shape metric: a substitution costs 1.87 over how alike the two characters look, from 1 to 7. */
final class ShapeTable implements CostTable {
    private static final int UNRATED = 1870;
    private static final char FIRST_RATED = '!';

    private final int[] prices = new int[AsciiGrid.SIZE * AsciiGrid.SIZE];
    private final int cheapest;

    ShapeTable() {
        Arrays.fill(prices, UNRATED);
        for (String[] row : TableResource.rows("shape.tsv")) {
            int a = row[0].charAt(1);
            for (int b = FIRST_RATED; b < a; b++) {
                BigDecimal similarity = new BigDecimal(row[1 + b - FIRST_RATED]);
                int price = BigDecimal.valueOf(UNRATED)
                        .divide(similarity, 0, RoundingMode.HALF_UP)
                        .intValueExact();
                prices[a * AsciiGrid.SIZE + b] = price;
                prices[b * AsciiGrid.SIZE + a] = price;
            }
        }
        cheapest = Arrays.stream(prices).min().orElseThrow();
    }

    @Override
    public long substitute(int text, int pattern) {
        return AsciiGrid.inGrid(text, pattern) ? prices[text * AsciiGrid.SIZE + pattern] : UNRATED;
    }

    @Override
    public long standardGap(int patternLength) {
        return KimGap.of(patternLength);
    }

    @Override
    public long cheapestSubstitute() {
        return cheapest;
    }
}

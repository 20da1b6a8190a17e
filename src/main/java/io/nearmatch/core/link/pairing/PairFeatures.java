package io.nearmatch.core.link.pairing;

import io.nearmatch.core.Work;
import io.nearmatch.core.link.candidates.CandidatePairs;
import io.nearmatch.core.link.rows.IntLists;
import io.nearmatch.core.link.rows.Rows;
import io.nearmatch.core.link.rows.Values;
import java.util.Arrays;

/** What the model sees of a pair of rows: a few numbers about the whole rows, and then a few for each column. */
final class PairFeatures {
    private static final int CONSTANT = 0;
    private static final int ROW_COSINE = 1;
    private static final int SHARED_CODES = 2;
    private static final int NO_CODES = 3;
    private static final int FIRST_COLUMN = 4;

    private static final int SIMILARITY = 0;
    private static final int MISSING = 1;
    private static final int EQUAL = 2;
    private static final int NUMBERS_DIFFER = 3;
    private static final int NUMBERS_AGREE = 4;
    private static final int PER_COLUMN = 5;

    private final Rows rows;
    private final Values values;
    private final CandidatePairs pairs;
    private final int[] columns;

    /** By row: its words with a digit, in any column. */
    private final IntLists codes;

    private final float[] codeWeights;

    PairFeatures(Rows rows, CandidatePairs pairs, Work work) {
        this.rows = rows;
        this.values = rows.values();
        this.pairs = pairs;
        this.columns = rows.tellingColumns();
        this.codes = new IntLists(work);
        IntLists words = values.words();
        for (int row = 0; row < rows.size(); row++) {
            for (int column : columns) {
                addCodes(rows.value(row, column));
            }
            codes.closeAsSet();
            work.tick(rows.steps(row));
        }
        float[] rarities = rows.rarities(words, values.wordCount(), work);
        this.codeWeights = work.floats(codes.total());
        for (int row = 0; row < rows.size(); row++) {
            codes.weigh(row, word -> rarities[word], codeWeights);
            work.tick(10L * codes.length(row));
        }
    }

    private void addCodes(int value) {
        if (value != Rows.EMPTY) {
            IntLists words = values.words();
            for (int at = words.start(value); at < words.end(value); at++) {
                if (values.isCode(words.item(at))) {
                    codes.add(words.item(at));
                }
            }
        }
    }

    int width() {
        return FIRST_COLUMN + PER_COLUMN * columns.length;
    }

    /** The model for tables that are too small to teach one. */
    double[] builtIn() {
        double[] coefficients = new double[width()];
        coefficients[CONSTANT] = -5;
        coefficients[ROW_COSINE] = 10;
        coefficients[SHARED_CODES] = 2;
        coefficients[NO_CODES] = 1;
        for (int at = FIRST_COLUMN; at < coefficients.length; at += PER_COLUMN) {
            coefficients[at + NUMBERS_DIFFER] = -2.0 / columns.length;
        }
        return coefficients;
    }

    void fill(int pair, float[] features, Work work) {
        int left = pairs.first(pair);
        int right = pairs.second(pair);
        Arrays.fill(features, 0);
        features[CONSTANT] = 1;
        features[ROW_COSINE] = pairs.cosine(pair);
        features[SHARED_CODES] = codes.dot(left, right, codeWeights);
        features[NO_CODES] = codes.length(left) == 0 || codes.length(right) == 0 ? 1 : 0;
        for (int i = 0; i < columns.length; i++) {
            compare(
                    rows.value(left, columns[i]),
                    rows.value(right, columns[i]),
                    features,
                    FIRST_COLUMN + i * PER_COLUMN);
        }
        work.tick(rows.steps(left) + rows.steps(right));
    }

    private void compare(int left, int right, float[] features, int at) {
        if (left == Rows.EMPTY || right == Rows.EMPTY) {
            features[at + MISSING] = 1;
            return;
        }
        features[at + SIMILARITY] = values.similarity(left, right);
        features[at + EQUAL] = values.areEqual(left, right) ? 1 : 0;
        IntLists numbers = values.numbers();
        int fewer = Math.min(numbers.length(left), numbers.length(right));
        if (fewer > 0) {
            features[at + (numbers.shared(left, right) < fewer ? NUMBERS_DIFFER : NUMBERS_AGREE)] = 1;
        }
    }
}

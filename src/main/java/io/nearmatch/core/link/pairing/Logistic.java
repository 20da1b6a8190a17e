package io.nearmatch.core.link.pairing;

import io.nearmatch.core.Work;
import io.nearmatch.core.link.Odds;
import java.util.Arrays;

/** Logistic regression by Newton's method, with its coefficients drawn towards given ones. */
final class Logistic {
    private static final int MOST_ROUNDS = 25;
    private static final double LONGEST_STEP = 5;
    private static final double SETTLED = 0.02;

    private final int width;
    private final float[] features;
    private final float[] labels;
    private final float[] weights;
    private int size;

    Logistic(int width, int mostExamples, Work work) {
        this.width = width;
        this.features = work.floats((long) width * mostExamples);
        this.labels = work.floats(mostExamples);
        this.weights = work.floats(mostExamples);
    }

    void add(float[] example, double label, double weight) {
        System.arraycopy(example, 0, features, size * width, width);
        labels[size] = (float) label;
        weights[size++] = (float) weight;
    }

    static double dot(double[] coefficients, float[] features, int from) {
        double sum = 0;
        for (int i = 0; i < coefficients.length; i++) {
            sum += coefficients[i] * features[from + i];
        }
        return sum;
    }

    /** {@code pull} is the precision of a normal prior around {@code start}. */
    double[] fit(double[] start, double pull, Work work) {
        double[] coefficients = start.clone();
        double[] step = work.doubles(width);
        double[] hessian = work.doubles((long) width * width);
        for (int round = 0; round < MOST_ROUNDS; round++) {
            Arrays.fill(hessian, 0);
            for (int i = 0; i < width; i++) {
                step[i] = pull * (start[i] - coefficients[i]);
                hessian[i * width + i] = pull;
            }
            for (int example = 0; example < size; example++) {
                accumulate(example, coefficients, step, hessian);
                work.tick(width * (width + 20L) / 4);
            }
            solve(hessian, step, work);
            double longest = Arrays.stream(step).map(Math::abs).max().orElse(0);
            for (int i = 0; i < width; i++) {
                coefficients[i] += step[i] / Math.max(1, longest / LONGEST_STEP);
            }
            if (longest < SETTLED) {
                break;
            }
        }
        return coefficients;
    }

    /** Adds to the gradient, and to the lower triangle of the Hessian. */
    private void accumulate(int example, double[] coefficients, double[] gradient, double[] hessian) {
        int from = example * width;
        double predicted = Odds.probability(dot(coefficients, features, from));
        double error = weights[example] * (labels[example] - predicted);
        double curvature = weights[example] * predicted * (1 - predicted);
        for (int i = 0; i < width; i++) {
            float feature = features[from + i];
            if (feature != 0) {
                gradient[i] += error * feature;
                for (int j = 0; j <= i; j++) {
                    hessian[i * width + j] += curvature * feature * features[from + j];
                }
            }
        }
    }

    /** Cholesky's method, in place. The prior keeps the matrix positive definite. */
    private void solve(double[] matrix, double[] vector, Work work) {
        for (int i = 0; i < width; i++) {
            for (int j = 0; j <= i; j++) {
                double sum = matrix[i * width + j];
                for (int k = 0; k < j; k++) {
                    sum -= matrix[i * width + k] * matrix[j * width + k];
                }
                matrix[i * width + j] = i == j ? Math.sqrt(sum) : sum / matrix[j * width + j];
            }
            for (int k = 0; k < i; k++) {
                vector[i] -= matrix[i * width + k] * vector[k];
            }
            vector[i] /= matrix[i * width + i];
            work.tick((long) i * i);
        }
        for (int i = width - 1; i >= 0; i--) {
            for (int k = i + 1; k < width; k++) {
                vector[i] -= matrix[k * width + i] * vector[k];
            }
            vector[i] /= matrix[i * width + i];
        }
    }
}

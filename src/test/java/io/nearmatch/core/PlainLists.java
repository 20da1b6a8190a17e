package io.nearmatch.core;

import io.nearmatch.core.cost.Bound;
import io.nearmatch.core.cost.CostModel;
import io.nearmatch.core.cost.Costs;
import io.nearmatch.core.cost.Measure;
import io.nearmatch.core.cost.Metric;
import io.nearmatch.core.cost.Score;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** One pair's distance and similarity by the manual's definitions, under a random metric and random bounds. */
public final class PlainLists {
    private static final String ALONE = "[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}]";
    private static final Pattern WORD = Pattern.compile(ALONE + "|(?:(?!" + ALONE + ")[\\p{L}\\p{M}\\p{N}])++");

    public record Measured(BigDecimal distance, BigDecimal similarity) {}

    public final Measure measure;
    private final BigDecimal maxDistance;
    private final BigDecimal maxErrorRate;
    private final BigDecimal minSimilarity;
    private final Map<List<Integer>, Integer> holders = new HashMap<>();
    private final Map<String, Map<List<Integer>, Double>> vectors = new HashMap<>();
    private final long listed;

    public PlainLists(RandomCases cases, List<String> entries, boolean needsABound) {
        this(
                cases,
                cases.random.nextInt(3) == 0 ? cases.pick(List.of(Score.values())) : cases.model(),
                entries,
                needsABound);
    }

    public PlainLists(RandomCases cases, Measure measure, List<String> entries, boolean needsABound) {
        this.measure = measure;
        int kind = cases.random.nextInt(3);
        boolean isScore = measure instanceof Score;
        maxDistance = kind == 0 ? BigDecimal.valueOf(cases.bound() / (isScore ? 8 : 1), 3) : null;
        maxErrorRate = kind == 1 && !isScore ? new BigDecimal(cases.pick(List.of("0.05", "0.125", "0.3"))) : null;
        minSimilarity = cases.random.nextBoolean() || needsABound && maxDistance == null && maxErrorRate == null
                ? new BigDecimal(cases.pick(List.of("0", "0.3", "0.6667", "0.66671", "0.75", "0.8", "0.9", "1")))
                : null;
        listed = entries.stream().filter(Objects::nonNull).count();
        entries.stream()
                .filter(Objects::nonNull)
                .forEach(entry -> pieces(entry).keySet().forEach(piece -> holders.merge(piece, 1, Integer::sum)));
    }

    public Bound bound() {
        Bound bound = maxDistance != null
                ? Bound.distance(maxDistance)
                : maxErrorRate != null ? Bound.errorRate(maxErrorRate) : Bound.NONE;
        return minSimilarity == null ? bound : bound.withSimilarity(minSimilarity);
    }

    /** Null if the pair is over a bound. */
    public Measured measure(String text, String pattern) {
        int[] a = text.codePoints().toArray();
        int[] b = pattern.codePoints().toArray();
        Measured measured;
        if (measure instanceof CostModel model) {
            long thousandths = model.isPartial()
                    ? PlainDistance.ofNearest(a, b, model.forPattern(b.length))
                    : PlainDistance.of(a, b, model.forPattern(b.length));
            if (thousandths >= Costs.NEVER) {
                return null;
            }
            int full = model.isPartial()
                    ? b.length
                    : model.metricName().equals("indel") ? a.length + b.length : Math.max(a.length, b.length);
            measured = new Measured(
                    BigDecimal.valueOf(thousandths, 3),
                    rounded(Math.max(0, 1 - thousandths / 1000.0 / Math.max(1, full))));
        } else {
            BigDecimal similarity = rounded(
                    switch ((Score) measure) {
                        case TRIGRAM -> cosine(text, pattern);
                        case JARO_WINKLER -> jaroWinkler(a, b);
                        case WORDS -> wordCover(text, pattern);
                    });
            measured = new Measured(BigDecimal.ONE.subtract(similarity), similarity);
        }
        BigDecimal most = maxErrorRate == null ? maxDistance : maxErrorRate.multiply(BigDecimal.valueOf(b.length));
        boolean within = (most == null || measured.distance().compareTo(most) <= 0)
                && (minSimilarity == null || measured.similarity().compareTo(minSimilarity) >= 0);
        return within ? measured : null;
    }

    public static double wordCover(String text, String pattern) {
        return 0.9 * cover(pattern, text) + 0.1 * cover(text, pattern);
    }

    private static List<int[]> words(String text) {
        return WORD.matcher(text)
                .results()
                .map(word -> word.group().codePoints().toArray())
                .toList();
    }

    private static double cover(String own, String other) {
        List<int[]> others = words(other);
        double covered = 0;
        int letters = 0;
        for (int[] word : words(own)) {
            double best = 0;
            for (int[] rival : others) {
                long edits =
                        PlainDistance.of(word, rival, Metric.LEVENSHTEIN.model().forPattern(0)) / Costs.UNIT;
                int longer = Math.max(word.length, rival.length);
                best = Math.max(best, 100 * (longer - edits) >= 65L * longer ? 1 - (double) edits / longer : 0);
            }
            covered += best * word.length;
            letters += word.length;
        }
        return covered / Math.max(1, letters);
    }

    public static BigDecimal rounded(double similarity) {
        return BigDecimal.valueOf(similarity + 1e-9).setScale(4, RoundingMode.HALF_UP);
    }

    public static double jaroWinkler(int[] a, int[] b) {
        int reach = Math.max(0, Math.max(a.length, b.length) / 2 - 1);
        TreeSet<Integer> taken = new TreeSet<>();
        List<Integer> common = new ArrayList<>();
        for (int i = 0; i < a.length; i++) {
            for (int j = Math.max(0, i - reach); j < Math.min(b.length, i + reach + 1); j++) {
                if (a[i] == b[j] && taken.add(j)) {
                    common.add(a[i]);
                    break;
                }
            }
        }
        if (common.isEmpty()) {
            return a.length + b.length == 0 ? 1 : 0;
        }
        List<Integer> inPattern = taken.stream().map(j -> b[j]).toList();
        long c = common.size();
        long swaps = IntStream.range(0, common.size())
                        .filter(i -> !common.get(i).equals(inPattern.get(i)))
                        .count()
                / 2;
        long above = c * c * (a.length + b.length) + (c - swaps) * a.length * b.length;
        long below = 3 * c * a.length * b.length;
        long prefix = IntStream.range(0, Math.min(4, Math.min(a.length, b.length)))
                .takeWhile(i -> a[i] == b[i])
                .count();
        double jaro = (double) above / below;
        return 10 * above > 7 * below ? jaro + prefix * (1 - jaro) / 10 : jaro;
    }

    private static Map<List<Integer>, Double> pieces(String text) {
        List<Integer> padded = (" " + text + " ").codePoints().boxed().toList();
        Map<List<Integer>, Double> counts = new HashMap<>();
        for (int i = 0; i + 3 <= padded.size(); i++) {
            counts.merge(List.copyOf(padded.subList(i, i + 3)), 1.0, Double::sum);
        }
        return counts;
    }

    private Map<List<Integer>, Double> unitVector(String text) {
        Map<List<Integer>, Double> vector = pieces(text);
        vector.replaceAll((piece, count) ->
                count * (1 + Math.log((1.0 + listed) / (1 + holders.getOrDefault(piece, 0)))));
        double norm = Math.sqrt(vector.values().stream().mapToDouble(w -> w * w).sum());
        vector.replaceAll((piece, weight) -> weight / norm);
        return vector;
    }

    private double cosine(String text, String pattern) {
        Map<List<Integer>, Double> other = vectors.computeIfAbsent(pattern, this::unitVector);
        return vectors.computeIfAbsent(text, this::unitVector).entrySet().stream()
                .mapToDouble(piece -> piece.getValue() * other.getOrDefault(piece.getKey(), 0.0))
                .sum();
    }

    @Override
    public String toString() {
        return measure.metricName() + (measure instanceof CostModel model ? " " + model.extent() : "") + " within "
                + maxDistance + ", rate " + maxErrorRate + ", " + minSimilarity;
    }
}

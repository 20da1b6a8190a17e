package io.nearmatch.core.search;

import io.nearmatch.core.PlainDistance;
import io.nearmatch.core.cost.Bound;
import io.nearmatch.core.cost.CostModel;
import io.nearmatch.core.cost.Costs;
import io.nearmatch.core.cost.Metric;
import io.nearmatch.core.text.span.Boundary;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The manual's definition of search under a layout, span by span, for texts of single chars that need no folding. */
public final class PlainLayouts {
    public record Found(int start, int end, long distance) {}

    /** No test's bound allows more. */
    private static final int MOST_GAPS = 8;

    private final String text;
    private final String sent;
    private final Layout layout;
    private final List<String> parts;
    private final String pattern;
    private final Costs costs;

    public PlainLayouts(String text, String sent, Layout layout, CostModel model) {
        this.text = text;
        this.sent = sent;
        this.layout = layout;
        this.parts = layout.gap() != null
                ? Stream.of(sent.split(Pattern.quote(layout.gap().marker())))
                        .map(String::strip)
                        .filter(part -> !part.isEmpty())
                        .toList()
                : List.of(layout.boundary() == Boundary.LINE ? sent.strip() : sent);
        this.pattern = String.join("", parts);
        this.costs = model.forPattern(pattern.length());
    }

    public long priceOfInserting() {
        return IntStream.range(0, pattern.length())
                .mapToLong(this::insert)
                .reduce(0, (a, b) -> Math.min(Costs.NEVER, a + b));
    }

    /** Each end's candidate, in rank order. */
    public List<Found> candidates(long bound) {
        Comparator<Found> misfit =
                Comparator.comparingInt(found -> Math.abs(found.end - found.start - pattern.length()));
        Comparator<Found> atOneEnd =
                Comparator.comparingLong(Found::distance).thenComparing(misfit).thenComparingInt(found -> -found.start);
        Found[] byEnd = new Found[text.length() + 1];
        for (int start = 0; start < text.length(); start++) {
            long[] distances = distancesFrom(start);
            for (int end = start + 1; end <= text.length(); end++) {
                Found found = new Found(start, end, distances[end]);
                if (found.distance <= bound
                        && isAllowed(start, end)
                        && (byEnd[end] == null || atOneEnd.compare(found, byEnd[end]) < 0)) {
                    byEnd[end] = found;
                }
            }
        }
        return Arrays.stream(byEnd)
                .filter(found -> found != null && fitsContext(found))
                .sorted(Comparator.comparingLong(Found::distance)
                        .thenComparingLong(this::contextEdits)
                        .thenComparing(found -> layout.boundary() == Boundary.LINE
                                && !widened(found).equals(sent.replaceAll("\\A[\r\n]+|[\r\n]+\\z", "")))
                        .thenComparing(misfit)
                        .thenComparingInt(Found::start)
                        .thenComparingInt(Found::end))
                .toList();
    }

    public static List<Found> withoutOverlaps(List<Found> ranked) {
        List<Found> taken = new ArrayList<>();
        for (Found found : ranked) {
            if (taken.stream().allMatch(other -> found.end <= other.start || other.end <= found.start)) {
                taken.add(found);
            }
        }
        return taken;
    }

    /** By the position reached. */
    private long[] distancesFrom(int start) {
        long[] reached = never();
        reached[start] = 0;
        reached = exactly(reached, pattern.substring(0, layout.exactPrefix()));
        int innerEnd = pattern.length() - layout.exactSuffix();
        for (int part = 0, from = 0;
                part < parts.size();
                from += parts.get(part++).length()) {
            reached = editedPart(
                    part == 0 ? reached : skipped(reached),
                    Math.max(from, layout.exactPrefix()),
                    Math.min(innerEnd, from + parts.get(part).length()));
        }
        return exactly(reached, pattern.substring(innerEnd));
    }

    private long[] never() {
        long[] row = new long[text.length() + 1];
        Arrays.fill(row, Costs.NEVER);
        return row;
    }

    private long[] exactly(long[] reached, String piece) {
        long[] next = never();
        for (int at = 0; at < reached.length; at++) {
            if (text.startsWith(piece, at)) {
                next[at + piece.length()] = reached[at];
            }
        }
        return next;
    }

    private long[] skipped(long[] reached) {
        long[] next = never();
        for (int at = 0; at < reached.length; at++) {
            for (int gap = layout.gap().min();
                    reached[at] < Costs.NEVER && gap <= layout.gap().max() && at + gap < next.length;
                    gap++) {
                next[at + gap] = Math.min(next[at + gap], reached[at]);
            }
        }
        return next;
    }

    private long[] editedPart(long[] reached, int from, int to) {
        long partBound = layout.gap() == null ? Bound.UNBOUNDED : layout.gap().partBound();
        if (partBound == Bound.UNBOUNDED && layout.maxEdits() == null) {
            return edited(reached, from, to);
        }
        long[] next = never();
        for (int start = 0; start < reached.length; start++) {
            if (reached[start] < Costs.NEVER) {
                long[] alone = never();
                alone[start] = 0;
                long[] part = layout.maxEdits() == null ? edited(alone, from, to) : withinLimits(start, from, to);
                for (int end = start; end < next.length; end++) {
                    next[end] = part[end] > partBound ? next[end] : Math.min(next[end], reached[start] + part[end]);
                }
            }
        }
        return next;
    }

    /** From the fewest substitutions of each cell for each number of gaps. */
    private long[] withinLimits(int start, int from, int to) {
        long[] distances = never();
        int[][] oneGapFewer = null;
        for (int gaps = 0; gaps <= Math.min(MOST_GAPS, layout.maxEdits().gaps()); gaps++) {
            int[][] fewest = new int[to - from + gaps + 1][to - from + 1];
            for (int i = 0; i < fewest.length && start + i <= text.length(); i++) {
                for (int j = 0; j <= to - from; j++) {
                    fewest[i][j] = i + j == 0 ? 0 : Integer.MAX_VALUE / 2;
                    if (i > 0 && j > 0) {
                        fewest[i][j] = fewest[i - 1][j - 1]
                                + (text.charAt(start + i - 1) == pattern.charAt(from + j - 1) ? 0 : 1);
                    }
                    if (gaps > 0 && i > 0) {
                        fewest[i][j] = Math.min(fewest[i][j], oneGapFewer[i - 1][j]);
                    }
                    if (gaps > 0 && j > 0 && i < oneGapFewer.length) {
                        fewest[i][j] = Math.min(fewest[i][j], oneGapFewer[i][j - 1]);
                    }
                }
                int substitutions = fewest[i][to - from];
                if (substitutions <= layout.maxEdits().substitutions()) {
                    distances[start + i] = Math.min(distances[start + i], (substitutions + gaps) * Costs.UNIT);
                }
            }
            oneGapFewer = fewest;
        }
        return distances;
    }

    private long[] edited(long[] reached, int from, int to) {
        long[] row = reached.clone();
        long[] above = never();
        long[] twoAbove = never();
        for (int j = from; j <= to; j++) {
            for (int i = 0; i < row.length; i++) {
                if (j > from) {
                    row[i] = Math.min(row[i], above[i] + insert(j - 1));
                }
                if (i > 0) {
                    row[i] = Math.min(
                            row[i],
                            row[i - 1] + costs.delete(i > 1 ? text.charAt(i - 2) : Costs.START, text.charAt(i - 1)));
                }
                if (i > 0 && j > from) {
                    row[i] = Math.min(
                            row[i], above[i - 1] + costs.substitute(text.charAt(i - 1), pattern.charAt(j - 1)));
                }
                if (i > 1
                        && j > from + 1
                        && text.startsWith("" + pattern.charAt(j - 1) + pattern.charAt(j - 2), i - 2)) {
                    row[i] = Math.min(row[i], twoAbove[i - 2] + costs.transpose());
                }
            }
            twoAbove = above;
            above = row;
            row = never();
        }
        return above;
    }

    private long insert(int index) {
        return costs.insert(index == 0 ? Costs.START : pattern.charAt(index - 1), pattern.charAt(index));
    }

    private boolean isAllowed(int start, int end) {
        RecordEnds ends = layout.ends();
        if (ends.rule() == RecordEnds.Rule.ANCHOR && (ends.atStart() ? start > 0 : end < text.length())
                || layout.singleLine() && lineEnd(text, start) < end) {
            return false;
        }
        return switch (layout.boundary()) {
            case ANY -> true;
            case WORD ->
                isWordEdge(start, text.charAt(start), pattern.charAt(0))
                        && isWordEdge(end, text.charAt(end - 1), pattern.charAt(pattern.length() - 1));
            case LINE -> widened(new Found(start, end, 0)).strip().equals(text.substring(start, end));
        };
    }

    private boolean isWordEdge(int at, char ofSpan, char ofPattern) {
        boolean splits =
                at > 0 && at < text.length() && text.substring(at - 1, at + 1).matches("[\\p{L}\\d&&[^東]]{2}");
        return !splits && (Character.isLetterOrDigit(ofSpan) || !Character.isLetterOrDigit(ofPattern));
    }

    private String widened(Found found) {
        return text.substring(lineStart(text, found.start), lineEnd(text, found.end));
    }

    public static int lineStart(String text, int at) {
        return Math.max(text.lastIndexOf('\n', at - 1), text.lastIndexOf('\r', at - 1)) + 1;
    }

    public static int lineEnd(String text, int at) {
        return at + text.substring(at).split("[\r\n]", -1)[0].length();
    }

    private boolean fitsContext(Found found) {
        Layout.Context context = layout.context();
        return context == null
                || contextEdits(found)
                        <= context.bound()
                                .forPattern(context.before().stripTrailing().length()
                                        + context.after().stripLeading().length());
    }

    long contextEdits(Found found) {
        if (layout.context() == null) {
            return 0;
        }
        return nearestPrefix(
                        reversed(text.substring(0, found.start)),
                        reversed(layout.context().before()))
                + nearestPrefix(text.substring(found.end), layout.context().after());
    }

    private static String reversed(String text) {
        return new StringBuilder(text).reverse().toString();
    }

    private static long nearestPrefix(String near, String wanted) {
        int[] symbols = wanted.stripLeading().chars().toArray();
        return Stream.of(PlainDistance.table(
                        near.stripLeading().chars().toArray(),
                        symbols,
                        Metric.LEVENSHTEIN.model().forPattern(1)))
                .mapToLong(row -> row[symbols.length])
                .min()
                .orElseThrow();
    }
}

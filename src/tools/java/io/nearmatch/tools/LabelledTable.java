package io.nearmatch.tools;

import io.nearmatch.api.Nearmatch;
import io.nearmatch.api.Options;
import io.nearmatch.api.PreparedTable;
import io.nearmatch.api.answers.TableAnswers.DedupeResponse;
import io.nearmatch.api.answers.TableAnswers.Link;
import io.nearmatch.api.answers.TableAnswers.LinkResponse;
import io.nearmatch.api.answers.TableAnswers.RowCluster;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Two tables to link, or one to de-duplicate, with the truth about each row.
 *
 * @param right empty if there is one table
 */
public record LabelledTable(List<String> columns, List<Labelled> left, List<Labelled> right) {
    /** Rows of the same entity describe the same thing. */
    public record Labelled(int entity, List<String> cells) {}

    /** Counts of pairs of rows. */
    public record PairScore(long right, long found, long wanted) {
        public static final PairScore NONE = new PairScore(0, 0, 0);

        public PairScore plus(PairScore other) {
            return new PairScore(right + other.right, found + other.found, wanted + other.wanted);
        }

        public double precision() {
            return 100.0 * right / Math.max(1, found);
        }

        public double recall() {
            return 100.0 * right / Math.max(1, wanted);
        }

        public double f1() {
            return 200.0 * right / Math.max(1, found + wanted);
        }
    }

    /** The file's first columns are {@code side}, A or B, and {@code entity}. */
    public static LabelledTable read(Path file) {
        PreparedTable all = PreparedTable.read(file, warning -> {});
        int width = all.columns().size();
        LabelledTable table = new LabelledTable(all.columns().subList(2, width), new ArrayList<>(), new ArrayList<>());
        for (int number = 0; number < all.size(); number++) {
            List<String> row = all.row(number);
            (row.get(0).equals("A") ? table.left : table.right)
                    .add(new Labelled(Integer.parseInt(row.get(1)), List.copyOf(row.subList(2, width))));
        }
        return table;
    }

    public boolean isPair() {
        return !right.isEmpty();
    }

    public PreparedTable prepare(List<Labelled> side) {
        return PreparedTable.of(columns, side.stream().map(Labelled::cells).toList());
    }

    public LinkResponse link(Nearmatch library, Options options) {
        return library.link(prepare(left), prepare(right), options);
    }

    public PairScore score(Nearmatch library, Options options) {
        return isPair() ? score(link(library, options)) : score(library.dedupe(prepare(left), options));
    }

    public boolean isRight(Link link) {
        return left.get(link.left()).entity == right.get(link.right()).entity;
    }

    public PairScore score(LinkResponse answer) {
        return new PairScore(
                answer.links().stream().filter(this::isRight).count(),
                answer.links().size(),
                truePairs());
    }

    public PairScore score(DedupeResponse answer) {
        PairScore score = new PairScore(0, 0, truePairs());
        for (RowCluster cluster : answer.clusters()) {
            long right = pairsWithin(cluster.rows().stream().map(left::get));
            score = score.plus(new PairScore(right, pairsAmong(cluster.rows().size()), 0));
        }
        return score;
    }

    public long truePairs() {
        if (!isPair()) {
            return pairsWithin(left.stream());
        }
        Map<Integer, Long> partners = sizes(right.stream());
        return left.stream()
                .mapToLong(row -> partners.getOrDefault(row.entity, 0L))
                .sum();
    }

    private static long pairsWithin(Stream<Labelled> rows) {
        return sizes(rows).values().stream()
                .mapToLong(LabelledTable::pairsAmong)
                .sum();
    }

    private static Map<Integer, Long> sizes(Stream<Labelled> rows) {
        return rows.collect(Collectors.groupingBy(Labelled::entity, Collectors.counting()));
    }

    private static long pairsAmong(long rows) {
        return rows * (rows - 1) / 2;
    }
}

package io.nearmatch;

import static org.assertj.core.api.Assertions.assertThat;

import io.nearmatch.api.Nearmatch;
import io.nearmatch.api.Options;
import io.nearmatch.api.PreparedTable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the quicker rows of the F1 table in docs/tables.md, less about a point. A row starts with its side and entity. */
class PublicTablesTest {
    private static PreparedTable prepared(PreparedTable all, List<List<String>> rows) {
        int width = all.columns().size();
        return PreparedTable.of(
                all.columns().subList(2, width),
                rows.stream().map(row -> row.subList(2, width)).toList());
    }

    private static long pairs(Stream<?> labels) {
        return labels.collect(Collectors.groupingBy(label -> label, Collectors.counting())).values().stream()
                .mapToLong(size -> size * (size - 1) / 2)
                .sum();
    }

    @ParameterizedTest
    @CsvSource({
        "abt-buy-thin, link, 90",
        "dblp-acm-thin, link, 94",
        "dblp-acm-thin, dedupe, 92",
        "cora, dedupe, 87.2",
        "fake1000, dedupe, 96",
        "historical6k, dedupe, 96"
    })
    void theScoresStand(String name, String route, double least) {
        Path file = PublicDataTest.DATA.resolve("tables").resolve(name + ".csv.gz");
        Skips.unless(Files.exists(file), "the checks on public tables: " + file + " is not there");
        PreparedTable all = PreparedTable.read(file, warning -> {});
        List<List<String>> rows =
                IntStream.range(0, all.size()).mapToObj(all::row).toList();
        int lefts = route.equals("dedupe")
                ? rows.size()
                : (int) rows.stream().filter(row -> row.get(0).equals("A")).count();
        PreparedTable left = prepared(all, rows.subList(0, lefts));
        List<List<Integer>> groups = lefts == rows.size()
                ? Nearmatch.create().dedupe(left, Options.defaults()).clusters().stream()
                        .map(cluster -> cluster.rows())
                        .toList()
                : Nearmatch.create()
                        .link(left, prepared(all, rows.subList(lefts, rows.size())), Options.defaults())
                        .links()
                        .stream()
                        .map(link -> List.of(link.left(), lefts + link.right()))
                        .toList();
        long right = groups.stream()
                .mapToLong(
                        group -> pairs(group.stream().map(row -> rows.get(row).get(1))))
                .sum();
        long found = groups.stream()
                .mapToLong(group -> pairs(group.stream().map(row -> group.get(0))))
                .sum();
        assertThat(200.0 * right / (found + pairs(rows.stream().map(row -> row.get(1)))))
                .isGreaterThan(least);
    }
}

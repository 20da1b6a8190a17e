package io.nearmatch.task.link;

import io.nearmatch.core.Refusal;
import io.nearmatch.core.Work;
import io.nearmatch.core.link.rows.Rows;
import io.nearmatch.json.schema.Doc;
import io.nearmatch.json.schema.Flat;
import io.nearmatch.task.options.FoldingOptions;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which columns are compared and how, and how sure a result has to be. */
public record ComparisonOptions(
        @Doc("The columns to compare, at most 100. By default, all that the tables share, in any case, except id.")
        @Nullable
        List<ComparedColumn> on,

        @Doc("The least confidence wanted, from 0 to 1. 0.5 by default.") @Nullable
        BigDecimal minConfidence,

        @Flat FoldingOptions folding) {

    private static final double USUAL_CONFIDENCE = 0.5;
    private static final int MOST_COMPARED = 100;
    private static final List<String> ALWAYS_IGNORED = List.of("case", "accents", "punctuation");

    /** One column to compare. */
    @Doc("One column to compare.")
    public record ComparedColumn(
            @Doc("Its name, in the left table if there are two.")
            String column,

            @Doc("Its name in the right table, if that is another.") @Nullable
            String right,

            @Doc("Whether rows that differ in it, or lack it, are never joined. False by default.") @Nullable
            Boolean exact) {}

    /** The tables' rows, and the first table's names for their columns. */
    record Compared(Rows rows, List<String> names) {}

    double leastConfidence() {
        if (minConfidence != null && (minConfidence.signum() < 0 || minConfidence.compareTo(BigDecimal.ONE) > 0)) {
            throw Refusal.outOfRange("minConfidence", 0, 1);
        }
        return minConfidence == null ? USUAL_CONFIDENCE : minConfidence.doubleValue();
    }

    Compared compare(List<NamedTable> tables, Work work) {
        List<ComparedColumn> chosen = on != null ? on : shared(tables);
        if (chosen.isEmpty()) {
            throw Refusal.invalid("on: it is empty. Name a column, or leave it out to compare all.");
        }
        if (chosen.size() > MOST_COMPARED) {
            throw new Refusal(
                    Refusal.Reason.TOO_LARGE,
                    "on: " + chosen.size() + " columns would be compared. Name at most " + MOST_COMPARED + ".");
        }
        List<List<Integer>> columns = IntStream.range(0, tables.size())
                .mapToObj(side -> columns(tables, side, chosen))
                .toList();
        List<String> ignored = Stream.concat(
                        ALWAYS_IGNORED.stream(),
                        Stream.ofNullable(folding.ignore()).flatMap(List::stream))
                .toList();
        Rows rows = new Rows(
                IntStream.range(0, tables.size())
                        .mapToObj(side -> tables.get(side).cells(columns.get(side)))
                        .toList(),
                chosen.stream()
                        .map(column -> Boolean.TRUE.equals(column.exact()))
                        .toList(),
                new FoldingOptions(ignored, folding.replace(), folding.normalize()).resolve(work),
                work);
        NamedTable first = tables.get(0);
        return new Compared(
                rows,
                first.isBlank()
                        ? List.of()
                        : columns.get(0).stream()
                                .map(first.table().columns()::get)
                                .toList());
    }

    private static List<Integer> columns(List<NamedTable> tables, int side, List<ComparedColumn> chosen) {
        List<Integer> columns = new ArrayList<>();
        for (ComparedColumn compared : chosen) {
            String item = "on[" + columns.size() + "]";
            String right = compared.right();
            if (right != null && tables.size() == 1) {
                throw Refusal.invalid(item + ".right: there is only one table. Leave it out.");
            }
            int column = side == 1 && right != null
                    ? tables.get(side).column(item + ".right", right)
                    : tables.get(side).column(item + ".column", compared.column());
            if (side == 0 && column >= 0 && columns.contains(column)) {
                throw Refusal.invalid(item + ".column: " + Refusal.quote(compared.column()) + " is already in on["
                        + columns.indexOf(column) + "]. Name each column once.");
            }
            columns.add(column);
        }
        return columns;
    }

    private static List<ComparedColumn> shared(List<NamedTable> tables) {
        if (tables.stream().anyMatch(NamedTable::isBlank)) {
            // No row has a partner, so any one column will do.
            String any = tables.stream()
                    .flatMap(named -> named.table().columns().stream())
                    .findFirst()
                    .orElse("");
            return List.of(new ComparedColumn(any, null, null));
        }
        NamedTable first = tables.get(0);
        NamedTable last = tables.get(tables.size() - 1);
        List<ComparedColumn> shared = first.table().columns().stream()
                .filter(name ->
                        !name.equalsIgnoreCase(NamedTable.ID) && last.table().indexOf(name) >= 0)
                .map(name -> new ComparedColumn(name, null, null))
                .toList();
        if (shared.isEmpty()) {
            throw Refusal.invalid(
                    tables.size() == 1
                            ? "table: it has no column to compare but id. Send others, or name id in on."
                            : "on: the tables share no column but id. left has " + first.listed() + ", and right has "
                                    + last.listed() + ". Pair them in on, as {\"column\": …, \"right\": …}.");
        }
        return shared;
    }
}

package io.nearmatch.tools;

import io.nearmatch.tools.LabelledTable.Labelled;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Harder tables, cut from labelled ones. */
public final class TableVariants {
    private TableVariants() {}

    /** Two tables from one: an entity's first row goes right, and up to so many of its others left. */
    public static LabelledTable split(LabelledTable table, int mostLeft) {
        LabelledTable split = new LabelledTable(table.columns(), new ArrayList<>(), new ArrayList<>());
        Map<Integer, Integer> seen = new HashMap<>();
        for (Labelled row : table.left()) {
            int earlier = seen.merge(row.entity(), 1, Integer::sum) - 1;
            if (earlier <= mostLeft) {
                (earlier == 0 ? split.right() : split.left()).add(row);
            }
        }
        return split;
    }

    /** One table from two. */
    public static LabelledTable stacked(LabelledTable table) {
        return new LabelledTable(table.columns(), rows(table).toList(), List.of());
    }

    /** About this share of the entities keep all their rows. The others keep one side, or of one table one row. */
    public static LabelledTable thinned(LabelledTable table, double share) {
        LabelledTable thin = new LabelledTable(table.columns(), new ArrayList<>(), new ArrayList<>());
        Random random = new Random(1);
        Map<Integer, Double> lots = new HashMap<>();
        for (Labelled row : table.left()) {
            boolean first = !lots.containsKey(row.entity());
            double lot = lots.computeIfAbsent(row.entity(), entity -> random.nextDouble());
            if (lot < share || (table.isPair() ? lot < (1 + share) / 2 : first)) {
                thin.left().add(row);
            }
        }
        for (Labelled row : table.right()) {
            double lot = lots.computeIfAbsent(row.entity(), entity -> random.nextDouble());
            if (lot < share || lot >= (1 + share) / 2) {
                thin.right().add(row);
            }
        }
        return thin;
    }

    /** The rows of so many entities, drawn at random, and at most three of each on a side. */
    public static LabelledTable sample(LabelledTable table, int entities, Random random) {
        List<Integer> all = rows(table).map(Labelled::entity).distinct().collect(Collectors.toList());
        Collections.shuffle(all, random);
        Set<Integer> drawn = Set.copyOf(all.subList(0, entities));
        UnaryOperator<List<Labelled>> few = side -> {
            Map<Integer, Integer> seen = new HashMap<>();
            return side.stream()
                    .filter(row -> drawn.contains(row.entity()) && seen.merge(row.entity(), 1, Integer::sum) <= 3)
                    .toList();
        };
        return new LabelledTable(table.columns(), few.apply(table.left()), few.apply(table.right()));
    }

    /** With its first so many columns glued into one, and no others. */
    public static LabelledTable glued(LabelledTable table, int columns) {
        return rewritten(table, List.of("text"), cells -> List.of(String.join(" ", cells.subList(0, columns))));
    }

    public static LabelledTable withConstant(LabelledTable table) {
        return rewritten(table, plus(table.columns(), "country"), cells -> plus(cells, "United Kingdom"));
    }

    private static List<String> plus(List<String> items, String item) {
        return Stream.concat(items.stream(), Stream.of(item)).toList();
    }

    private static LabelledTable rewritten(
            LabelledTable table, List<String> columns, UnaryOperator<List<String>> cells) {
        UnaryOperator<List<Labelled>> rewrite = side -> side.stream()
                .map(row -> new Labelled(row.entity(), cells.apply(row.cells())))
                .toList();
        return new LabelledTable(columns, rewrite.apply(table.left()), rewrite.apply(table.right()));
    }

    private static Stream<Labelled> rows(LabelledTable table) {
        return Stream.concat(table.left().stream(), table.right().stream());
    }
}

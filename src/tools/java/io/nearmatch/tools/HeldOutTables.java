package io.nearmatch.tools;

import com.ibm.icu.text.Transliterator;
import io.nearmatch.api.PreparedTable;
import io.nearmatch.corpus.file.TextFiles;
import io.nearmatch.tools.LabelledTable.Labelled;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Labelled tables on which no constant of link or dedupe was chosen. Score on them, and do not tune. */
public final class HeldOutTables {
    private HeldOutTables() {}

    public static Map<String, LabelledTable> read(Path folder) throws IOException {
        LabelledTable febrl = febrlNames(folder.resolve("records"));
        LabelledTable names = russianNames(folder.resolve("names-russian.csv.gz"), 1);
        LabelledTable twoNames = TableVariants.thinned(russianNames(folder.resolve("names-russian.csv.gz"), 2), 0.5);
        Map<String, LabelledTable> tables = new LinkedHashMap<>();
        tables.put("febrl-names", febrl);
        tables.put("febrl-names-stacked", TableVariants.stacked(febrl));
        tables.put("russian", names);
        tables.put("russian-pairs", twoNames);
        tables.put("russian-pairs-stacked", TableVariants.stacked(twoNames));
        return tables;
    }

    private static LabelledTable febrlNames(Path records) throws IOException {
        Map<String, Integer> entities = new HashMap<>();
        return new LabelledTable(
                List.of("name"),
                names(records.resolve("febrl-names-queries.tsv.gz"), 2, entities),
                names(records.resolve("febrl-names-candidates.tsv.gz"), 0, entities));
    }

    private static List<Labelled> names(Path file, int entityColumn, Map<String, Integer> entities) throws IOException {
        return TextFiles.read(file)
                .lines()
                .map(line -> line.split("\t", -1))
                .map(cells -> new Labelled(
                        entities.computeIfAbsent(cells[entityColumn], id -> entities.size()), List.of(cells[1])))
                .toList();
    }

    /** Names in Latin letters, against their Russian forms spelled back by rule. A row has so many of them. */
    private static LabelledTable russianNames(Path file, int width) {
        PreparedTable names = PreparedTable.read(file, warning -> {});
        Transliterator latin = Transliterator.getInstance("Russian-Latin/BGN");
        LabelledTable table = new LabelledTable(
                IntStream.range(0, width).mapToObj(column -> "name" + column).toList(),
                new ArrayList<>(),
                new ArrayList<>());
        for (int first = 0; first + width <= names.size(); first += width) {
            List<List<String>> forms =
                    IntStream.range(first, first + width).mapToObj(names::row).toList();
            table.left()
                    .add(new Labelled(
                            first, forms.stream().map(form -> form.get(0)).toList()));
            table.right()
                    .add(new Labelled(
                            first,
                            forms.stream()
                                    .map(form -> latin.transliterate(form.get(1)))
                                    .toList()));
        }
        return table;
    }
}

package io.nearmatch.cli.commands;

import io.nearmatch.api.answers.TableAnswers.RowCluster;
import io.nearmatch.cli.io.Results;
import io.nearmatch.core.Views;
import io.nearmatch.corpus.table.Table;
import io.nearmatch.json.RecordFields;
import io.nearmatch.task.link.LinkTask.DedupeRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "dedupe",
        customSynopsis = "nearmatch dedupe [FLAGS] TABLE",
        description =
                "Groups the rows of a table that describe the same thing. A row's cluster is the number of the row to keep.",
        header = {
            "nearmatch dedupe contacts.csv --output grouped.xlsx",
            "nearmatch dedupe contacts.csv --on name,address --drop --output unique.csv"
        })
public final class DedupeCommand extends TableCommand {
    @Parameters(paramLabel = "TABLE", hidden = true)
    private String file = "";

    @Option(names = "--drop", description = "Writes only the rows to keep.")
    private boolean drop;

    public DedupeCommand() {
        super(DedupeRequest.class, "table");
    }

    @Override
    List<String> inputs() {
        return List.of(file);
    }

    @Override
    int run(Session session) {
        Table table = read(file, session, "");
        List<RowCluster> clusters = session.answer(DedupeRequest.class, Map.of(), Map.of("table", field(table)))
                .clusters();
        Results results = session.results();
        results.header(Stream.concat(header(table).stream(), Stream.of("cluster", "confidence"))
                .toList());
        RowCluster[] clusterOf = new RowCluster[table.size()];
        clusters.forEach(cluster -> cluster.rows().forEach(row -> clusterOf[row] = cluster));
        int duplicates = 0;
        for (int row = 0; row < table.size(); row++) {
            RowCluster cluster = clusterOf[row];
            int keep = cluster == null ? row : cluster.keep();
            duplicates += keep == row ? 0 : 1;
            if (drop && keep != row) {
                continue;
            }
            if (results.isTable()) {
                List<@Nullable Object> cells = new ArrayList<>(table.row(row));
                cells.add(keep + 1);
                cells.add(cluster == null ? null : cluster.confidence());
                results.row(cells);
            } else if (drop) {
                results.json(cells(table, row));
            } else if (cluster != null && cluster.rows().get(0) == row) {
                Map<String, @Nullable Object> fields = RecordFields.values(cluster);
                fields.put("cells", Views.map(cluster.rows(), member -> cells(table, member)));
                results.json(fields);
            }
        }
        closeWith("Found " + counted(clusters.size(), "cluster") + " in " + counted(table.size(), "row")
                + ". Without its " + counted(duplicates, "duplicate") + ", the table has "
                + counted(table.size() - duplicates, "row") + ".");
        return 0;
    }
}

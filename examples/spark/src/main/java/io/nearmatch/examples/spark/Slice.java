package io.nearmatch.examples.spark;

import io.nearmatch.api.Nearmatch;
import io.nearmatch.api.Options;
import io.nearmatch.api.PreparedList;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/**
 * A run of the right table's entries, to be broadcast. An executor keeps one copy of a broadcast value for all its tasks,
 * so the index that the first of them builds serves the rest.
 */
final class Slice implements Serializable {
    static final StructType MATCH =
            StructType.fromDDL("row long, nearest_row long, distance double, similarity double, error string");

    private static final long serialVersionUID = 1;

    private final long[] rows;
    private final String[] entries;
    private transient @Nullable PreparedList index;

    /** Each is a row's number and its entry, in the order of the numbers. */
    Slice(List<Row> numbered) {
        rows = numbered.stream().mapToLong(row -> row.getLong(0)).toArray();
        entries = numbered.stream().map(row -> row.getString(1)).toArray(String[]::new);
    }

    /** {@code onBuild} is run if this call is the one that builds it. */
    private synchronized PreparedList index(Runnable onBuild) {
        if (index == null) {
            index = PreparedList.of(List.of(entries));
            onBuild.run();
        }
        return index;
    }

    /** A {@link #MATCH} for each numbered pattern that has one here, or that the library refuses. */
    List<Row> nearest(List<Row> numbered, Options options, Runnable onBuild) {
        List<String> patterns = numbered.stream().map(row -> row.getString(1)).toList();
        var results = Nearmatch.create()
                .lookupBatch(index(onBuild), patterns, options)
                .results();
        List<Row> matches = new ArrayList<>();
        for (int i = 0; i < patterns.size(); i++) {
            long row = numbered.get(i).getLong(0);
            var result = results.get(i);
            if (result.error() != null) {
                matches.add(
                        RowFactory.create(row, null, null, null, result.error().detail()));
            } else if (!result.matches().isEmpty()) {
                var match = result.matches().get(0);
                matches.add(RowFactory.create(
                        row, rows[match.index()], match.distance().doubleValue(), match.similarity(), null));
            }
        }
        return matches;
    }
}

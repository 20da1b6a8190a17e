package io.nearmatch.examples.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.min;
import static org.apache.spark.sql.functions.struct;

import io.nearmatch.api.Nearmatch;
import io.nearmatch.api.PreparedList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.spark.SparkEnv;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.storage.StorageLevel;
import org.apache.spark.util.CollectionAccumulator;

/**
 * Finds for each row of the left table the nearest row of the right one. The left is spread over the cluster. The right
 * goes to every executor, a slice at a time, and each row's best matches in the slices are then merged.
 */
public final class NearestJoin {
    private static final int PATTERNS_PER_CALL = 10_000;
    /** Some rows take longer than others, so each core gets several tasks. */
    private static final int TASKS_PER_CORE = 3;

    /** Spark's defaults are backslash escapes and trimmed cells, which RFC 4180 does not have. */
    static final Map<String, String> CSV = Map.of(
            "header", "true", "escape", "\"", "ignoreLeadingWhiteSpace", "false", "ignoreTrailingWhiteSpace", "false");

    /** The rows' numbers. A table's own columns get the prefix left_ or right_, so neither name can clash. */
    private static final String ROW = "row";

    private static final String RIGHT_ROW = "nearest_row";

    private NearestJoin() {}

    public static void main(String[] words) {
        Arguments arguments = Arguments.parse(words);
        SparkSession spark = SparkSession.builder().appName("nearest-join").getOrCreate();
        try {
            run(spark, arguments);
        } finally {
            spark.stop();
        }
    }

    /** Returns a note, "slice on executor", of each index that was built. */
    static List<String> run(SparkSession spark, Arguments arguments) {
        // A wrong option is refused here, before the cluster has done anything.
        Nearmatch.create().lookupBatch(PreparedList.of(List.of("a")), List.of("a"), arguments.options());
        JavaSparkContext context = JavaSparkContext.fromSparkContext(spark.sparkContext());
        CollectionAccumulator<String> built = spark.sparkContext().collectionAccumulator("indexes built");

        Dataset<Row> left = read(spark, arguments.left(), arguments.leftColumn(), "left_", ROW);
        Dataset<Row> right = read(spark, arguments.right(), arguments.rightColumn(), "right_", RIGHT_ROW);
        JavaRDD<Row> patterns = entries(left, ROW, "left_" + arguments.leftColumn())
                .javaRDD()
                .repartition(TASKS_PER_CORE * context.defaultParallelism())
                .persist(StorageLevel.MEMORY_AND_DISK());
        Dataset<Row> candidates = entries(right, RIGHT_ROW, "right_" + arguments.rightColumn());

        JavaRDD<Row> matches = context.emptyRDD();
        for (long first = 0, rows = right.count(); first < rows; first += arguments.sliceRows()) {
            List<Row> entries = new ArrayList<>(candidates
                    .where(col(RIGHT_ROW).between(first, first + arguments.sliceRows() - 1))
                    .collectAsList());
            if (!entries.isEmpty()) {
                entries.sort(Comparator.comparingLong(row -> row.getLong(0)));
                matches = matches.union(search(context.broadcast(new Slice(entries)), patterns, arguments, built));
            }
        }

        // Structs compare field by field, so a tie goes to the earlier row, as in the service.
        Dataset<Row> nearest = spark.createDataFrame(matches, Slice.MATCH)
                .groupBy(ROW)
                .agg(min(struct("distance", RIGHT_ROW, "similarity", "error")).as("best"))
                .select(ROW, "best.*");
        Dataset<Row> joined = left.join(nearest, ROW, "left").join(right, RIGHT_ROW, "left");
        write(joined.orderBy(ROW).drop(ROW, RIGHT_ROW), arguments.output());
        return built.value();
    }

    /** Finishes with one slice before the next is sent, so that an executor holds one index at a time. */
    private static JavaRDD<Row> search(
            Broadcast<Slice> slice, JavaRDD<Row> patterns, Arguments arguments, CollectionAccumulator<String> built) {
        JavaRDD<Row> matches = patterns.mapPartitions(rows -> {
                    Runnable onBuild =
                            () -> built.add(slice.id() + " on " + SparkEnv.get().executorId());
                    List<Row> found = new ArrayList<>();
                    while (rows.hasNext()) {
                        found.addAll(slice.value().nearest(nextBatch(rows), arguments.options(), onBuild));
                    }
                    return found.iterator();
                })
                .persist(StorageLevel.MEMORY_AND_DISK());
        matches.count();
        slice.unpersist(true);
        return matches;
    }

    private static List<Row> nextBatch(Iterator<Row> rows) {
        List<Row> batch = new ArrayList<>();
        while (rows.hasNext() && batch.size() < PATTERNS_PER_CALL) {
            batch.add(rows.next());
        }
        return batch;
    }

    private static Dataset<Row> entries(Dataset<Row> table, String number, String column) {
        return table.select(
                        col(number), col("`" + column.replace("`", "``") + "`").cast("string"))
                .toDF(number, "entry")
                .where(col("entry").notEqual(""));
    }

    /** The table with a prefix on each column's name, and its rows numbered in a further column. */
    private static Dataset<Row> read(SparkSession spark, String path, String column, String prefix, String number) {
        Dataset<Row> table = isCsv(path)
                ? spark.read().options(CSV).option("multiLine", true).csv(path)
                : spark.read().parquet(path);
        if (!List.of(table.columns()).contains(column)) {
            throw new IllegalArgumentException(
                    path + ": it has no column " + column + ". Name one of " + List.of(table.columns()) + ".");
        }
        Dataset<Row> renamed =
                table.toDF(Stream.of(table.columns()).map(name -> prefix + name).toArray(String[]::new));
        JavaRDD<Row> numbered = renamed.javaRDD().zipWithIndex().map(rowAndNumber -> {
            Row row = rowAndNumber._1();
            Object[] cells = new Object[row.size() + 1];
            Arrays.setAll(cells, i -> i < row.size() ? row.get(i) : rowAndNumber._2());
            return RowFactory.create(cells);
        });
        return spark.createDataFrame(numbered, renamed.schema().add(number, "long"))
                .persist();
    }

    private static void write(Dataset<Row> table, String path) {
        if (isCsv(path)) {
            table.write().options(CSV).csv(path);
        } else {
            table.write().parquet(path);
        }
    }

    private static boolean isCsv(String path) {
        return path.toLowerCase(Locale.ROOT).matches(".*\\.csv(\\.gz)?/?");
    }
}

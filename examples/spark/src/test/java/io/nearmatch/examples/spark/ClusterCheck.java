package io.nearmatch.examples.spark;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;

/** Runs the job on two executors, and compares its rows with the service's. Its arguments are the service's URL and a folder. */
public final class ClusterCheck {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final int EXECUTORS = 2;
    /** So few make many ties, within slices and between them. Some need quoting in CSV. */
    private static final String[] PIECES = {"an", "An", "na", "é", "e", "ö", "иван", "𠮷", " ", ", ", "\"", "\\", "\n"};

    private final SparkSession spark = SparkSession.builder().getOrCreate();
    private final List<String> left = names(600, 1);
    private final List<String> right = names(3000, 2);
    private final String service;
    private final String folder;

    private ClusterCheck(String service, String folder) {
        this.service = service;
        this.folder = folder + "/";
    }

    public static void main(String[] words) throws IOException, InterruptedException {
        ClusterCheck check = new ClusterCheck(words[0], words[1]);
        try {
            check.store("left", check.left);
            check.store("right", check.right);
            check.compare("csv", 1, Map.of());
            check.compare(
                    "parquet",
                    3,
                    Map.of("metric", "typo", "ignore", List.of("case", "accents"), "maxDistance", 1.5),
                    "sliceRows=1100",
                    "metric=typo",
                    "ignore=case,accents",
                    "maxDistance=1.5");
        } finally {
            check.spark.stop();
        }
    }

    /** One in fifty is missing. */
    private static List<String> names(int count, long seed) {
        Random random = new Random(seed);
        List<String> names = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            StringBuilder name = new StringBuilder("n");
            random.ints(2 + random.nextInt(5), 0, PIECES.length).forEach(piece -> name.append(PIECES[piece]));
            names.add(i % 50 == 7 ? null : name.toString());
        }
        return names;
    }

    private void store(String table, List<String> names) {
        List<Row> rows = IntStream.range(0, names.size())
                .mapToObj(i -> RowFactory.create("" + i, names.get(i)))
                .toList();
        Dataset<Row> stored = spark.createDataFrame(rows, StructType.fromDDL("id string, name string"))
                .coalesce(1);
        stored.write().options(NearestJoin.CSV).csv(folder + table + ".csv");
        stored.write().parquet(folder + table + ".parquet");
    }

    private void compare(String format, int slices, Map<String, ?> options, String... sameOptions)
            throws IOException, InterruptedException {
        String output = folder + "joined." + format;
        Stream<String> tables =
                Stream.of(folder + "left." + format, "name", folder + "right." + format, "name", output);
        List<String> built = NearestJoin.run(
                spark,
                Arguments.parse(Stream.concat(tables, Stream.of(sameOptions)).toArray(String[]::new)));
        require(
                built.size() == slices * EXECUTORS && Set.copyOf(built).size() == built.size(),
                "each executor should index each slice once: " + built);

        List<Row> rows = spark.read()
                .format(format)
                .options(NearestJoin.CSV)
                .option("multiLine", true)
                .load(output)
                .selectExpr("int(left_id)", "left_name", "int(right_id)", "right_name", "double(distance)")
                .orderBy("left_id")
                .collectAsList();
        require(rows.size() == left.size(), "there should be a row for each on the left: " + rows.size());
        JsonNode results = askService(options);
        int matched = 0;
        for (int i = 0; i < left.size(); i++) {
            JsonNode match = results.get(i).path("matches").path(0);
            Row expected = match.isMissingNode()
                    ? RowFactory.create(i, left.get(i), null, null, null)
                    : RowFactory.create(
                            i,
                            left.get(i),
                            match.get("index").asInt(),
                            match.get("text").asText(),
                            match.get("distance").asDouble());
            require(rows.get(i).equals(expected), "the job gave " + rows.get(i) + ", and the service " + expected);
            matched += match.isMissingNode() ? 0 : 1;
        }
        require(matched > left.size() / 4, "too few rows matched to show anything: " + matched);
        System.out.println(format + " " + Arrays.toString(sameOptions) + ": all " + rows.size()
                + " rows are the service's, " + matched + " with a match");
    }

    private JsonNode askService(Map<String, ?> options) throws IOException, InterruptedException {
        Map<String, Object> body = new HashMap<>(options);
        body.putAll(Map.of("candidates", right, "patterns", left, "limit", 1, "skipInvalid", true));
        HttpResponse<String> reply = HttpClient.newHttpClient()
                .send(
                        HttpRequest.newBuilder(URI.create(service + "/v1/lookup/batch"))
                                .header("Content-Type", "application/json")
                                .POST(HttpRequest.BodyPublishers.ofByteArray(JSON.writeValueAsBytes(body)))
                                .build(),
                        HttpResponse.BodyHandlers.ofString());
        require(reply.statusCode() == 200, reply.body());
        return JSON.readTree(reply.body()).get("results");
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new IllegalStateException(otherwise);
        }
    }
}

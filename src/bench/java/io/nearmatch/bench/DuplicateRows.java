package io.nearmatch.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Reworded passages in the Bible. edlib has no such search, so it only gives a rate through the text. */
final class DuplicateRows {
    private static final int LENGTH = 300;
    private static final int EDLIB_BOUND = 60;
    private static final int CHECKED = 2;

    private DuplicateRows() {}

    static List<Row> all() {
        List<Row> rows = new ArrayList<>();
        for (double similarity : new double[] {0.8, 0.75, 0.7, 0.6}) {
            rows.add(new Row(
                    "Near-duplicates, Bible, m = 300, similarity " + similarity,
                    services -> race(services, Map.of("similarity", similarity))));
        }
        for (double similarity : new double[] {0.8, 0.6}) {
            rows.add(new Row(
                    "Near-duplicates by words, similarity " + similarity,
                    services -> race(services, Map.of("similarity", similarity, "unit", "word"))));
        }
        return rows;
    }

    /** Psalm 14, which has a reworded copy, and then passages from anywhere. */
    private static Race race(Services services, Map<String, ?> options) throws IOException, InterruptedException {
        String bible = Inputs.text("bible");
        List<String> passages = new ArrayList<>(List.of(Inputs.psalm(bible)));
        new Random(1)
                .ints(Race.TURNS - 1, 0, bible.length() - LENGTH)
                .forEach(start -> passages.add(bible.substring(start, start + LENGTH)));
        List<String> lines =
                passages.stream().map(passage -> passage.replace('\n', ' ')).toList();
        return services.race(
                Workload.singles("near-duplicates", options, passages).with("corpus", "bible"),
                CHECKED,
                NativePeer.searching("edlib, k = 60", "edlib-search", EDLIB_BOUND, bible, lines));
    }
}

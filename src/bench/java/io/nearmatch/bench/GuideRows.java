package io.nearmatch.bench;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import tools.jackson.databind.JsonNode;

/** Many short patterns on both strands of a genome, as in a search for the off-target sites of CRISPR guides. */
final class GuideRows {
    private static final int LENGTH = 23;
    private static final int BATCH = 1000;
    private static final int BATCHES = 4;

    private GuideRows() {}

    static List<Row> all() {
        return List.of(
                new Row(
                        "1,000 guides of 23 bases, both strands of E. coli, 3 mismatches",
                        services -> race(services, false)),
                new Row(
                        "1,000 guides of 23 bases, both strands of E. coli, 3 edits",
                        services -> race(services, true)));
    }

    /** bowtie knows no gaps, so with them it only sets the pace. */
    private static Race race(Services services, boolean gaps) throws IOException, InterruptedException {
        List<String> guides = Inputs.patterns(Inputs.text("genome"), BATCHES * BATCH, LENGTH, Bowtie.MISMATCHES, false);
        Map<String, ?> options = Map.of(
                "corpus",
                "ecoli",
                "metric",
                gaps ? "levenshtein" : "hamming",
                "maxDistance",
                Bowtie.MISMATCHES,
                "bothStrands",
                true,
                "report",
                "all");
        Workload batches = Workload.batches("search", options, guides, BATCH);
        Bowtie bowtie = new Bowtie(Inputs.chunks(guides, BATCH));
        if (!gaps) {
            Checks.requireSame(
                    "beside bowtie",
                    sites(services.ours(batches).answers(BATCH)),
                    bowtie.sites(guides.subList(0, BATCH)));
        }
        return services.race(batches, BATCH, bowtie);
    }

    private static Set<Bowtie.Site> sites(List<JsonNode> answers) {
        Set<Bowtie.Site> sites = new HashSet<>();
        for (int guide = 0; guide < answers.size(); guide++) {
            for (JsonNode match : answers.get(guide).get("matches")) {
                sites.add(new Bowtie.Site(
                        guide,
                        match.get("strand").asString(),
                        match.get("start").asLong()));
            }
        }
        return sites;
    }
}

package io.nearmatch.bench;

import io.nearmatch.core.Work;
import io.nearmatch.core.list.Dictionary;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import tools.jackson.databind.JsonNode;

/** Answers on real data, beside other programs' and the papers'. A difference stops the run. */
final class RealInputs {
    /** 515F and 806R, the usual primers for the V4 region of 16S ribosomal RNA. */
    private static final List<String> PRIMERS = List.of("GTGYCAGCMGCCGCGGTAA", "GGACTACNVGGGTWTCTAAT");

    private RealInputs() {}

    static void run(Jvm jvm) throws IOException, InterruptedException {
        Table table = new Table("real-inputs", List.of("Check", "Result"));
        try (Service service = new Service(jvm)) {
            Table first = new Table("first-requests", List.of("E. coli search, m = 23, k = 3", "Whole request"));
            firstRequests(service, first);
            for (int m : new int[] {20, 23, 64, 65, 150, 400, 1000}) {
                int k = Math.max(3, m / 10);
                SearchRows.checkAgainstEdlib(
                        service, "genome", Inputs.patterns(Inputs.text("genome"), 8, m, k, true), k);
            }
            table.add("E. coli, 56 patterns of 20 to 1,000 bases", "edlib's best distance and ends");
            for (String primer : PRIMERS) {
                table.add(
                        "E. coli, primer " + primer + ", both strands",
                        "seqkit's " + checkPrimer(service, primer) + " sites");
            }
            table.add(
                    "Psalm 14 in the Bible",
                    "similarities "
                            + service.post("/v1/near-duplicates", checkPsalm(service))
                                    .findValues("similarity"));
            for (String algorithm : List.of("diagonal-skipping", "diagonal-band")) {
                table.add(
                        "100,000 word pairs, k = 2, " + algorithm,
                        checkSkipping(service, algorithm) + " of cells skipped, as in /actuator/prometheus");
            }
        }
        table.add("Loading the word list", loadWords());
        ExampleReads.check(jvm, table);
    }

    private static void firstRequests(Service service, Table table) throws IOException, InterruptedException {
        List<?> bodies = Inputs.patterns(Inputs.text("genome"), 24, 23, 3, true).stream()
                .map(pattern -> Map.of("corpus", "genome", "pattern", pattern, "maxDistance", 3))
                .toList();
        // The client warms up on a route that shares nothing with search but the stack.
        service.post("/allocated", bodies.get(0));
        double[] nanos = new double[bodies.size()];
        for (int i = 0; i < nanos.length; i++) {
            long start = System.nanoTime();
            service.post("/v1/search", bodies.get(i));
            nanos[i] = (double) (System.nanoTime() - start);
        }
        table.add("The first after readiness", Table.time(nanos[0]));
        table.add(
                "The next 23, on average",
                Table.time(Arrays.stream(nanos).skip(1).average().orElseThrow()));
    }

    private static int checkPrimer(Service service, String primer) throws IOException, InterruptedException {
        JsonNode matches = service.post(
                        "/v1/search",
                        Map.of(
                                "corpus",
                                "genome",
                                "pattern",
                                primer,
                                "alphabet",
                                "dna",
                                "bothStrands",
                                true,
                                "report",
                                "all"))
                .get("matches");
        Set<String> ours = matches.valueStream()
                .map(match ->
                        match.get("strand").asString() + (match.get("start").asLong() + 1) + "-"
                                + match.get("end").asLong())
                .collect(Collectors.toSet());
        Set<String> theirs =
                Programs.run("seqkit", "locate", "--degenerate", "--pattern", primer, Inputs.path("genome")).stream()
                        .skip(1)
                        .map(line -> line.split("\t", -1))
                        .map(site -> site[3] + site[4] + "-" + site[5])
                        .collect(Collectors.toSet());
        Checks.requireSame("primer", ours, theirs);
        return ours.size();
    }

    /** Returns the request. */
    private static Map<String, ?> checkPsalm(Service service) throws IOException, InterruptedException {
        String bible = Inputs.text("bible");
        Map<String, ?> request = Map.of("corpus", "bible", "pattern", Inputs.psalm(bible));
        List<String> chapters = service.post("/v1/near-duplicates", request).findValues("start").stream()
                .map(start -> bible.substring(bible.lastIndexOf("\nPsalms ", start.asInt()))
                        .lines()
                        .skip(1)
                        .findFirst()
                        .orElseThrow())
                .toList();
        Checks.requireSame("near-duplicates", chapters, List.of("Psalms 14", "Psalms 53"));
        return request;
    }

    private static String checkSkipping(Service service, String algorithm) throws IOException, InterruptedException {
        JsonNode stats = service.post(
                        "/v1/distance/batch",
                        Map.of("pairs", Inputs.wordPairs(), "maxDistance", 2, "algorithm", algorithm))
                .get("stats");
        List<Long> series = service.get("/actuator/prometheus")
                .lines()
                .filter(line -> line.startsWith("nearmatch_cells") && line.contains('"' + algorithm + '"'))
                .map(line -> new BigDecimal(line.substring(line.lastIndexOf(' ') + 1)).longValueExact())
                .sorted()
                .toList();
        Checks.requireSame(
                "cell counts",
                series,
                List.of(stats.get("skippedCells").asLong(), stats.get("cells").asLong()));
        return Table.percent(
                stats.get("skippedCells").asDouble(), stats.get("cells").asDouble());
    }

    /** The time is the service's own, from a cold start. */
    private static String loadWords() throws IOException {
        String logged = Files.readAllLines(Programs.OUTPUT.resolve("service.log")).stream()
                .filter(line -> line.contains("words.txt in "))
                .findFirst()
                .orElseThrow();
        long before = usedHeap();
        Dictionary dictionary = Jobs.dictionary(Inputs.words());
        dictionary.index(Work.unlimited());
        long held = usedHeap() - before;
        return dictionary.size() + " words" + logged.substring(logged.lastIndexOf(" in ")) + ", holding "
                + Table.megabytes((double) held);
    }

    private static long usedHeap() {
        ManagementFactory.getMemoryMXBean().gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }
}

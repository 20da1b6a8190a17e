package io.nearmatch.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A {@link GeneratedGenome} in a heap of 3 GB, on one worker and on all cores. It needs 3.2 GB of disk while it runs. */
final class HumanGenome {
    /** The sites are those that the patterns were taken from, if any. */
    private record GenomeJob(String name, List<GeneratedGenome.Site> sites, Map<String, ?> options, int runs) {}

    private record Timed(double nanos, JsonNode answer) {}

    private HumanGenome() {}

    static void run(Jvm jvm) throws IOException, InterruptedException {
        Path folder = Programs.OUTPUT.resolve("genome");
        Path file = Files.createDirectories(folder.resolve("texts")).resolve("genome.fa");
        try {
            GeneratedGenome genome = new GeneratedGenome(file);
            List<GenomeJob> jobs = jobs(genome.sites);
            List<Timed> all = time(jvm, folder, Runtime.getRuntime().availableProcessors(), genome, jobs);
            List<Timed> one = time(jvm, folder, 1, genome, jobs);
            Table table =
                    new Table("genome", List.of("3.1 billion bases, both strands", "One worker", "All cores", "Gain"));
            for (int i = 0; i < one.size(); i++) {
                String name =
                        i == 0 ? "Start-up from plain FASTA" : jobs.get(i - 1).name();
                Checks.requireSame(
                        name + " on all cores", all.get(i).answer(), one.get(i).answer());
                table.add(
                        name,
                        Table.time(one.get(i).nanos()),
                        Table.time(all.get(i).nanos()),
                        Table.times(one.get(i).nanos() / all.get(i).nanos()));
            }
        } finally {
            Files.deleteIfExists(file);
        }
    }

    private static List<GenomeJob> jobs(List<GeneratedGenome.Site> sites) {
        List<GeneratedGenome.Site> last = sites.subList(sites.size() - 1, sites.size());
        return List.of(
                new GenomeJob("One guide, 3 edits", last, Map.of("maxDistance", 3), 5),
                new GenomeJob("One guide, exact", last, Map.of(), 5),
                new GenomeJob("A guide with a million hits, 3 edits", List.of(), Map.of("maxDistance", 3), 3),
                new GenomeJob(
                        "1,000 guides, 3 mismatches",
                        sites.subList(0, 1000),
                        Map.of("metric", "hamming", "maxDistance", 3),
                        1),
                new GenomeJob(
                        "61 guides, 4 edits and an exact PAM",
                        sites.subList(sites.size() - 61, sites.size()),
                        Map.of("maxDistance", 4, "exactSuffix", 3),
                        1));
    }

    /** Start-up, and then the quickest run of each job. A job that misses the longest deadline fails the section. */
    private static List<Timed> time(Jvm jvm, Path folder, int workers, GeneratedGenome genome, List<GenomeJob> jobs)
            throws IOException, InterruptedException {
        Jvm large = new Jvm(
                jvm.label(),
                jvm.home(),
                Stream.concat(jvm.flags().stream(), Stream.of("-Xmx3g")).toList());
        long start = System.nanoTime();
        // One worker may need longer than the usual limit.
        try (Service service = new Service(
                large,
                List.of(
                        "--nearmatch.workers=" + workers,
                        "--nearmatch.data-dir=" + folder,
                        "--nearmatch.limits.max-timeout=180s",
                        "--spring.lifecycle.timeout-per-shutdown-phase=190s"))) {
            List<Timed> times = new ArrayList<>();
            JsonNode size =
                    JsonMapper.shared().readTree(service.get("/v1/corpora")).at("/corpora/0/size");
            times.add(new Timed((double) (System.nanoTime() - start), size));
            Checks.requireSame("the genome's size", size.asLong(), genome.bases);
            for (GenomeJob job : jobs) {
                times.add(time(service, job, workers == 1 ? 180_000 : 60_000));
            }
            return times;
        }
    }

    private static Timed time(Service service, GenomeJob job, int timeoutMillis)
            throws IOException, InterruptedException {
        Map<String, Object> body = new HashMap<>(job.options());
        body.putAll(Map.of("corpus", "genome", "bothStrands", true, "timeoutMillis", timeoutMillis));
        body.put(
                "patterns",
                job.sites().isEmpty()
                        ? List.of(GeneratedGenome.REPEATED_GUIDE)
                        : job.sites().stream().map(GeneratedGenome.Site::guide).toList());
        List<Timed> runs = new ArrayList<>();
        while (runs.size() < job.runs()) {
            long start = System.nanoTime();
            JsonNode answer = service.post("/v1/search/batch", body);
            runs.add(new Timed((double) (System.nanoTime() - start), answer));
        }
        JsonNode results = runs.get(0).answer().get("results");
        Checks.requireSame(
                job.name() + " is truncated",
                results.at("/0/truncated").asBoolean(),
                job.sites().isEmpty());
        for (int i = 0; i < job.sites().size(); i++) {
            GeneratedGenome.Site site = job.sites().get(i);
            long found = results.get(i)
                    .get("matches")
                    .valueStream()
                    .filter(match -> match.get("record").asString().equals(site.record())
                            && match.get("start").asLong() == site.start())
                    .count();
            Checks.requireSame(job.name() + " finds " + site, found, 1L);
        }
        return Collections.min(runs, Comparator.comparingDouble(Timed::nanos));
    }
}

package io.nearmatch.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;

/** Primers in the FASTQ files of Debian's bowtie2-examples, beside seqkit. */
final class ExampleReads {
    private static final Path FOLDER = Path.of("/usr/share/doc/bowtie2/examples/reads");
    private static final List<String> FILES = List.of("reads_1", "reads_2", "longreads");

    /** From phage lambda, which the reads are of. The last has IUPAC codes, for which seqkit allows no mismatch. */
    private static final List<Map.Entry<String, Integer>> PRIMERS = List.of(
            Map.entry("GATGAGTTCGTGTCCGTACAACTGG", 0),
            Map.entry("GGTTATCGAAATCAGCCACAGCGCC", 2),
            Map.entry("GCAGCGCAACACCCTTATCT", 3),
            Map.entry("GATGAGTTYGTGTCMGTACARC", 0));

    private ExampleReads() {}

    static void check(Jvm jvm, Table table) throws IOException, InterruptedException {
        Path data = Programs.OUTPUT.resolve("data/example-reads");
        Path texts = Files.createDirectories(data.resolve("texts"));
        for (String name : FILES) {
            Files.copy(file(name), texts.resolve(file(name).getFileName()), StandardCopyOption.REPLACE_EXISTING);
        }
        try (Service service = new Service(jvm, List.of("--nearmatch.data-dir=" + data))) {
            for (String name : FILES) {
                int sites = 0;
                for (Map.Entry<String, Integer> primer : PRIMERS) {
                    List<String> ours = ours(service, name, primer.getKey(), primer.getValue());
                    Checks.requireSame(name, ours, seqkit(name, primer.getKey(), primer.getValue()));
                    Checks.requireSame(primer.getKey() + " was found", ours.isEmpty(), false);
                    sites += ours.size();
                }
                table.add(
                        "bowtie2's " + name + ", " + PRIMERS.size() + " primers, both strands",
                        "seqkit's " + sites + " sites");
            }
        }
    }

    private static Path file(String name) {
        return FOLDER.resolve(name + ".fq.gz");
    }

    private static List<String> ours(Service service, String corpus, String primer, int mismatches)
            throws IOException, InterruptedException {
        Map<String, ?> options =
                Map.of("metric", "hamming", "maxDistance", mismatches, "bothStrands", true, "report", "all");
        return service.post("/v1/search", Workload.with(Workload.with(options, "corpus", corpus), "pattern", primer))
                .get("matches")
                .valueStream()
                .map(match -> match.get("record").asString() + " "
                        + match.get("strand").asString() + (match.get("start").asLong() + 1) + "-"
                        + match.get("end").asLong())
                .sorted()
                .toList();
    }

    private static List<String> seqkit(String name, String primer, int mismatches)
            throws IOException, InterruptedException {
        String mode = mismatches == 0 ? "--degenerate" : "--max-mismatch=" + mismatches;
        return Programs.run("seqkit", "locate", mode, "--pattern", primer, file(name)).stream()
                .skip(1)
                .map(line -> line.split("\t", -1))
                .map(site -> site[0] + " " + site[3] + site[4] + "-" + site[5])
                .sorted()
                .toList();
    }
}

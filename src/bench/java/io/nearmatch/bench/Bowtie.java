package io.nearmatch.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** {@code bowtie -v 3 -a} on one thread. Neither building its index nor loading it is timed. */
final class Bowtie implements Side {
    static final int MISMATCHES = 3;

    record Site(int guide, String strand, long start) {}

    private final Path index;
    private final List<List<String>> batches;
    private int turns;

    Bowtie(List<List<String>> batches) throws IOException, InterruptedException {
        this.batches = batches;
        // Named after the bases, so that it is kept from run to run but never used for another genome.
        this.index = Programs.OUTPUT.resolve(
                "bowtie-" + Integer.toHexString(Inputs.text("genome").hashCode()));
        Path finished = Path.of(index + ".built");
        if (!Files.exists(finished)) {
            Programs.run("bowtie-build", "--quiet", DataFolder.TEXTS.path().resolve(DataFolder.FASTA), index);
            Files.createFile(finished);
        }
    }

    @Override
    public String name() {
        return "bowtie";
    }

    Set<Site> sites(List<String> guides) throws IOException, InterruptedException {
        return align(write(guides)).stream()
                .map(line -> line.split("\t", -1))
                .map(fields -> new Site(Integer.parseInt(fields[0]), fields[1], Long.parseLong(fields[3])))
                .collect(Collectors.toSet());
    }

    /** A run with one guide is all starting and loading, and is taken off. */
    @Override
    public Lap turn() throws IOException, InterruptedException {
        List<String> guides = batches.get(turns++ % batches.size());
        return new Lap(nanos(guides) - nanos(guides.subList(0, 1)), guides.size() - 1);
    }

    private double nanos(List<String> guides) throws IOException, InterruptedException {
        Path file = write(guides);
        long start = System.nanoTime();
        align(file);
        return (double) (System.nanoTime() - start);
    }

    private static Path write(List<String> guides) throws IOException {
        return Files.write(Programs.OUTPUT.resolve("guides.txt"), guides);
    }

    private List<String> align(Path guides) throws IOException, InterruptedException {
        return Programs.run("bowtie", "-v", MISMATCHES, "-a", "--threads", 1, "--quiet", "-r", "-x", index, guides);
    }
}

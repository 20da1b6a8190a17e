package io.nearmatch.bench;

import io.nearmatch.corpus.file.TextFiles;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Whole processes side by side, start-up included. Each is timed three times in turn, and its quickest run counts. */
final class CommandRaces {
    private static final String QUOTE = "shall inherit the earth";
    private static final String ADAPTER = "AGATCGGAAGAGCACACGTCTGAACTCCAGTCA";
    private static final int RUNS = 3;

    private final Path folder = Programs.OUTPUT.resolve("commands");
    private final String ours =
            Programs.OUTPUT.resolve("../../scripts/nearmatch").normalize() + " ";
    private final Pattern chosen;
    private final Table table;

    /** What a shell's line printed, and its quickest time. */
    private record Timed(List<String> lines, double nanos) {}

    private interface Answers {
        /** How two outputs compare, for the table. It throws if they differ in a way that is not expected. */
        String compare(List<String> ours, List<String> theirs);
    }

    private CommandRaces(Pattern chosen) throws IOException {
        this.chosen = chosen;
        Files.createDirectories(folder);
        this.table = new Table("commands", List.of("Job", "Time", "Peer", "Peer / ours", "Answers"));
    }

    /** It runs target/nearmatch.jar, which must be up to date. */
    static void run(Pattern chosen) throws IOException, InterruptedException {
        CommandRaces races = new CommandRaces(chosen);
        races.grep();
        races.locate();
        races.adapters();
        races.link();
        races.compare();
    }

    private void grep() throws IOException, InterruptedException {
        String bible = Inputs.text("bible");
        // Each copy has the quote once more, with an error in its first letter.
        String copy = bible + "x" + QUOTE.substring(1) + "\n";
        String search = "grep -k 2 -n '" + QUOTE + "' ";
        race(
                "grep within 2 edits, 10 kB",
                () -> write("small.txt", bible.substring(0, 10_000) + QUOTE + "\n", 1),
                search + "small.txt",
                "tre-agrep",
                "tre-agrep -2 -n '" + QUOTE + "' small.txt",
                CommandRaces::equal);
        race(
                "grep within 2 edits, 100 MB",
                () -> write("100mb.txt", copy, 24),
                search + "100mb.txt",
                "tre-agrep",
                "LC_ALL=C tre-agrep -2 -n '" + QUOTE + "' 100mb.txt",
                CommandRaces::equal);
        race(
                "grep within 2 edits, 1 GB",
                () -> write("1gb.txt", copy, 233),
                search + "1gb.txt",
                "ugrep -Z2",
                "ugrep -Z2 -n '" + QUOTE + "' 1gb.txt",
                (all, theirs) -> {
                    Checks.requireSame(
                            "ugrep's lines among ours",
                            theirs.stream().filter(new HashSet<>(all)::contains).toList(),
                            theirs);
                    return "ugrep misses " + (all.size() - theirs.size()) + " of " + all.size() + " lines";
                });
        Files.deleteIfExists(folder.resolve("100mb.txt"));
        Files.deleteIfExists(folder.resolve("1gb.txt"));
    }

    private void locate() throws IOException, InterruptedException {
        race(
                "locate 100 guides with 3 mismatches in E. coli",
                () -> {
                    String genome = Inputs.text("genome");
                    write("ecoli.fa", ">ecoli\n" + genome.replaceAll("(.{80})", "$1\n") + "\n", 1);
                    List<String> guides = Inputs.patterns(genome, 100, 20, 3, false);
                    write(
                            "guides.fa",
                            IntStream.range(0, guides.size())
                                    .mapToObj(guide -> ">g" + guide + "\n" + guides.get(guide) + "\n")
                                    .collect(Collectors.joining()),
                            1);
                },
                "locate --metric hamming -k 3 --report all --patterns guides.fa ecoli.fa | cut -f 1-4,6 | sort",
                "seqkit locate",
                "seqkit locate -m 3 --bed -f guides.fa ecoli.fa | cut -f 1-4,6 | sort",
                CommandRaces::equal);
    }

    /** Reads of 100 bases from fragments of 40 to 139, so that the adapter is whole, cut off or absent. */
    private void adapters() throws IOException, InterruptedException {
        race(
                "locate an adapter in a million reads, one thread",
                () -> {
                    String genome = Inputs.text("genome");
                    Random random = new Random(1);
                    try (Writer reads = Files.newBufferedWriter(folder.resolve("reads.fq"))) {
                        for (int read = 0; read < 1_000_000; read++) {
                            int from = random.nextInt(genome.length() - 140);
                            String bases = genome.substring(from, from + random.nextInt(40, 140))
                                    + Inputs.mutated(ADAPTER, random.nextInt(4), true, random)
                                    + "G".repeat(40);
                            reads.write(
                                    "@r" + read + "\n" + bases.substring(0, 100) + "\n+\n" + "I".repeat(100) + "\n");
                        }
                    }
                },
                "locate --threads 1 --no-both-strands --max-error-rate 0.1 --overhang-side end " + ADAPTER
                        + " reads.fq | cut -f 1 | uniq",
                "cutadapt",
                "cutadapt --quiet --discard-untrimmed -a " + ADAPTER + " reads.fq | sed -n '1~4s/^@//p'",
                (all, theirs) -> {
                    long both =
                            theirs.stream().filter(new HashSet<>(all)::contains).count();
                    return both + " reads in both, " + (all.size() - both) + " only ours, " + (theirs.size() - both)
                            + " only cutadapt's";
                });
    }

    private void link() throws IOException, InterruptedException {
        race(
                "link 5,000 rows with 50,000",
                () -> {
                    List<String> lines = TextFiles.read(Inputs.path("records")
                                    .resolveSibling("tables")
                                    .resolve("historical50k.csv.gz"))
                            .lines()
                            .map(line -> line.split(",", 3)[2])
                            .toList();
                    Random random = new Random(1);
                    write("right.csv", String.join("\n", lines), 1);
                    List<String> left = new ArrayList<>(lines.subList(0, 1));
                    for (int row = 1; left.size() <= 5000; row += 10) {
                        // The first name gets an error, if there is one.
                        String line = lines.get(row);
                        left.add(
                                line.indexOf(',') > 1 && !line.startsWith("\"")
                                        ? new StringBuilder(line)
                                                .deleteCharAt(random.nextInt(line.indexOf(',')))
                                                .toString()
                                        : line);
                    }
                    write("left.csv", String.join("\n", left), 1);
                },
                "link left.csv right.csv",
                "",
                "",
                (all, none) -> all.size() - 1 + " rows");
    }

    private void compare() throws IOException, InterruptedException {
        race(
                "compare 31,000 verses by words",
                () -> {
                    Random random = new Random(1);
                    List<String> said = Inputs.text("bible")
                            .toLowerCase(Locale.ROOT)
                            .lines()
                            .map(line -> line.replaceAll("[^a-z]+", " ").strip())
                            .filter(line -> line.length() > 20)
                            .toList();
                    List<String> heard = said.stream()
                            .map(line -> Inputs.mutated(line, line.length() / 30, true, random))
                            .toList();
                    for (Map.Entry<String, List<String>> side :
                            Map.of("said", said, "heard", heard).entrySet()) {
                        List<String> lines = side.getValue();
                        Files.write(folder.resolve(side.getKey() + ".txt"), lines);
                        Files.write(
                                folder.resolve(side.getKey() + ".trn"),
                                IntStream.range(0, lines.size())
                                        .mapToObj(line -> lines.get(line) + " (s_" + line + ")")
                                        .toList());
                    }
                },
                "compare --unit word --format json said.txt heard.txt",
                "sclite",
                "sctk sclite -r said.trn -h heard.trn -i spu_id -o rsum stdout | grep '| Sum'",
                (all, theirs) -> {
                    JsonNode summary = JsonMapper.shared().readTree(all.get(0));
                    List<String> sums = Pattern.compile("\\d+")
                            .matcher(theirs.get(0))
                            .results()
                            .map(sum -> sum.group())
                            .toList();
                    Checks.requireSame("words", summary.get("textLength").asString(), sums.get(1));
                    return summary.get("distance") + " errors; sclite " + sums.get(6);
                });
    }

    private static String equal(List<String> ours, List<String> theirs) {
        Checks.requireSame("lines", ours, theirs);
        return ours.size() + " equal lines";
    }

    private void write(String name, String text, int copies) throws IOException {
        try (Writer file = Files.newBufferedWriter(folder.resolve(name))) {
            for (int copy = 0; copy < copies; copy++) {
                file.write(text);
            }
        }
    }

    private interface Preparation {
        void run() throws IOException;
    }

    private void race(String job, Preparation files, String arguments, String peer, String peerLine, Answers answers)
            throws IOException, InterruptedException {
        if (!chosen.matcher(job).find()) {
            return;
        }
        files.run();
        Timed own = new Timed(List.of(), Double.POSITIVE_INFINITY);
        Timed theirs = own;
        for (int run = 0; run < RUNS; run++) {
            own = quicker(own, ours + arguments);
            // A peer that takes many seconds varies little beside that.
            theirs = peer.isEmpty() || run > 0 && theirs.nanos() > 5e9 ? theirs : quicker(theirs, peerLine);
        }
        table.add(
                job,
                Table.time(own.nanos()),
                peer,
                peer.isEmpty() ? "" : Table.times(theirs.nanos() / own.nanos()),
                answers.compare(own.lines(), theirs.lines()));
    }

    private Timed quicker(Timed best, String line) throws IOException, InterruptedException {
        long start = System.nanoTime();
        List<String> printed = Programs.run("bash", "-o", "pipefail", "-c", "cd \"$0\" && " + line, folder);
        return new Timed(printed, Math.min(best.nanos(), (double) (System.nanoTime() - start)));
    }
}

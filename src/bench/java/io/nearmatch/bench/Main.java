package io.nearmatch.bench;

import static io.nearmatch.bench.Jvm.VECTORS;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jfree.data.category.DefaultCategoryDataset;
import org.jspecify.annotations.Nullable;

/** The benchmark's command line; see docs/performance.md. Tables and plots go to target/benchmark. */
public final class Main {

    private static final List<String> SECTIONS = List.of("real", "peers", "inline", "scaling", "auto", "kim");
    private static final String USAGE =
            "Arguments: --words=FILE --typos=FILE --genome=FASTA --bible=FILE [--other-jdk=JAVA_HOME] [--sections="
                    + String.join(",", SECTIONS) + "] [--jobs=REGEX] [--jvms=REGEX]";

    private Main() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        Map<String, String> options = new HashMap<>();
        for (String arg : args) {
            Matcher option = Pattern.compile("--(words|typos|genome|bible|other-jdk|sections|jobs|jvms)=(.+)")
                    .matcher(arg);
            if (!option.matches()) {
                throw new IllegalArgumentException(USAGE);
            }
            options.put(option.group(1), option.group(2));
        }
        List<String> sections = List.of(
                options.getOrDefault("sections", String.join(",", SECTIONS)).split(",", -1));
        if (!options.keySet().containsAll(Inputs.NAMES) || !SECTIONS.containsAll(sections)) {
            throw new IllegalArgumentException(USAGE);
        }
        System.setProperty("java.awt.headless", "true");
        Inputs.NAMES.forEach(name -> System.setProperty("bench." + name, options.get(name)));
        Service.writeDataFolder();
        List<Jvm> jvms = jvms(options.get("other-jdk"));
        Jvm usual = jvms.get(0);
        for (String section : sections) {
            switch (section) {
                case "real" -> RealInputs.run(usual);
                case "peers" ->
                    peers(
                            jvms.stream()
                                    .filter(jvm -> Pattern.compile(options.getOrDefault("jvms", ""))
                                            .matcher(jvm.label())
                                            .find())
                                    .toList(),
                            Pattern.compile(options.getOrDefault("jobs", "")));
                case "inline" -> inline(usual);
                case "scaling" -> Scaling.run(usual);
                case "auto" -> new AutoGrid().run();
                default -> new KimExperiments(usual).run();
            }
        }
    }

    private static List<Jvm> jvms(@Nullable String otherHome) throws IOException {
        Path home = Path.of(System.getProperty("java.home"));
        List<Jvm> jvms = new ArrayList<>(List.of(new Jvm(jdkName(home), home, List.of(VECTORS))));
        if (otherHome != null) {
            jvms.add(new Jvm(jdkName(Path.of(otherHome)), Path.of(otherHome), List.of(VECTORS)));
        }
        if (System.getProperty("os.arch").equals("amd64")) {
            jvms.add(new Jvm("AVX2 only", home, List.of(VECTORS, "-XX:UseAVX=2")));
        }
        jvms.add(new Jvm("No vector module", home, List.of()));
        return jvms;
    }

    private static String jdkName(Path home) throws IOException {
        Matcher version = Pattern.compile("JAVA_VERSION=\"(\\d+)").matcher(Files.readString(home.resolve("release")));
        return version.find() ? "JDK " + version.group(1) : home.toString();
    }

    private static void peers(List<Jvm> jvms, Pattern jobs) throws IOException, InterruptedException {
        List<List<PeerRaces.Race>> byJvm = new ArrayList<>();
        for (Jvm jvm : jvms) {
            byJvm.add(new PeerRaces(jvm, jobs).run());
        }
        Table table = new Table(
                "peers",
                Stream.concat(
                                Stream.of("Job", "Peer", "Peer's time", "Ours", "Target"),
                                jvms.stream().map(Jvm::label))
                        .toList());
        DefaultCategoryDataset plot = new DefaultCategoryDataset();
        for (int job = 0; job < byJvm.get(0).size(); job++) {
            PeerRaces.Race first = byJvm.get(0).get(job);
            String target =
                    BigDecimal.valueOf(first.target()).stripTrailingZeros().toPlainString() + "×";
            List<Object> row = new ArrayList<>(List.of(
                    first.job(), first.peer(), Table.time(first.peerNanos()), Table.time(first.ourNanos()), target));
            for (int jvm = 0; jvm < jvms.size(); jvm++) {
                double ratio = byJvm.get(jvm).get(job).ratio();
                row.add(Table.times(ratio));
                plot.addValue(ratio / first.target(), jvms.get(jvm).label(), first.job());
            }
            table.add(row.toArray());
        }
        Plots.dots("peers.png", "Speed beside each peer, as a multiple of the target", "ratio / target", plot);
    }

    private static void inline(Jvm jvm) throws IOException {
        Table table = new Table("inline", List.of("Stage", "Time", "Allocated"));
        for (String stage :
                List.of("validate", "parse", "parseByBinding", "normalize", "foldCase", "stripe", "search")) {
            Jvm.Measurement measured = jvm.measure(InlineText.class, stage);
            table.add(stage, Table.time(measured.nanos()), Table.megabytes(measured.allocatedBytes()));
        }
    }
}

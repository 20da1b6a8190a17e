package io.nearmatch.bench;

import static io.nearmatch.bench.Jvm.VECTORS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The benchmark's command line; see docs/performance.md. Tables and plots go to target/benchmark. */
public final class Main {

    private static final List<String> SECTIONS =
            List.of("real", "peers", "inline", "scaling", "auto", "kim", "tables", "commands", "passages", "genome");
    private static final String USUAL_SECTIONS = "peers,auto";
    private static final Pattern OPTION =
            Pattern.compile("--(words|typos|genome|bible|records|release|other-jdk|sections|jobs|jvms)=(.+)");
    private static final String USAGE =
            "Arguments: --words=FILE --typos=FILE --genome=FASTA --bible=FILE --records=FOLDER [--release=JAR]"
                    + " [--other-jdk=JAVA_HOME] [--sections=" + String.join(",", SECTIONS)
                    + "] [--jobs=REGEX] [--jvms=REGEX]";

    private Main() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        Map<String, String> options = new HashMap<>();
        for (String arg : args) {
            Matcher option = OPTION.matcher(arg);
            if (!option.matches()) {
                throw new IllegalArgumentException(USAGE);
            }
            options.put(option.group(1), option.group(2));
        }
        List<String> sections =
                List.of(options.getOrDefault("sections", USUAL_SECTIONS).split(",", -1));
        if (!options.keySet().containsAll(Inputs.NAMES) || !SECTIONS.containsAll(sections)) {
            throw new IllegalArgumentException(USAGE);
        }
        System.setProperty("java.awt.headless", "true");
        Inputs.NAMES.forEach(name -> System.setProperty("bench." + name, options.get(name)));
        List<Jvm> jvms = chosen(jvms(options.get("other-jdk")), options.get("jvms"));
        Jvm first = jvms.get(0);
        Pattern jobs = Pattern.compile(options.getOrDefault("jobs", ""));
        PeerRaces races = new PeerRaces(jobs, Path.of(options.getOrDefault("release", "release.jar")));
        for (String section : sections) {
            switch (section) {
                case "real" -> RealInputs.run(first);
                case "peers" -> peers(races, jvms);
                case "inline" -> inline(first);
                case "scaling" -> Scaling.run(first);
                case "genome" -> HumanGenome.run(first);
                case "tables" -> TableSpeed.run(first, jobs);
                case "commands" -> CommandRaces.run(jobs);
                case "passages" -> PassageRuns.run(first);
                case "auto" -> AutoGrid.run(jobs);
                default -> new KimExperiments(first).run();
            }
        }
        if (!races.failures().isEmpty()) {
            throw new IllegalStateException("These rows failed: " + String.join("; ", races.failures()));
        }
    }

    /** Without a choice, only the JVM that runs the benchmark. */
    private static List<Jvm> chosen(List<Jvm> jvms, @Nullable String labels) {
        List<Jvm> chosen = labels == null
                ? jvms.subList(0, 1)
                : jvms.stream()
                        .filter(jvm ->
                                Pattern.compile(labels).matcher(jvm.label()).find())
                        .toList();
        if (chosen.isEmpty()) {
            throw new IllegalArgumentException(
                    "--jvms: choose among " + jvms.stream().map(Jvm::label).toList());
        }
        return chosen;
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

    private static void peers(PeerRaces races, List<Jvm> jvms) throws IOException, InterruptedException {
        Map<String, Map<String, Optional<Race.Result>>> results = new LinkedHashMap<>();
        for (Jvm jvm : jvms) {
            results.put(jvm.label(), races.run(jvm));
        }
        PeerTable.write(results);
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

package io.nearmatch.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Runs the outside programs: the native peers and wrk. */
final class Programs {
    private static final Path ROOT = Path.of(System.getProperty("bench.root", "."));

    static final Path OUTPUT = ROOT.resolve("target/benchmark");

    private Programs() {}

    static List<String> run(Object... command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(
                        Arrays.stream(command).map(Object::toString).toList())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException(command[0] + " failed: " + printed);
        }
        return printed.lines().toList();
    }

    /** The numbers on the last line that a script from src/bench prints. */
    static double[] wrk(String script, String url, int connections, int seconds, Path... files)
            throws IOException, InterruptedException {
        Stream<Object> options = Stream.of(
                "wrk",
                "-t1",
                "-c" + connections,
                "-d" + seconds,
                "--timeout",
                60,
                "-s",
                ROOT.resolve("src/bench").resolve(script),
                url,
                "--");
        List<String> printed = run(Stream.concat(options, Stream.of(files)).toArray());
        return Pattern.compile(" ")
                .splitAsStream(printed.get(printed.size() - 1))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    /** One peer on one workload. */
    record Peer(String name, Path text, List<String> patterns, int k) {
        List<List<Long>> answers() throws IOException, InterruptedException {
            return start(0).stream()
                    .map(line -> Pattern.compile(" ")
                            .splitAsStream(line)
                            .filter(value -> !value.isEmpty())
                            .map(Long::valueOf)
                            .toList())
                    .toList();
        }

        double nanos() throws IOException, InterruptedException {
            return Double.parseDouble(start(1).get(0));
        }

        private List<String> start(int seconds) throws IOException, InterruptedException {
            return run(
                    OUTPUT.resolve("peers"),
                    name,
                    text,
                    Files.write(OUTPUT.resolve("patterns.txt"), patterns),
                    k,
                    seconds);
        }
    }
}

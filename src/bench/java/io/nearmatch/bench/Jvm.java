package io.nearmatch.bench;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** One way of running Java, for the service and for JMH's forks alike. */
record Jvm(String label, Path home, List<String> flags) {
    record Measurement(double nanos, double allocatedBytes) {}

    static final String VECTORS = "--add-modules=jdk.incubator.vector";

    String java() {
        return home.resolve("bin/java").toString();
    }

    double nanos(Class<?> benchmark, String method, Object... namesAndValues) {
        return measure(benchmark, method, namesAndValues).nanos();
    }

    /** The median of five iterations in a fork of its own, after warming up. */
    Measurement measure(Class<?> benchmark, String method, Object... namesAndValues) {
        Stream<String> data = Inputs.NAMES.stream().map(name -> "-Dbench." + name + "=" + Inputs.path(name));
        ChainedOptionsBuilder options = new OptionsBuilder()
                .include(Pattern.quote(benchmark.getName() + "." + method) + "$")
                .jvm(java())
                .jvmArgs(Stream.of(flags.stream(), data, Stream.of("-Xms1g", "-Xmx1g"))
                        .flatMap(Function.identity())
                        .toArray(String[]::new))
                .forks(1)
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.NANOSECONDS)
                .warmupIterations(5)
                .warmupTime(TimeValue.milliseconds(800))
                .measurementIterations(5)
                .measurementTime(TimeValue.milliseconds(300))
                .addProfiler(GCProfiler.class)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
        for (int i = 0; i < namesAndValues.length; i += 2) {
            options.param(namesAndValues[i].toString(), namesAndValues[i + 1].toString());
        }
        try {
            RunResult result = new Runner(options.build()).runSingle();
            return new Measurement(
                    result.getPrimaryResult().getStatistics().getPercentile(50),
                    Objects.requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm"))
                            .getScore());
        } catch (RunnerException failed) {
            throw new IllegalStateException(benchmark.getSimpleName() + "." + method + " failed", failed);
        }
    }
}

package io.nearmatch.runtime;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.unit.DataSize;

/** The {@code nearmatch.*} settings, which docs/configuration.md describes. */
@ConfigurationProperties("nearmatch")
public record Settings(
        @Nullable String dataDir,
        @Nullable Integer workers,
        @DefaultValue("1024") int workersPerRequest,
        @DefaultValue("64") int queueSize,
        @DefaultValue List<String> apiKeys,
        @DefaultValue List<String> corsOrigins,
        @DefaultValue("6s") Duration warmUpTime,
        @DefaultValue("2s") Duration drainTime,
        @DefaultValue Limits limits) {

    public record Limits(
            @DefaultValue("32MB") DataSize bodySize,
            @DefaultValue("100000") int batchSize,
            @DefaultValue("1000000") int candidates,
            @DefaultValue("100000") int matches,
            @DefaultValue("10s") Duration defaultTimeout,
            @DefaultValue("60s") Duration maxTimeout,
            @DefaultValue("30s") Duration transferTime,
            @Nullable DataSize memory) {
        public Limits {
            require(bodySize.toBytes() > 0 && bodySize.toBytes() <= 1 << 29, "limits.body-size", "from 1B to 512MB");
            require(
                    batchSize > 0 && candidates > 0 && matches > 0,
                    "limits.batch-size, candidates and matches",
                    "positive");
            require(
                    defaultTimeout.toMillis() > 0 && maxTimeout.toMillis() > 0,
                    "limits.default-timeout and max-timeout",
                    "positive");
            require(transferTime.toMillis() > 0, "limits.transfer-time", "positive");
            require(memory == null || memory.toMegabytes() > 0, "limits.memory", "at least 1MB");
        }
    }

    public Settings {
        require(workers == null || workers > 0, "workers", "positive");
        require(workersPerRequest > 0, "workers-per-request", "positive");
        require(queueSize >= 0, "queue-size", "0 or more");
        require(apiKeys.stream().noneMatch(String::isBlank), "api-keys", "a list with no blank key");
        require(
                corsOrigins.stream().allMatch(origin -> origin.matches("\\*|[a-zA-Z][\\w+.-]*://[^/\\s]+/?")),
                "cors-origins",
                "* or a list of origins with a scheme and no path, such as https://app.example.com");
    }

    public int workerCount() {
        return workers != null ? workers : Runtime.getRuntime().availableProcessors();
    }

    /** The folder that was set, or else {@code data} if there is one. */
    @Nullable
    Path dataFolder() {
        if (dataDir != null && !dataDir.isBlank()) {
            return Path.of(dataDir);
        }
        Path usual = Path.of("data");
        return Files.isDirectory(usual) ? usual : null;
    }

    /** Keeps the keys out of logs. */
    @Override
    public String toString() {
        return "nearmatch settings";
    }

    private static void require(boolean holds, String name, String wanted) {
        if (!holds) {
            throw new IllegalArgumentException("nearmatch." + name + " must be " + wanted);
        }
    }
}

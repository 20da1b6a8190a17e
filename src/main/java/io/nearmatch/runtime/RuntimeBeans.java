package io.nearmatch.runtime;

import io.micrometer.core.instrument.MeterRegistry;
import io.nearmatch.core.Engine;
import io.nearmatch.core.clusters.ClusterEngine;
import io.nearmatch.core.distance.DistanceJob;
import io.nearmatch.core.duplicates.DuplicateEngine;
import io.nearmatch.core.fit.FitEngine;
import io.nearmatch.core.link.DedupeEngine;
import io.nearmatch.core.link.LinkEngine;
import io.nearmatch.core.lookup.LookupJob;
import io.nearmatch.core.mentions.MentionEngine;
import io.nearmatch.core.passages.PassageEngine;
import io.nearmatch.core.search.SearchEngine;
import io.nearmatch.core.semilocal.SemiLocalEngine;
import io.nearmatch.core.simd.VectorSupport;
import io.nearmatch.corpus.DataFolder;
import io.nearmatch.task.Catalog;
import io.nearmatch.task.Routers;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.actuate.info.InfoContributor;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.util.unit.DataSize;

@Configuration(proxyBeanMethods = false)
@Import(EngineBeans.class)
class RuntimeBeans {
    private static final Logger LOG = LoggerFactory.getLogger(RuntimeBeans.class);

    /** The rest of the free heap is for connections, garbage, and the gaps between large arrays. */
    private static final double BUDGET_SHARE = 0.55;

    @Bean
    Routers routers(
            List<Engine<DistanceJob>> distance,
            List<SearchEngine> search,
            List<Engine<LookupJob>> lookup,
            List<MentionEngine> mentions,
            List<DuplicateEngine> duplicates,
            List<PassageEngine> passages,
            List<SemiLocalEngine> semiLocal,
            List<ClusterEngine> clusters,
            List<FitEngine> fit,
            List<LinkEngine> link,
            List<DedupeEngine> dedupe) {
        return new Routers(
                distance, search, lookup, mentions, duplicates, passages, semiLocal, clusters, fit, link, dedupe);
    }

    @Bean
    Catalog catalog(DataFolder folder) {
        return new Catalog(folder);
    }

    @Bean
    DataFolder dataFolder(Settings settings) {
        Path folder = settings.dataFolder();
        return folder == null ? DataFolder.empty() : DataFolder.load(folder);
    }

    /** Sized once the corpora are in memory, which is why it asks for them. */
    @Bean
    MemoryBudget memoryBudget(Settings settings, DataFolder loaded) {
        DataSize configured = settings.limits().memory();
        long bytes = configured != null ? configured.toBytes() : (long) (freeHeap() * BUDGET_SHARE);
        LOG.info(
                "Requests may hold {} MiB together, beside {} corpora",
                bytes >> 20,
                loaded.corpora().size());
        return new MemoryBudget(bytes);
    }

    private static long freeHeap() {
        ManagementFactory.getMemoryMXBean().gc();
        Runtime runtime = Runtime.getRuntime();
        return runtime.maxMemory() - (runtime.totalMemory() - runtime.freeMemory());
    }

    @Bean
    VariantCache variantCache(MemoryBudget budget) {
        return new VariantCache(budget);
    }

    @Bean
    WorkerPool workerPool(Settings settings) {
        return new WorkerPool(settings.workerCount(), settings.queueSize());
    }

    @Bean
    Meters meters(MeterRegistry registry, WorkerPool pool, MemoryBudget budget) {
        return new Meters(registry, pool, budget);
    }

    @Bean
    InfoContributor kernelInfo() {
        String path = VectorSupport.enabled() ? "vector" : "scalar";
        LOG.info("Using the {} kernels: {}", path, VectorSupport.describe());
        return info -> info.withDetail("kernels", Map.of("path", path, "detail", VectorSupport.describe()));
    }
}

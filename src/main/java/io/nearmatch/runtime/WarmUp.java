package io.nearmatch.runtime;

import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Bound;
import io.nearmatch.core.cost.CostModel;
import io.nearmatch.core.cost.CostOverrides;
import io.nearmatch.core.cost.Metric;
import io.nearmatch.core.distance.DistanceJob;
import io.nearmatch.core.distance.PairMatcher;
import io.nearmatch.core.duplicates.Criteria;
import io.nearmatch.core.duplicates.DuplicateFinder;
import io.nearmatch.core.lookup.Dictionary;
import io.nearmatch.core.lookup.Lookup;
import io.nearmatch.core.lookup.LookupJob;
import io.nearmatch.core.search.Report;
import io.nearmatch.core.search.SearchText;
import io.nearmatch.core.search.Searcher;
import io.nearmatch.core.text.Folding;
import io.nearmatch.core.text.Genome;
import io.nearmatch.core.text.OffsetUnit;
import io.nearmatch.core.text.Symbols;
import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.ApplicationArguments;
import org.springframework.boot.ApplicationRunner;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.stereotype.Component;

/**
 * Runs made-up jobs until the compiler has caught up; readiness waits for it. Vector code that is not yet compiled is a
 * hundred times slower, and the first callers would pay for that.
 */
@Component
@ConditionalOnBooleanProperty(name = "nearmatch.warm-up", matchIfMissing = true)
class WarmUp implements ApplicationRunner {
    private static final Logger LOG = LoggerFactory.getLogger(WarmUp.class);
    private static final Duration LONGEST = Duration.ofSeconds(6);
    private static final Duration QUIET = Duration.ofMillis(400);
    private static final long QUIET_COMPILER_MILLIS = 40;
    private static final List<Metric> METRICS = List.of(Metric.LEVENSHTEIN, Metric.HAMMING, Metric.OSA, Metric.TYPO);

    private final Routers routers;
    private final SplittableRandom random = new SplittableRandom(1);
    private final Work work = Work.unlimited();

    WarmUp(Routers routers) {
        this.routers = routers;
    }

    @Override
    public void run(ApplicationArguments arguments) {
        long start = System.nanoTime();
        String text = letters(70_000);
        Dictionary dictionary = new Dictionary(
                Stream.generate(() -> letters(random.nextInt(3, 12)))
                        .limit(2000)
                        .toList(),
                Folding.NFC,
                work);
        dictionary.index(work);
        for (long compiled = Long.MAX_VALUE;
                compiled > QUIET_COMPILER_MILLIS && System.nanoTime() - start < LONGEST.toNanos(); ) {
            long before = compilerMillis();
            for (long end = System.nanoTime() + QUIET.toNanos(); end - System.nanoTime() > 0; ) {
                round(text, dictionary);
            }
            compiled = compilerMillis() - before;
        }
        LOG.info("Warmed up in {} ms", (System.nanoTime() - start) / 1_000_000);
    }

    private static long compilerMillis() {
        CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
        return compiler != null && compiler.isCompilationTimeMonitoringSupported()
                ? compiler.getTotalCompilationTime()
                : 0;
    }

    private void round(String text, Dictionary dictionary) {
        Symbols symbols = Symbols.of(text, work);
        SearchText.Prose prose = new SearchText.Prose(Folding.NFC.prepare(symbols, work));
        SearchText.Bases bases = new SearchText.Bases(Genome.parse(symbols, work));
        for (Metric metric : METRICS) {
            int edits = random.nextInt(4);
            search(prose, metric.model(), reworded(text, random.nextInt(20, 90)), edits);
            search(bases, metric.dnaModel(CostOverrides.NONE, work), reworded(text, 23), edits);
            compare(metric.model(), text, edits);
            Lookup.Options options = new Lookup.Options(metric.model(), Folding.NFC, Bound.of(2000), 5, false);
            new Lookup(routers.lookup().route(null, new LookupJob(dictionary, 1)), dictionary, options, work)
                    .nearest(letters(8));
        }
        Criteria criteria = new Criteria(new BigDecimal("0.9"), null, null, null, null, true);
        new DuplicateFinder(prose, reworded(text, 100).chars().toArray(), DuplicateFinder.Unit.CHARACTER, work)
                .find(routers.duplicates().route(null, criteria), criteria, 10, OffsetUnit.CODE_POINTS);
    }

    private void search(SearchText text, CostModel model, String pattern, int edits) {
        Searcher searcher = new Searcher(
                text,
                new Searcher.Options(
                        model,
                        Folding.NFC,
                        Bound.of(edits * 1000L),
                        Report.DISJOINT,
                        10,
                        false,
                        false,
                        OffsetUnit.CODE_POINTS),
                work);
        Searcher.Query query = searcher.prepare(pattern);
        searcher.search(routers.search().route(null, searcher.job(query, 1)), query);
    }

    private void compare(CostModel model, String text, int edits) {
        Bound bound = edits == 0 ? Bound.NONE : Bound.of(edits * 1000L);
        PairMatcher matcher = new PairMatcher(
                routers.distance().route(null, new DistanceJob(model)), model, Folding.NFC, bound, false, work);
        for (int pair = 0; pair < 20; pair++) {
            matcher.match(letters(random.nextInt(12)), letters(random.nextInt(12)));
        }
        matcher.match(text.substring(0, 300), letters(5) + text.substring(5, 290) + letters(10));
    }

    /** A stretch of the text, half of the time with a letter changed or dropped. */
    private String reworded(String text, int length) {
        int from = random.nextInt(text.length() - length);
        String copy = text.substring(from, from + length);
        return random.nextBoolean() ? copy : copy.substring(0, 9) + letters(random.nextInt(2)) + copy.substring(10);
    }

    /** They are IUPAC symbols as well, so one text serves both alphabets. */
    private String letters(int length) {
        StringBuilder letters = new StringBuilder(length);
        random.ints(length, 0, 8).forEach(index -> letters.append("acgtrsmd".charAt(index)));
        return letters.toString();
    }
}

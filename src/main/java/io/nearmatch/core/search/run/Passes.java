package io.nearmatch.core.search.run;

import io.nearmatch.core.Choice;
import io.nearmatch.core.Views;
import io.nearmatch.core.Work;
import io.nearmatch.core.cost.CostModel;
import io.nearmatch.core.cost.Costs;
import io.nearmatch.core.search.Haystack;
import io.nearmatch.core.search.Needle;
import io.nearmatch.core.search.RecordEnds;
import io.nearmatch.core.search.Report;
import io.nearmatch.core.search.SearchEngine;
import io.nearmatch.core.search.SearchJob;
import io.nearmatch.core.search.filter.GramCounting;
import io.nearmatch.core.search.gaps.GapSearch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The engines that search a job's needles, and under which bounds. Most quotes are nearly exact, so where only the best
 * match is wanted, much cheaper passes under smaller bounds come first.
 */
final class Passes {
    /** What the bound is divided by, in the passes that may come before the full one. */
    private static final int[] DIVISORS = {3, 8, 24};

    /** Then all the passes together take at most two thirds longer than the last alone. */
    private static final double MOST_OF_NEXT_PASS = 0.4;

    /** Smaller bounds filter no faster. */
    private static final long LOOSE_BOUND = 6 * Costs.UNIT;

    /** A batch's estimates vary little, so this many needles stand for it. */
    private static final int SAMPLE = 256;

    /** One engine, with every needle's bound lowered alike. */
    final class Pass {
        private final UnaryOperator<Needle> lowering;
        private final SearchEngine engine;
        private final SearchEngine.BatchScan batch;
        private final @Nullable Pass later;

        /** The engine that served each needle. Workers write it, and it is counted in order afterwards. */
        private final @Nullable SearchEngine[] served;

        private final boolean[] putOff;

        private Pass(UnaryOperator<Needle> lowering, SearchEngine engine, Work work) {
            this.lowering = lowering;
            this.engine = engine;
            this.later = passes.isEmpty() ? null : passes.get(0);
            this.putOff = new boolean[needles.size()];
            work.reserve((long) Long.BYTES * needles.size());
            this.served = new SearchEngine[needles.size()];
            this.batch = engine.open(
                    haystack, Views.of(needles.size(), index -> needle(index).lead()), this::nanosOfRunnerUp, work);
        }

        Needle needle(int index) {
            return lowering.apply(needles.get(index));
        }

        /** See {@link SearchEngine.BatchScan#prepare}. */
        int prepare(int index) {
            return Math.min(needles.size(), batch.prepare(index));
        }

        /** Credits the engines, and gives back what the needles shared. */
        void finish() {
            Arrays.stream(served).filter(Objects::nonNull).forEach(server -> engines.count(server, 1));
            batch.close();
        }

        void search(int index, SearchEngine.Ends ends, Work work) {
            served[index] = engine;
            if (!batch.search(index, ends, work)) {
                Needle needle = needle(index).lead();
                SearchEngine second = engines.runnerUp(engine, job(needle));
                if (second == null) {
                    throw new IllegalStateException("An engine that was named gave up");
                }
                putOff[index] =
                        later != null && later.engine.estimate(job(later.needle(index))) < second.estimate(job(needle));
                served[index] = putOff[index] ? null : second;
                if (!putOff[index]) {
                    second.search(haystack, needle, ends, work);
                }
            }
        }

        /** Whether the needle was given up, and left to a later pass that is cheaper than searching for it again. */
        boolean isPutOff(int index) {
            return putOff[index];
        }

        /** For a needle with gaps, whose other parts are searched for one by one. */
        GapSearch.Engines enginesFor(int index) {
            return new GapSearch.Engines() {
                @Override
                public void searchLead(SearchEngine.Ends ends, Work work) {
                    search(index, ends, work);
                }

                @Override
                public SearchEngine engineFor(SearchJob job) {
                    return engines.route(List.of(job));
                }

                @Override
                public SearchJob job(Needle needle) {
                    return new SearchJob(haystack, needle, model, 1);
                }
            };
        }

        private double nanosOfRunnerUp(Needle needle) {
            SearchJob job = job(needle);
            SearchEngine second = engines.runnerUp(engine, job);
            return second == null ? Double.POSITIVE_INFINITY : second.estimate(job);
        }
    }

    private final Choice<SearchJob, SearchEngine> engines;
    private final Haystack haystack;
    private final List<Needle> needles;
    private final CostModel model;
    private final List<Pass> passes = new ArrayList<>();

    /** The strands of one pattern are next to each other. */
    Passes(
            Choice<SearchJob, SearchEngine> engines,
            Haystack haystack,
            List<Needle> needles,
            Searcher.SearchRules options,
            Work work) {
        this.engines = engines;
        this.haystack = haystack;
        this.needles = needles;
        this.model = options.model();
        int strands = options.strands();
        SearchEngine full =
                engines.route(Views.of(needles.size() / strands, index -> job(needles.get(index * strands))));
        engines.count(full, 0);
        passes.add(new Pass(UnaryOperator.identity(), full, work));
        if (options.report() == Report.BEST
                && options.layout().ends().rule() != RecordEnds.Rule.OVERHANG
                && needles.stream().anyMatch(needle -> needle.bound() >= LOOSE_BOUND)) {
            addSmallerBounds(full, work);
        }
    }

    private void addSmallerBounds(SearchEngine full, Work work) {
        double next = nanos(full, sample(UnaryOperator.identity()));
        addIfCheap(Passes::countable, next, work);
        for (int divisor : DIVISORS) {
            next = addIfCheap(needle -> needle.within(needle.bound() / divisor), next, work);
        }
    }

    /** Under the loosest bound that counting grams still filters, for the pass just before the full one. */
    private static Needle countable(Needle needle) {
        long edits = (long) (GramCounting.MOST_ERROR_RATE * needle.length());
        return needle.within(Math.min(needle.bound(), edits * Costs.UNIT));
    }

    /** Returns the estimate of what is now the first pass. */
    private double addIfCheap(UnaryOperator<Needle> lowering, double next, Work work) {
        List<SearchJob> jobs = sample(lowering);
        SearchEngine engine = engines.route(jobs);
        double nanos = nanos(engine, jobs);
        if (nanos < MOST_OF_NEXT_PASS * next
                && needles.stream().map(lowering).map(this::job).allMatch(engine::supports)) {
            passes.add(0, new Pass(lowering, engine, work));
            return nanos;
        }
        return next;
    }

    private List<SearchJob> sample(UnaryOperator<Needle> lowering) {
        int size = Math.min(SAMPLE, needles.size());
        return Views.of(size, index -> job(lowering.apply(needles.get((int) ((long) index * needles.size() / size)))));
    }

    private static double nanos(SearchEngine engine, List<SearchJob> jobs) {
        return jobs.stream().mapToDouble(engine::estimate).sum();
    }

    /** A named engine searches for every part of a pattern with gaps, so it has to serve the whole. */
    private SearchJob job(Needle needle) {
        return new SearchJob(haystack, engines.isAuto() ? needle.lead() : needle, model, needles.size());
    }

    /** From the smallest bound to the full one. */
    List<Pass> inOrder() {
        return passes;
    }

    void close() {
        passes.forEach(pass -> pass.batch.close());
    }
}

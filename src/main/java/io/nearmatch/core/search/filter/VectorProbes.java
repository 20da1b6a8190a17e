package io.nearmatch.core.search.filter;

import io.nearmatch.core.Work;
import io.nearmatch.core.cost.CostKind;
import io.nearmatch.core.search.Haystack;
import io.nearmatch.core.search.Needle;
import io.nearmatch.core.search.SearchEngine;
import io.nearmatch.core.search.SearchJob;
import io.nearmatch.core.search.SearchTimings;
import io.nearmatch.core.search.scan.Mismatches;
import io.nearmatch.core.search.scan.RangeScan;
import io.nearmatch.core.simd.VectorSupport;
import io.nearmatch.core.simd.probe.ProbeKernel;
import io.nearmatch.core.simd.probe.ProbeKernel.Probes;
import io.nearmatch.core.text.Symbols;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Predicate;

/** Tests a few rare pattern positions for a vector of windows at once, and verifies the windows that survive. */
public final class VectorProbes implements SearchEngine {
    /** With the text it covers, this stays in the first-level cache between passes. */
    private static final int CHUNK = 8192;

    private final String name;
    private final String serves;
    private final Predicate<SearchJob> supported;

    private VectorProbes(String name, String serves, Predicate<SearchJob> supported) {
        this.name = name;
        this.serves = serves;
        this.supported = supported;
    }

    public static VectorProbes exact() {
        return new VectorProbes(
                "vector-exact",
                "any bound that affords no edit",
                job -> job.needle().isExact());
    }

    public static VectorProbes hamming() {
        return new VectorProbes(
                "vector-hamming", "hamming without costs", job -> job.model().kind() == CostKind.HAMMING);
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String description() {
        return "Counts mismatches at the pattern's rarest positions in byte lanes, then verifies. Serves " + serves
                + ".";
    }

    @Override
    public boolean supports(SearchJob job) {
        return supported.test(job);
    }

    @Override
    public double estimate(SearchJob job) {
        return SearchTimings.PROBES_START
                + SearchTimings.PROBES_PLAN_SYMBOL * job.needle().length()
                + job.haystack().length() * nanosPerWindow(job.haystack(), job.needle());
    }

    private static double nanosPerWindow(Haystack haystack, Needle needle) {
        double probes = Math.min(
                needle.length(),
                SearchTimings.PROBES_WITHOUT_MISMATCHES
                        + SearchTimings.PROBES_PER_MISMATCH * needle.mismatchesAllowed());
        double perProbe = VectorSupport.enabled() ? SearchTimings.VECTOR_PROBE : SearchTimings.SCALAR_PROBE;
        return probes * perProbe + (haystack.isPacked() ? SearchTimings.UNPACK_BASE : 0);
    }

    @Override
    public void search(Haystack haystack, Needle needle, Ends ends, Work work) {
        if (needle.length() <= haystack.length()) {
            ProbePlan plan = ProbePlan.of(haystack, needle, work);
            RangeScan.acrossRecords(
                            haystack,
                            needle,
                            nanosPerWindow(haystack, needle),
                            (text, sink, own) -> scanner(text, needle, plan, sink, own))
                    .all(ends, work);
        }
    }

    private static Haystack.Scanner scanner(Symbols text, Needle needle, ProbePlan plan, Ends ends, Work work) {
        Mismatches verifier = new Mismatches(text, needle, work);
        byte[] misses = new byte[Math.min(CHUNK, text.length())];
        BitSet survivors = new BitSet();
        return (start, firstEnd, to) -> {
            int windows = to - needle.length() + 1;
            for (int from = start; from < windows && !ends.isSettled(); ) {
                int count = Math.min(CHUNK, windows - from);
                if (count < ProbeKernel.GRAIN) {
                    survivors.set(0, count);
                } else {
                    count -= count % ProbeKernel.GRAIN;
                    probe(text.lowBytes(), from, count, plan, misses, survivors, work);
                }
                for (int i = survivors.nextSetBit(0); i >= 0 && !ends.isSettled(); i = survivors.nextSetBit(i + 1)) {
                    verifier.verify(from + i, ends);
                }
                survivors.clear();
                from += count;
            }
        };
    }

    private static void probe(
            byte[] text, int from, int count, ProbePlan plan, byte[] misses, BitSet survivors, Work work) {
        assert count % ProbeKernel.GRAIN == 0 && count <= misses.length;
        ProbeKernel kernel = ProbeKernel.BEST;
        int allowed = plan.allowedPerPart();
        for (Probes probes : plan.parts()) {
            Arrays.fill(misses, (byte) 0);
            for (int first = 0; first < probes.offsets().length; first += ProbeKernel.PROBES_PER_PASS) {
                kernel.countMisses(text, from, count, probes, first, misses);
                work.fill((long) count * ProbeKernel.PROBES_PER_PASS);
                work.tick(count / 4);
            }
            for (int i = kernel.nextWithin(misses, 0, count, allowed);
                    i < count;
                    i = kernel.nextWithin(misses, i + 1, count, allowed)) {
                survivors.set(i);
                work.tick(10);
            }
        }
    }
}

package io.nearmatch.core.simd.probe;

import io.nearmatch.core.simd.VectorSupport;

/** Counts failed byte tests for many neighbouring windows at once, a window to a byte lane. */
public interface ProbeKernel {
    int PROBES_PER_PASS = 4;

    /** Window counts are multiples of this, which is the widest vector. */
    int GRAIN = 64;

    /** A count must fit a signed byte. */
    int MOST_PROBES = 124;

    ProbeKernel SCALAR = new ScalarProbeKernel();
    ProbeKernel BEST = VectorSupport.enabled() ? VectorProbeKernel.create() : SCALAR;

    /** Tests of the bytes at fixed offsets from a window's start. Masks leave out the top bit. */
    record Probes(int[] offsets, byte[] values, byte[] masks) {}

    /** Adds to {@code misses[i]} how many of four probes, from {@code first} on, fail for window {@code from + i}. */
    void countMisses(byte[] text, int from, int windows, Probes probes, int first, byte[] misses);

    /** The first index in {@code [from, to)} whose count is at most {@code allowed}, or {@code to}. */
    int nextWithin(byte[] misses, int from, int to, int allowed);
}

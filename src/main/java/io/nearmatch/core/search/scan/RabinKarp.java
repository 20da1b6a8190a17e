package io.nearmatch.core.search.scan;

import io.nearmatch.core.Work;
import io.nearmatch.core.search.Haystack;
import io.nearmatch.core.search.Needle;
import io.nearmatch.core.search.SearchEngine;
import io.nearmatch.core.search.SearchJob;
import io.nearmatch.core.text.Symbols;
import java.security.SecureRandom;

/**
 * Karp and Rabin's rolling hash, modulo the prime 2^61 − 1 with a base drawn at start-up. Every hit is verified.
 *
 * <p>A power of two as the modulus would make the hash depend on a window's last few symbols only.
 */
public final class RabinKarp implements SearchEngine {
    private static final long PRIME = (1L << 61) - 1;

    private final long base;

    public RabinKarp() {
        this(new SecureRandom().nextLong(1 << 21, PRIME));
    }

    public RabinKarp(long base) {
        this.base = base;
    }

    @Override
    public String name() {
        return "rabin-karp";
    }

    @Override
    public String description() {
        return "Rolls a hash over the text and verifies each hit. Serves exact search without costs; in DNA, patterns"
                + " of A, C, G and T; in proteins, those without X.";
    }

    @Override
    public boolean supports(SearchJob job) {
        return job.model().isBuiltIn() && job.needle().isExact() && job.needle().matchesByEquality();
    }

    @Override
    public void search(Haystack haystack, Needle needle, Ends ends, Work work) {
        new RangeScan(
                        haystack,
                        needle,
                        Naive.nanosPerWindow(needle),
                        (text, sink, own) -> scanner(text, needle, sink, own))
                .all(ends, work);
    }

    private Haystack.Scanner scanner(Symbols text, Needle needle, Ends ends, Work work) {
        int m = needle.length();
        long patternHash = 0;
        long power = 1;
        for (int symbol : needle.symbols()) {
            patternHash = append(patternHash, symbol);
            power = multiply(power, base);
            work.tick(5);
        }
        long wanted = patternHash;
        long oldestWeight = power;
        Mismatches window = new Mismatches(text, needle, work);
        return (from, firstEnd, to) -> {
            long hash = 0;
            for (int i = from; i < to && !ends.isSettled(); i++) {
                hash = append(hash, text.at(i));
                if (i - m >= from) {
                    hash = reduce(hash + PRIME - multiply(text.at(i - m), oldestWeight));
                }
                if (hash == wanted && i + 1 - m >= from) {
                    window.verify(i + 1 - m, ends);
                }
                work.tick(5);
            }
        };
    }

    public long append(long hash, int symbol) {
        return reduce(multiply(hash, base) + symbol);
    }

    private static long multiply(long a, long b) {
        long low = a * b;
        return reduce((Math.multiplyHigh(a, b) << 3 | low >>> 61) + (low & PRIME));
    }

    private static long reduce(long belowTwicePrime) {
        long less = belowTwicePrime - PRIME;
        return less + (less >> 63 & PRIME);
    }
}

package io.nearmatch.core.search.filter;

import io.nearmatch.core.LongList;
import io.nearmatch.core.Parallel;
import io.nearmatch.core.Work;
import io.nearmatch.core.cost.UnitBound;
import io.nearmatch.core.search.Haystack;
import io.nearmatch.core.search.Needle;
import io.nearmatch.core.search.Ranges;
import io.nearmatch.core.search.SearchJob;
import io.nearmatch.core.search.SearchTimings;
import io.nearmatch.core.search.Waves;
import io.nearmatch.core.search.scan.Verifiers;
import io.nearmatch.core.simd.LittleEndian;
import io.nearmatch.core.text.SymbolSource;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Reads only samples of the text (after Takaoka, 1994). Few edits leave a long run of a long pattern whole, so one of the
 * grams of eight symbols that are taken at intervals lies in that run. Nothing has to be prepared of the text.
 */
public final class GramSampling extends BatchFilter {
    private static final int GRAM = Long.BYTES;
    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;
    private static final int SLOTS_PER_GRAM = 16;
    private static final int MOST_SLOTS = 1 << 20;

    @Override
    public String name() {
        return "gram-sampling";
    }

    @Override
    public String description() {
        return "Looks up samples of the text among the pattern's grams, then verifies. Serves every metric, and is quick for"
                + " long patterns with few edits.";
    }

    @Override
    public double estimate(SearchJob job) {
        int run = wholeRun(job.needle());
        return run < GRAM
                ? Double.POSITIVE_INFINITY
                : SearchTimings.SAMPLING_START
                        + SearchTimings.SAMPLING_PATTERN_SYMBOL * job.needle().length()
                        + SearchTimings.SAMPLING_SAMPLE * job.haystack().length() / (run - GRAM + 1);
    }

    /** Every match has this many symbols in a row that equal the pattern's. A swap spoils two, and any other edit one. */
    private static int wholeRun(Needle needle) {
        UnitBound bound = needle.unitBound();
        if (bound.edits() >= needle.length()) {
            return 0;
        }
        long spoiled = bound.edits() * (bound.swaps() ? 2 : 1);
        int run = (int) ((needle.length() - spoiled + bound.edits()) / (bound.edits() + 1));
        return run >= GRAM && needle.matchesByBytes() ? run : 0;
    }

    @Override
    public BatchScan open(Haystack haystack, List<Needle> needles, ToDoubleFunction<Needle> patience, Work work) {
        return (index, ends, scratch) -> {
            Needle needle = needles.get(index);
            double allowed = patience.applyAsDouble(needle);
            LongList ranges = wholeRun(needle) == 0 ? null : new Samples(haystack, needle, scratch).ends(allowed);
            return verifyOrGiveUp(haystack, needle, ranges, allowed, ends, scratch);
        };
    }

    private static final class Samples {
        private final Haystack haystack;
        private final SymbolSource text;
        private final int textLength;
        private final byte[] pattern;
        private final Needle needle;
        private final int run;
        private final int stray;
        private final Work work;

        // The pattern's grams by hash: one more than the last one's start, and for each start the one before it.
        private final int[] lastWithHash;
        private final int[] earlier;

        Samples(Haystack haystack, Needle needle, Work work) {
            UnitBound bound = needle.unitBound();
            this.haystack = haystack;
            this.text = haystack.text();
            this.textLength = haystack.length();
            this.needle = needle;
            this.run = wholeRun(needle);
            this.stray = bound.gaps() ? (int) bound.edits() : 0;
            this.work = work;

            this.pattern = work.bytes(needle.length());
            this.earlier = work.ints(pattern.length);
            this.lastWithHash = work.ints(Math.min(MOST_SLOTS, (long) SLOTS_PER_GRAM * pattern.length));
            for (int j = 0; j < pattern.length; j++) {
                pattern[j] = (byte) needle.symbols()[j];
                if (j + 1 >= GRAM) {
                    int slot = slot(LittleEndian.get(pattern, j + 1 - GRAM));
                    earlier[j + 1 - GRAM] = lastWithHash[slot];
                    lastWithHash[slot] = j + 2 - GRAM;
                }
                work.tick(5);
            }
        }

        private int slot(long gram) {
            return (int) ((gram * GOLDEN_RATIO >>> Integer.SIZE) * lastWithHash.length >>> Integer.SIZE);
        }

        /** Packed first and last ends, in order. Null if the samples hit so often that they would not repay the time. */
        @Nullable
        LongList ends(double patience) {
            double verifying = needle.length() * Verifiers.nanosPerSymbol(needle);
            double allowed = Math.min(patience, textLength * Verifiers.nanosPerSymbol(needle)) + verifying;
            int stride = run - GRAM + 1;
            int samples = textLength < GRAM ? 0 : (textLength - GRAM) / stride + 1;
            int perPart = 1 + haystack.segmentLength() / 64;
            LongList all = new LongList(work);
            double[] left = {allowed};
            Waves.run(
                    -Math.floorDiv(-samples, perPart),
                    (from, to, scratch) -> {
                        double budget = left[0];
                        for (SampledPart part : Parallel.map(to - from, scratch, (own, index) -> {
                            int first = (from + index) * perPart;
                            return new SampledPart(own)
                                    .sample(first, Math.min(samples - first, perPart), stride, verifying, budget);
                        })) {
                            left[0] -= part.spent;
                            for (int i = 0; i < part.found.size(); i++) {
                                all.add(part.found.get(i));
                            }
                        }
                        return left[0] >= 0 ? Waves.LARGEST : 0;
                    },
                    work);
            if (left[0] < 0) {
                return null;
            }
            work.fill((long) GRAM * samples);
            return Ranges.union(all, needle.countsMismatches() ? 1 : needle.length(), work);
        }

        private final class SampledPart {
            private final Work work;
            private final LongList found;

            /** In nanoseconds, with what verifying its places will take. */
            private double spent;

            SampledPart(Work work) {
                this.work = work;
                this.found = new LongList(work);
            }

            SampledPart sample(int first, int count, int stride, double verifying, double budget) {
                long firstStep = work.steps();
                for (int sample = first; sample < first + count && spent <= budget; sample++) {
                    int at = sample * stride;
                    for (int start = lastWithHash[slot(text.lowWord(at))] - 1;
                            start >= 0 && spent <= budget;
                            start = earlier[start] - 1) {
                        follow(at, start);
                        spent = work.steps() - firstStep + found.size() * verifying;
                    }
                    work.tick(3);
                }
                return this;
            }

            /** Notes the ends that this hit leads to, if it lies in a run that is long enough. */
            private void follow(int at, int start) {
                int after = 0;
                while (after < run
                        && at + after < textLength
                        && start + after < pattern.length
                        && (byte) text.at(at + after) == pattern[start + after]) {
                    after++;
                }
                int before = 0;
                while (after >= GRAM
                        && before + after < run
                        && before < Math.min(at, start)
                        && (byte) text.at(at - before - 1) == pattern[start - before - 1]) {
                    before++;
                }
                work.tick(15L + before + after);
                long end = (long) at - start + pattern.length;
                if (before + after == run && end - stray <= textLength) {
                    add((int) Math.max(1, end - stray), (int) Math.min(textLength, end + stray));
                }
            }

            /** The hits of one match follow each other, and count as one place. */
            private void add(int first, int last) {
                long latest = found.size() == 0 ? 0 : found.get(found.size() - 1);
                if (found.size() > 0 && first <= LongList.minor(latest) && last >= LongList.major(latest)) {
                    found.setLast(LongList.pack(
                            Math.min(first, LongList.major(latest)), Math.max(last, LongList.minor(latest))));
                } else {
                    found.add(LongList.pack(first, last));
                }
            }
        }
    }
}

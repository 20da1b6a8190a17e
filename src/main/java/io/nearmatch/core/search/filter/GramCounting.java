package io.nearmatch.core.search.filter;

import io.nearmatch.core.LongList;
import io.nearmatch.core.Work;
import io.nearmatch.core.cost.UnitBound;
import io.nearmatch.core.search.Haystack;
import io.nearmatch.core.search.Needle;
import io.nearmatch.core.search.Ranges;
import io.nearmatch.core.search.SearchJob;
import io.nearmatch.core.search.SearchTimings;
import io.nearmatch.core.search.scan.Verifiers;
import io.nearmatch.core.simd.LittleEndian;
import io.nearmatch.core.text.SymbolSource;
import io.nearmatch.core.text.sequence.VolumeSizes;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The q-gram lemma (Jokinen and Ukkonen, 1991) along bands of diagonals, as in SWIFT (Rasmussen, Stoye and Myers, 2006).
 * The pattern is cut into grams, of which each edit spoils one, so a match has all the rest within one band. A batch
 * shares one index of the text's grams.
 */
public final class GramCounting extends BatchFilter {
    /** Beyond this share of edits, unrelated prose has as many grams in a band as a match has. */
    public static final double MOST_ERROR_RATE = 0.16;

    private static final int SHORTEST_GRAM = 5;
    private static final int LONGEST_GRAM = Long.BYTES;

    /** Then a match keeps a fifth of the grams. */
    private static final double GRAMS_PER_EDIT = 1.25;

    private static final int BIN_BITS = 5;
    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

    /** How often two letters of prose agree, where those before them do. */
    private static final double LEAST_CHANCE = 0.22;

    @Override
    public String name() {
        return "gram-counting";
    }

    @Override
    public String description() {
        return "Counts the pattern's grams along bands of diagonals, then verifies. Serves every metric in texts of up to"
                + " four million symbols, and is quick for long patterns with up to 16% of edits.";
    }

    @Override
    public boolean supports(SearchJob job) {
        return job.haystack().length() <= VolumeSizes.SEGMENT;
    }

    @Override
    public double estimate(SearchJob job) {
        Needle needle = job.needle();
        int gram = longestGram(needle);
        if (gram == 0) {
            return Double.POSITIVE_INFINITY;
        }
        int grams = needle.length() / gram;
        double hitsPerPosition = grams
                * Math.pow(Math.max(LEAST_CHANCE, job.haystack().symbolClasses().chance()), gram);
        double inBand = hitsPerPosition * (stray(needle) + (1 << BIN_BITS));
        if (grams - spoiled(needle) < 1.5 * inBand + 4) {
            return Double.POSITIVE_INFINITY;
        }
        return job.haystack().length()
                * (SearchTimings.COUNTING_TEXT_SYMBOL / job.searches()
                        + SearchTimings.COUNTING_HIT * hitsPerPosition
                        + SearchTimings.COUNTING_BIN / (1 << BIN_BITS));
    }

    /** 0 if grams would tell nothing. */
    private static int longestGram(Needle needle) {
        int gram = (int) Math.min(LONGEST_GRAM, needle.length() / Math.max(1, GRAMS_PER_EDIT * spoiled(needle)));
        return gram >= SHORTEST_GRAM && needle.length() / gram > spoiled(needle) && needle.matchesByBytes() ? gram : 0;
    }

    private static long spoiled(Needle needle) {
        UnitBound bound = needle.unitBound();
        return bound.edits() * (bound.swaps() ? 2 : 1);
    }

    /** How far apart the diagonals of one match can lie. */
    private static int stray(Needle needle) {
        UnitBound bound = needle.unitBound();
        return bound.gaps() ? (int) bound.edits() : 0;
    }

    @Override
    public BatchScan open(Haystack haystack, List<Needle> needles, ToDoubleFunction<Needle> patience, Work work) {
        Work.Scope memory = work.scope();
        return new BatchScan() {
            private @Nullable TextGrams index;

            @Override
            public int prepare(int first) {
                if (index == null) {
                    int gram = needles.stream()
                            .mapToInt(GramCounting::longestGram)
                            .filter(length -> length > 0)
                            .min()
                            .orElse(LONGEST_GRAM);
                    index = new TextGrams(haystack.text(), gram, memory);
                }
                return needles.size();
            }

            @Override
            public boolean search(int number, Ends ends, Work scratch) {
                Needle needle = needles.get(number);
                double allowed = patience.applyAsDouble(needle);
                LongList ranges = longestGram(needle) == 0
                        ? null
                        : Objects.requireNonNull(index).ends(needle, allowed, scratch);
                return verifyOrGiveUp(haystack, needle, ranges, allowed, ends, scratch);
            }

            @Override
            public void close() {
                index = null;
                memory.close();
            }
        };
    }

    /** The positions of a text, by the hash of the gram that starts there. Grams that share a hash only add to counts. */
    private static final class TextGrams {
        private final int length;
        private final int gram;
        private final int hashShift;

        /** It pushes the bytes after the gram out. */
        private final long multiplier;

        private final int[] bucketStarts;
        private final int[] positions;

        TextGrams(SymbolSource text, int gram, Work work) {
            this.length = text.length();
            this.gram = gram;
            this.hashShift = Long.numberOfLeadingZeros(length / 8 | 1);
            this.multiplier = GOLDEN_RATIO << Byte.SIZE * (Long.BYTES - gram);
            this.bucketStarts = work.ints((1L << Long.SIZE - hashShift) + 1);
            this.positions = work.ints(Math.max(0, length - gram + 1));
            byte[] bytes = text.lowBytes(0, length, work).bytes;
            for (int at = 0; at < positions.length; at++) {
                bucketStarts[bucket(bytes, at)]++;
            }
            work.tick(2L * length);
            for (int bucket = 1; bucket < bucketStarts.length; bucket++) {
                bucketStarts[bucket] += bucketStarts[bucket - 1];
            }
            for (int at = positions.length - 1; at >= 0; at--) {
                positions[--bucketStarts[bucket(bytes, at)]] = at;
            }
            work.tick(3L * length);
        }

        private int bucket(byte[] bytes, int at) {
            long word = at <= bytes.length - Long.BYTES
                    ? LittleEndian.get(bytes, at)
                    : LittleEndian.get(Arrays.copyOfRange(bytes, at, at + Long.BYTES), 0);
            return (int) (word * multiplier >>> hashShift);
        }

        /** Packed first and last ends, in order. Null if counting or verifying would not repay the time. */
        @Nullable
        LongList ends(Needle needle, double patience, Work work) {
            int m = needle.length();
            int stray = stray(needle);
            // Band b holds the diagonals of bins b - reach to b. A diagonal is named by where it would end a match.
            int reach = -Math.floorDiv(-stray, 1 << BIN_BITS);
            int[] changes = work.ints(((long) length + m >> BIN_BITS) + reach + 2);
            byte[] pattern = work.bytes(m + (long) Long.BYTES);
            for (int j = 0; j < m; j++) {
                pattern[j] = (byte) needle.symbols()[j];
            }
            long hits = 0;
            for (int start = 0; start + gram <= m; start += gram) {
                int bucket = bucket(pattern, start);
                hits += bucketStarts[bucket + 1] - bucketStarts[bucket];
                if (hits * SearchTimings.COUNTING_HIT > patience) {
                    return null;
                }
                count(bucketStarts[bucket], bucketStarts[bucket + 1], m - start, reach, changes);
                work.tick(20 + 2L * (bucketStarts[bucket + 1] - bucketStarts[bucket]));
            }
            work.fill(hits * gram);
            LongList ranges = new LongList(work);
            int longest = needle.longestMatch(needle.bound());
            long missing = m / gram - spoiled(needle);
            for (int band = 0; band < changes.length; band++) {
                missing -= changes[band];
                if (missing <= 0) {
                    int first = Math.max(1, band - reach << BIN_BITS);
                    int last = Math.min(length, (band + 1 << BIN_BITS) - 1);
                    if (first <= last) {
                        ranges.addRange(first, last, longest);
                    }
                }
            }
            work.tick(changes.length);
            return Ranges.positions(ranges, longest) * Verifiers.nanosPerSymbol(needle) > patience ? null : ranges;
        }

        /** Adds one to each band that holds a position of one gram, however many it holds. */
        private void count(int from, int to, int shift, int reach, int[] changes) {
            int counted = 0;
            for (int i = from; i < to; i++) {
                int bin = positions[i] + shift >> BIN_BITS;
                changes[Math.max(bin, counted)]++;
                counted = bin + reach + 1;
                changes[counted]--;
            }
        }
    }
}

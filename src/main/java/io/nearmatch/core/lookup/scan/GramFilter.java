package io.nearmatch.core.lookup.scan;

import static io.nearmatch.core.list.GramBitmaps.BLOCK;
import static io.nearmatch.core.list.GramBitmaps.GRAM;

import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Costs;
import io.nearmatch.core.list.Dictionary;
import io.nearmatch.core.list.GramBitmaps;
import io.nearmatch.core.lookup.LookupEngine;
import io.nearmatch.core.lookup.LookupJob;
import io.nearmatch.core.lookup.LookupTimings;
import io.nearmatch.core.lookup.Nearest;
import io.nearmatch.core.text.Extent;
import java.util.Arrays;

/**
 * An edit spoils three neighbouring pieces of the pattern at most, and a swap four. So the pieces that an entry lacks
 * give a floor on its edits, which is worked out for 64 entries at once. Entries are measured from the lowest floor up.
 */
public final class GramFilter implements LookupEngine {

    private static final int MOST_EDITS = 8;

    /** Too many entries have fewer pieces by chance. */
    private static final int FEWEST_INTACT = 2;

    /** More would rule out hardly any more entries. */
    private static final int ENOUGH_INTACT = 12;

    private static final int USUAL_NEAREST = 2;

    @Override
    public String name() {
        return "gram-filter";
    }

    @Override
    public String description() {
        return "Passes over entries that lack too many of the pattern's three-character pieces. Serves a match of part,"
                + " under every edit metric.";
    }

    @Override
    public boolean supports(LookupJob job) {
        return job.extent() == Extent.PART;
    }

    @Override
    public boolean mayGiveUp() {
        return true;
    }

    @Override
    public double estimate(LookupJob job) {
        Dictionary dictionary = job.dictionary();

        long edits = Math.min(edits(job.bound(), job.costs()), job.limit() == 1 ? USUAL_NEAREST : Long.MAX_VALUE);
        int grams = grams(job.patternLength(), Math.min(MOST_EDITS, edits), spoiled(job.costs()));
        if (edits > MOST_EDITS || grams - edits * spoiled(job.costs()) < FEWEST_INTACT) {
            return Double.POSITIVE_INFINITY;
        }
        double building = dictionary.hasGrams()
                ? 0
                : job.shareOfIndex(LookupTimings.GRAMS_INDEX_SYMBOL * (1.0 + dictionary.totalLength()));
        return building
                + LookupTimings.GRAMS_PATTERN
                + LookupTimings.GRAMS_CELL * dictionary.size() * grams * (edits + 1.0);
    }

    private static int grams(int patternLength, long edits, int spoiled) {
        return (int) Math.min(edits * spoiled + ENOUGH_INTACT, patternLength - GRAM + 1);
    }

    private static int spoiled(Costs costs) {
        return costs.hasSwaps() ? GRAM + 1 : GRAM;
    }

    private static long edits(long bound, Costs costs) {
        return costs.cheapestEdit() == 0 ? Long.MAX_VALUE : bound / costs.cheapestEdit();
    }

    @Override
    public void prepare(Dictionary dictionary, Work work) {
        dictionary.grams(work);
    }

    @Override
    public void find(Dictionary dictionary, Nearest nearest, Work work) {
        Costs costs = nearest.costs();

        long telling = Math.min(MOST_EDITS, Math.floorDiv(nearest.pattern().length - GRAM, spoiled(costs)));
        int levels = (int) Math.max(0, 1 + Math.min(telling, edits(nearest.bound(), costs)));
        long[][] within = within(dictionary.grams(work), nearest.pattern(), spoiled(costs), levels, work);
        for (int level = 0; level <= levels && level * costs.cheapestEdit() <= nearest.bound(); level++) {
            if (level == levels && nearest.giveUpUnlessTimeFor(LookupTimings.EXAMINE_ENTRY * dictionary.size())) {
                return;
            }
            for (int first = 0; first < dictionary.size(); first += Long.SIZE) {
                long fresh = level == levels ? -1L : within[level][first / Long.SIZE];
                for (fresh &= level == 0 ? -1L : ~within[level - 1][first / Long.SIZE];
                        fresh != 0;
                        fresh &= fresh - 1) {
                    int entry = first + Long.numberOfTrailingZeros(fresh);
                    if (nearest.giveUpIfLate()) {
                        return;
                    }
                    if (entry < dictionary.size()
                            && level * costs.cheapestEdit()
                                    <= nearest.shortlist().wanted(entry)) {
                        nearest.examine(entry);
                    }
                    work.tick(10);
                }
                work.tick(2);
            }
        }
    }

    /** For each number of edits, the entries whose missing pieces so many could explain. */
    private static long[][] within(GramBitmaps bitmaps, int[] pattern, int spoiled, int levels, Work work) {
        long[][] within = new long[levels][];
        Arrays.setAll(within, level -> work.longs((long) bitmaps.blocks() * BLOCK));
        // Each level's latest rows, in a ring: those entries that it explains up to each piece.
        long[][][] rows = new long[levels][spoiled + 1][];
        for (long[][] ring : rows) {
            Arrays.setAll(ring, row -> work.longs(BLOCK));
        }
        long[] none = work.longs(BLOCK);
        int grams = grams(pattern.length, levels - 1, spoiled);
        for (int block = 0; block < bitmaps.blocks() && levels > 0; block++) {
            for (long[][] ring : rows) {
                for (long[] row : ring) {
                    Arrays.fill(row, -1L);
                }
            }
            for (int gram = 0; gram < grams; gram++) {
                long[] holders = bitmaps.holders(block, pattern, gram);
                int now = (gram + 1) % (spoiled + 1);
                // Enough edits explain the first pieces of any entry.
                for (int level = 0; level < levels && level * spoiled <= gram; level++) {
                    long[] beforeEdit = level == 0 ? none : rows[level - 1][(now + 1) % (spoiled + 1)];
                    advance(rows[level][gram % (spoiled + 1)], holders, beforeEdit, rows[level][now]);
                }
                work.tick((long) levels * (10 + holders.length / 2));
            }
            for (int level = 0; level < levels; level++) {
                System.arraycopy(rows[level][grams % (spoiled + 1)], 0, within[level], block * BLOCK, BLOCK);
            }
        }
        return within;
    }

    private static void advance(long[] before, long[] holders, long[] beforeEdit, long[] into) {
        for (int word = 0; word < holders.length; word++) {
            into[word] = before[word] & holders[word] | beforeEdit[word];
        }
    }
}

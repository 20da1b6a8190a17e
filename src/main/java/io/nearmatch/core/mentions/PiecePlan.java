package io.nearmatch.core.mentions;

import io.nearmatch.core.cost.Costs;
import java.util.Arrays;
import java.util.List;

/**
 * Into how many pieces the entries of each length are cut. One of an entry's pieces takes no more than its equal share of
 * the bound. Many short pieces need be sought with few edits, but match by chance; the plan takes the cheapest middle way.
 */
final class PiecePlan {
    /** No more of a piece is indexed. */
    static final int LONGEST_PIECE = 10;

    /** A share is less than one to three cheap edits. */
    private static final int MOST_EDITS = 3;

    private static final int SAMPLED_SYMBOLS = 24;
    private static final int PRICE_CLASSES = 12;

    /** The prices for the longest entry, whose gaps are the cheapest. */
    final Costs floors;

    // By the rank of a length.
    final long[] bounds;
    final long[] shares;

    /** 0 where there would be more pieces than symbols. Such entries have to be tried everywhere. */
    final int[] pieces;

    final long largestShare;

    /** Expected for each symbol of a text that has nothing to do with the list. */
    final double nanos;

    private PiecePlan(ListProfile profile, Costs floors, long[] bounds, long ceiling, int[] sample) {
        this.floors = floors;
        this.bounds = bounds;
        this.shares = new long[bounds.length];
        this.pieces = new int[bounds.length];
        long largest = 0;
        for (int rank = 0; rank < bounds.length; rank++) {
            long count = bounds[rank] / ceiling + 1;
            pieces[rank] = count > profile.lengths[rank] ? 0 : (int) count;
            shares[rank] = bounds[rank] / Math.max(1, pieces[rank]);
            largest = pieces[rank] == 0 ? largest : Math.max(largest, shares[rank]);
        }
        this.largestShare = largest;
        this.nanos = nanos(profile, sample);
    }

    /** It does not depend on the text, so that the requests of one kind share an index. */
    static PiecePlan cheapest(MentionJob job) {
        ListProfile profile = job.profile();
        Costs floors = job.options().model().forPattern(job.dictionary().longest());
        long[] bounds =
                Arrays.stream(profile.lengths).mapToLong(job::boundForLength).toArray();
        long gapOrSwap = Math.min(floors.transpose(), Math.min(floors.cheapestInsert(), floors.cheapestDelete()));
        // Substitutions lead to different nodes however cheap they are, but gaps multiply the ways to one node.
        long edit = Math.min(gapOrSwap, Math.max(floors.cheapestSubstitute(), Costs.UNIT / 4));
        int[] sample = job.dictionary().symbols().sample(SAMPLED_SYMBOLS);
        PiecePlan best = new PiecePlan(profile, floors, bounds, edit, sample);
        long widest = Arrays.stream(bounds).max().orElse(0);
        for (int halves = 3; halves <= 2 * MOST_EDITS && (halves - 1) * edit / 2 <= widest; halves++) {
            PiecePlan other = new PiecePlan(profile, floors, bounds, halves * edit / 2, sample);
            best = other.nanos < best.nanos ? other : best;
        }
        return best;
    }

    /** Equal for plans that cut alike. */
    Object indexKey() {
        return List.of(PieceIndex.class, Arrays.stream(pieces).boxed().toList());
    }

    private double nanos(ListProfile profile, int[] sample) {
        double agreement = Math.min(1, MentionTimings.CORRELATION * profile.agreement);
        double[][] chances = chances(agreement, sample);
        double hits = 0;
        double allPieces = 0;
        for (int rank = 0; rank < pieces.length; rank++) {
            double chance = 1;
            if (pieces[rank] > 0) {
                int length = profile.lengths[rank];
                int shorter = Math.min(LONGEST_PIECE, length / pieces[rank]);
                int longer = Math.min(LONGEST_PIECE, shorter + 1);
                int price = priceClass(shares[rank]);
                chance = chances[longer][price] * (length % pieces[rank])
                        + chances[shorter][price] * (pieces[rank] - length % pieces[rank]);
            }
            hits += profile.counts[rank] * chance;
            allPieces += (double) profile.counts[rank] * pieces[rank];
        }
        double nodes = 0;
        for (int depth = 1; depth <= LONGEST_PIECE; depth++) {
            nodes += Math.min(allPieces, Math.pow(profile.agreement, -depth)) * chances[depth][PRICE_CLASSES - 1];
        }
        return MentionTimings.PIECE_TEXT_SYMBOL + MentionTimings.PIECE_NODE * nodes + MentionTimings.PIECE_HIT * hits;
    }

    /** By length and class of price: roughly the chance that a piece matches at a position for that much or less. */
    private double[][] chances(double agreement, int[] sample) {
        double[] perSymbol = new double[PRICE_CLASSES + 1];
        perSymbol[0] = agreement;
        perSymbol[priceClass(floors.transpose())] += agreement;
        for (int symbol : sample) {
            perSymbol[priceClass(floors.insert(Costs.START, symbol))] += 1.0 / sample.length;
            perSymbol[priceClass(floors.delete(Costs.START, symbol))] += agreement / sample.length;
            for (int other : sample) {
                int price = other == symbol ? PRICE_CLASSES : priceClass(floors.substitute(other, symbol));
                perSymbol[price] += 1.0 / sample.length / sample.length;
            }
        }
        double[][] chances = new double[LONGEST_PIECE + 1][PRICE_CLASSES];
        Arrays.fill(chances[0], 1);
        for (int length = 1; length <= LONGEST_PIECE; length++) {
            for (int price = 0; price < PRICE_CLASSES; price++) {
                for (int last = 0; last <= price; last++) {
                    chances[length][price] += perSymbol[last] * chances[length - 1][price - last];
                }
                chances[length][price] = Math.min(1, chances[length][price]);
            }
        }
        return chances;
    }

    /** One past the last class if no piece can afford it. */
    private int priceClass(long price) {
        return price > largestShare ? PRICE_CLASSES : (int) (price * PRICE_CLASSES / (largestShare + 1));
    }
}

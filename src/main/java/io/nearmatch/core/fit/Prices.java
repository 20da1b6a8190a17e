package io.nearmatch.core.fit;

import static io.nearmatch.core.fit.EditCounts.NOTHING;

import io.nearmatch.core.Work;
import io.nearmatch.core.cost.CostOverrides;
import io.nearmatch.core.cost.Costs;
import io.nearmatch.core.fit.EditCounts.SymbolEdit;
import io.nearmatch.core.text.fold.Folding;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * Turns counts into costs: minus the logarithm of an edit's chance, scaled so that a substitution never seen costs 1.
 *
 * <p>Each edit that was seen gives up part of its count, and the edits of its kind share that evenly (absolute
 * discounting). A match must cost nothing, so an edit that yields a symbol is priced against that symbol's match.
 */
final class Prices {
    private static final double DISCOUNT = 0.6;

    /** Each symbol is taken to have been read rightly this many more times, which tempers a small sample. */
    private static final double PRIOR_MATCHES = 5;

    private static final int SMALLEST_ALPHABET = 26;

    /** A nearly free edit would leave the engines nothing to prune by. */
    private static final long CHEAPEST = 100;

    private static final long DEAREST = 1500;

    /** A swap that is dearer is hardly ever the cheapest way, and allowing swaps slows every engine. */
    private static final long DEAREST_SWAP = 900;

    private static final int MOST_LISTED = 10_000;
    private static final int BYTES_PER_PRICE = 256;

    private final EditCounts counts;
    private final Folding folding;
    private final Work work;

    /** How often each symbol was meant. */
    private final Map<Integer, Integer> meant = new HashMap<>();

    private final double symbols;

    // The chance of one particular edit of each kind that was never seen.
    private final double newSubstitution;
    private final double newInsertion;
    private final double newDeletion;

    Prices(EditCounts counts, Folding folding, Work work) {
        this.counts = counts;
        this.folding = folding;
        this.work = work;
        counts.edits.forEach((edit, count) -> meant.merge(edit.meant(), count, Integer::sum));
        meant.remove(NOTHING);
        this.symbols = SMALLEST_ALPHABET
                + meant.values().stream().mapToLong(count -> count).sum();
        long read = counts.edits.keySet().stream()
                .mapToInt(SymbolEdit::read)
                .distinct()
                .count();
        double alphabet = (double) Math.max(SMALLEST_ALPHABET, read);
        this.newSubstitution =
                spare(edit -> edit.meant() != NOTHING && edit.read() != NOTHING && edit.meant() != edit.read())
                        / alphabet;
        this.newInsertion = spare(edit -> edit.meant() == NOTHING) / alphabet;
        this.newDeletion = spare(edit -> edit.read() == NOTHING) / alphabet;
    }

    /** The chance that the edits of a kind have given up, for each symbol meant. */
    private double spare(Predicate<SymbolEdit> kind) {
        work.tick(20L * counts.edits.size());
        return DISCOUNT
                * (double)
                        Math.max(1, counts.edits.keySet().stream().filter(kind).count())
                / symbols;
    }

    CostOverrides overrides() {
        List<CostOverrides.Substitution> substitutions = new ArrayList<>();
        List<CostOverrides.ListedGap> insertions = new ArrayList<>();
        List<CostOverrides.ListedGap> deletions = new ArrayList<>();
        for (SymbolEdit edit : commonestErrors()) {
            work.reserve(BYTES_PER_PRICE);
            double seen = counts.edits.getOrDefault(edit, 0) - DISCOUNT;
            if (edit.meant() == NOTHING) {
                double chance = (seen / symbols + newInsertion) / matchChance(edit.read());
                insertions.add(new CostOverrides.ListedGap(Character.toString(edit.read()), price(chance)));
            } else if (edit.read() == NOTHING) {
                double chance = seen / occasions(edit.meant()) + newDeletion;
                deletions.add(new CostOverrides.ListedGap(Character.toString(edit.meant()), price(chance)));
            } else {
                double chance = (seen / occasions(edit.meant()) + newSubstitution) / matchChance(edit.read());
                substitutions.add(new CostOverrides.Substitution(
                        Character.toString(edit.meant()), Character.toString(edit.read()), price(chance)));
            }
        }
        long swap = counts.swaps == 0 ? DEAREST : price((counts.swaps - DISCOUNT) / symbols);
        return new CostOverrides(
                price(newInsertion),
                price(newDeletion),
                Costs.UNIT,
                swap <= DEAREST_SWAP ? swap : null,
                substitutions,
                insertions,
                deletions);
    }

    private List<SymbolEdit> commonestErrors() {
        work.tick(500L * counts.edits.size());
        return counts.edits.entrySet().stream()
                .sorted(Map.Entry.<SymbolEdit, Integer>comparingByValue(Comparator.reverseOrder())
                        .thenComparing(Map.Entry.comparingByKey()))
                .map(Map.Entry::getKey)
                .filter(edit -> edit.meant() != edit.read() && canBeListed(edit.meant()) && canBeListed(edit.read()))
                .limit(MOST_LISTED)
                .toList();
    }

    /** A request or a file folds a listed character again, and refuses one that does not stay one. */
    private boolean canBeListed(int symbol) {
        return symbol == NOTHING
                || Arrays.equals(folding.foldListed(Character.toString(symbol)), new int[] {symbol})
                        && Folding.NFC.foldListed(Character.toString(symbol)).length == 1;
    }

    private double occasions(int symbol) {
        return meant.getOrDefault(symbol, 0) + PRIOR_MATCHES;
    }

    private double matchChance(int symbol) {
        return (counts.edits.getOrDefault(new SymbolEdit(symbol, symbol), 0) + PRIOR_MATCHES) / occasions(symbol);
    }

    /** Strict logarithms give every replica the same last digit. */
    private long price(double chance) {
        long price = Math.round(Costs.UNIT * StrictMath.log(chance) / StrictMath.log(newSubstitution));
        return Math.max(CHEAPEST, Math.min(DEAREST, price));
    }
}

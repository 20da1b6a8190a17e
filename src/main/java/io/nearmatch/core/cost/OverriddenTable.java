package io.nearmatch.core.cost;

import static io.nearmatch.core.cost.PriceList.UNLISTED;

import io.nearmatch.core.Work;
import java.util.List;
import java.util.function.ToIntBiFunction;
import org.jspecify.annotations.Nullable;

/** A table under overrides. A listed price comes first, then a general one, then the table's. */
final class OverriddenTable implements CostTable {
    /** From a folder: this entry can never apply. */
    static final int SKIP = -1;

    private static final int STEPS_PER_ENTRY = 1000;

    private final CostTable table;
    private final long anyInsert;
    private final long anyDelete;
    private final long anySubstitute;
    private final long transpose;
    private final PriceList substitutions;
    private final PriceList insertions;
    private final PriceList deletions;

    /** The folder turns a listed character, given with its field's name, into its symbol. */
    OverriddenTable(CostTable table, CostOverrides overrides, ToIntBiFunction<String, String> folder, Work work) {
        this.table = table;
        this.anyInsert = orElse(overrides.insert(), UNLISTED);
        this.anyDelete = orElse(overrides.delete(), UNLISTED);
        this.anySubstitute = orElse(overrides.substitute(), UNLISTED);
        this.transpose = orElse(overrides.transpose(), table.transpose());
        this.substitutions = listPairs(overrides.substitutions(), folder, work);
        this.insertions = listGaps(overrides.insertions(), "insertions", folder, work);
        this.deletions = listGaps(overrides.deletions(), "deletions", folder, work);
    }

    private static long orElse(@Nullable Long given, long otherwise) {
        return given == null ? otherwise : given;
    }

    private static PriceList listPairs(
            List<CostOverrides.Substitution> entries, ToIntBiFunction<String, String> folder, Work work) {
        PriceList list = new PriceList(entries.size(), work);
        for (int i = 0; i < entries.size(); i++) {
            CostOverrides.Substitution entry = entries.get(i);
            int from = folder.applyAsInt(entry.from(), "costs.substitutions[" + i + "].from");
            int to = folder.applyAsInt(entry.to(), "costs.substitutions[" + i + "].to");
            if (from != SKIP && to != SKIP && from != to) {
                list.offer(PriceList.pair(from, to), entry.cost(), work);
            }
            work.tick(STEPS_PER_ENTRY);
        }
        return list;
    }

    private static PriceList listGaps(
            List<CostOverrides.ListedGap> entries, String field, ToIntBiFunction<String, String> folder, Work work) {
        PriceList list = new PriceList(entries.size(), work);
        for (int i = 0; i < entries.size(); i++) {
            int symbol = folder.applyAsInt(entries.get(i).character(), "costs." + field + "[" + i + "].char");
            if (symbol != SKIP) {
                list.offer(symbol, entries.get(i).cost(), work);
            }
            work.tick(STEPS_PER_ENTRY);
        }
        return list;
    }

    @Override
    public long substitute(int text, int pattern) {
        long listed = substitutions.price(PriceList.pair(text, pattern));
        return listed != UNLISTED
                ? listed
                : anySubstitute != UNLISTED ? anySubstitute : table.substitute(text, pattern);
    }

    @Override
    public long insert(int previous, int symbol) {
        long listed = insertions.price(symbol);
        return listed != UNLISTED ? listed : anyInsert != UNLISTED ? anyInsert : table.insert(previous, symbol);
    }

    @Override
    public long delete(int previous, int symbol) {
        long listed = deletions.price(symbol);
        return listed != UNLISTED ? listed : anyDelete != UNLISTED ? anyDelete : table.delete(previous, symbol);
    }

    @Override
    public boolean hasUniformGaps() {
        return insertions.isEmpty()
                && deletions.isEmpty()
                && (table.hasUniformGaps() || anyInsert != UNLISTED && anyDelete != UNLISTED);
    }

    @Override
    public boolean hasUniformSubstitutions() {
        return substitutions.isEmpty() && (anySubstitute != UNLISTED || table.hasUniformSubstitutions());
    }

    @Override
    public long transpose() {
        return transpose;
    }

    @Override
    public long standardGap(int patternLength) {
        return table.standardGap(patternLength);
    }

    @Override
    public long cheapestSubstitute() {
        return Math.min(
                substitutions.cheapest(), anySubstitute != UNLISTED ? anySubstitute : table.cheapestSubstitute());
    }

    @Override
    public long cheapestInsert(long standardGap) {
        return Math.min(insertions.cheapest(), anyInsert != UNLISTED ? anyInsert : table.cheapestInsert(standardGap));
    }

    @Override
    public long cheapestDelete(long standardGap) {
        return Math.min(deletions.cheapest(), anyDelete != UNLISTED ? anyDelete : table.cheapestDelete(standardGap));
    }
}

package io.nearmatch.core.cost;

import io.nearmatch.core.Refusal;
import io.nearmatch.core.Work;
import io.nearmatch.core.text.fold.Folding;
import io.nearmatch.core.text.fold.Ignore;
import io.nearmatch.core.text.sequence.Residues;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A built-in metric, or a named one derived from it. */
public final class Metric {
    public static final Metric LEVENSHTEIN =
            uniform("levenshtein", CostKind.LEVENSHTEIN, Costs.UNIT, Costs.UNIT, Costs.NEVER);
    public static final Metric HAMMING = uniform("hamming", CostKind.HAMMING, Costs.UNIT, Costs.NEVER, Costs.NEVER);
    public static final Metric INDEL = uniform("indel", CostKind.INDEL, Costs.NEVER, Costs.UNIT, Costs.NEVER);
    public static final Metric OSA = uniform("osa", CostKind.OSA, Costs.UNIT, Costs.UNIT, Costs.UNIT);
    public static final Metric KEYBOARD = weighted("keyboard", KeyboardTable::new);
    public static final Metric SHAPE = weighted("shape", ShapeTable::new);
    public static final Metric TYPO = weighted("typo", TypoTable::new);

    public static final List<Metric> BUILT_IN = List.of(LEVENSHTEIN, HAMMING, INDEL, OSA, KEYBOARD, SHAPE, TYPO);

    /** How listed characters are read. In a sequence they are residues, whatever the folding. */
    private record CharacterReader(
            Folding folding, @Nullable Residues residues) {
        int symbol(String character, Work work) {
            int[] folded = folding.foldListed(character, work);
            if (folded.length != 1) {
                return OverriddenTable.SKIP;
            }
            if (residues == null) {
                return folded[0];
            }
            int code = residues.code(folded[0]);
            return code == Residues.NONE ? OverriddenTable.SKIP : residues.letter(code);
        }

        int requiredSymbol(String character, String field, Work work) {
            int symbol = symbol(character, work);
            if (symbol == OverriddenTable.SKIP) {
                throw Refusal.invalid(field + ": " + Refusal.quote(character)
                        + (residues != null ? " is not an IUPAC symbol." : " is not one character once it is folded.")
                        + " List exactly one.");
            }
            return symbol;
        }
    }

    private final String name;
    private final CostKind family;
    private final boolean builtIn;
    private final Function<CharacterReader, CostTable> tables;
    private final Map<CharacterReader, CostModel> models = new ConcurrentHashMap<>();

    private Metric(String name, CostKind family, boolean builtIn, Function<CharacterReader, CostTable> tables) {
        this.name = name;
        this.family = family;
        this.builtIn = builtIn;
        this.tables = tables;
    }

    private static Metric uniform(String name, CostKind kind, long substitute, long gap, long transpose) {
        CostTable table = new UniformTable(substitute, gap, transpose);
        return new Metric(name, kind, true, reading -> table);
    }

    /** The table is read on first use, which keeps it out of a command's start. */
    private static Metric weighted(String name, Supplier<CostTable> table) {
        Map<Boolean, CostTable> grids = new ConcurrentHashMap<>();
        return new Metric(
                name,
                CostKind.WEIGHTED,
                true,
                reading -> grids.computeIfAbsent(
                        reading.residues() != null || reading.folding().ignores(Ignore.CASE),
                        ignoreCase -> new AsciiGrid(table.get(), ignoreCase)));
    }

    /**
     * A named metric. An entry that a request's folding turns into several characters or none is left out of that
     * request: the character cannot occur there, and the caller could not mend the entry.
     */
    public Metric derive(String newName, CostOverrides overrides) {
        // Refuses entries that are no single character even before folding.
        model(overrides, Folding.NFC, Work.unlimited());
        return new Metric(
                newName,
                family,
                builtIn && overrides.isEmpty(),
                reading -> new OverriddenTable(
                        tables.apply(reading),
                        overrides,
                        (character, field) -> reading.symbol(character, Work.unlimited()),
                        Work.unlimited()));
    }

    public String name() {
        return name;
    }

    /** This metric as it is, on text in NFC. */
    public static Metric builtIn(String name) {
        return BUILT_IN.stream()
                .filter(metric -> metric.name().equals(name))
                .findFirst()
                .orElseThrow(() -> Refusal.unknown(
                        "metric", name, BUILT_IN.stream().map(Metric::name).toList()));
    }

    public CostModel model() {
        return model(CostOverrides.NONE, Folding.NFC, Work.unlimited());
    }

    public CostModel model(CostOverrides overrides, Folding folding, Work work) {
        return model(overrides, new CharacterReader(folding.withoutReplacements(), null), work);
    }

    /** A model whose symbols are {@link Residues} codes. */
    public CostModel sequenceModel(Residues residues, CostOverrides overrides, Work work) {
        return model(overrides, new CharacterReader(Folding.NFC, residues), work);
    }

    private CostModel model(CostOverrides overrides, CharacterReader reading, Work work) {
        CostModel plain = models.computeIfAbsent(
                reading, key -> new CostModel(name, family, builtIn, key.residues(), tables.apply(key)));
        if (overrides.isEmpty()) {
            return plain;
        }
        CostTable table = new OverriddenTable(
                plain.table(), overrides, (character, field) -> reading.requiredSymbol(character, field, work), work);
        return new CostModel(name, family, false, reading.residues(), table);
    }
}

package io.nearmatch.core.distance.unit;

import io.nearmatch.core.Work;
import io.nearmatch.core.cost.CostKind;
import io.nearmatch.core.cost.Costs;
import io.nearmatch.core.text.sequence.Residues;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Two strings under unit costs. The table has a row for each pattern symbol and a column for each text symbol. */
final class UnitPair {
    final int[] text;
    final int[] pattern;
    final CostKind kind;

    /** How many equal symbols were cut off the front of both. */
    final int prefix;

    /** A number above every symbol. */
    final int ceiling;

    /** Null unless unequal symbols may match, as IUPAC codes and a protein's X do. */
    final @Nullable Residues wildcards;

    private UnitPair(int[] text, int[] pattern, int prefix, Costs costs, Work work) {
        this.text = text;
        this.pattern = pattern;
        this.kind = costs.kind();
        this.prefix = prefix;
        Residues residues = costs.residues();
        this.wildcards = residues == null || arePlain(text, residues) && arePlain(pattern, residues) ? null : residues;
        this.ceiling = residues != null ? residues.codes() : (union(text) | union(pattern)) + 1;
        work.tick((long) text.length + pattern.length);
    }

    /** Without the ends that the two have in common, which some cheapest alignment leaves alone. */
    static UnitPair trimmed(int[] text, int[] pattern, Costs costs, Work work) {
        int mismatch = Arrays.mismatch(text, pattern);
        int prefix = mismatch < 0 ? text.length : mismatch;
        int textEnd = text.length;
        int patternEnd = pattern.length;
        while (Math.min(textEnd, patternEnd) > prefix && text[textEnd - 1] == pattern[patternEnd - 1]) {
            textEnd--;
            patternEnd--;
        }
        work.tick(pattern.length - patternEnd + prefix);
        return new UnitPair(
                part(text, prefix, textEnd, work), part(pattern, prefix, patternEnd, work), prefix, costs, work);
    }

    static UnitPair reversed(int[] text, int[] pattern, Costs costs, Work work) {
        return new UnitPair(reverse(text, work), reverse(pattern, work), 0, costs, work);
    }

    /** The diagonal, column less row, that the last cell is on. */
    int surplus() {
        return text.length - pattern.length;
    }

    int shorterLength() {
        return Math.min(text.length, pattern.length);
    }

    /** No distance is greater. */
    int mostEdits() {
        return kind == CostKind.INDEL ? text.length + pattern.length : Math.max(text.length, pattern.length);
    }

    boolean matches(int row, int column) {
        return text[column] == pattern[row] || wildcards != null && wildcards.matches(text[column], pattern[row]);
    }

    private static int[] part(int[] symbols, int from, int to, Work work) {
        if (to - from == symbols.length) {
            return symbols;
        }
        work.reserve((long) Integer.BYTES * (to - from));
        return Arrays.copyOfRange(symbols, from, to);
    }

    private static int[] reverse(int[] symbols, Work work) {
        int[] reversed = work.ints(symbols.length);
        for (int i = 0; i < symbols.length; i++) {
            reversed[i] = symbols[symbols.length - 1 - i];
        }
        return reversed;
    }

    private static int union(int[] symbols) {
        int bits = 0;
        for (int symbol : symbols) {
            bits |= symbol;
        }
        return bits;
    }

    private static boolean arePlain(int[] codes, Residues residues) {
        for (int code : codes) {
            if (!residues.isPlain(code)) {
                return false;
            }
        }
        return true;
    }
}

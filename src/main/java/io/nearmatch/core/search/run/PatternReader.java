package io.nearmatch.core.search.run;

import com.ibm.icu.lang.UCharacter;
import io.nearmatch.core.Refusal;
import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Bound;
import io.nearmatch.core.cost.Costs;
import io.nearmatch.core.search.Form;
import io.nearmatch.core.search.Layout;
import io.nearmatch.core.search.Needle;
import io.nearmatch.core.text.Symbols;
import io.nearmatch.core.text.sequence.Dna;
import io.nearmatch.core.text.sequence.Residues;
import io.nearmatch.core.text.sequence.Sequences;
import io.nearmatch.core.text.span.Boundary;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Turns patterns as sent into needles: cuts them at their gaps, folds the parts, and checks the exact ends. */
public final class PatternReader {
    private static final int BYTES_PER_PART = 32;
    private static final String PRIMES = "'′’ʹ´`";

    private final Searcher.SearchRules options;
    private final Layout layout;

    public PatternReader(Searcher.SearchRules options) {
        this.options = options;
        this.layout = options.layout();
    }

    public Searcher.StrandNeedles strands(String pattern, Work work) {
        Needle plus = read(pattern, work);
        return new Searcher.StrandNeedles(plus, options.bothStrands() ? minusStrand(plus, work) : null);
    }

    private Needle read(String pattern, Work work) {
        try (Work.Scope scratch = work.scope()) {
            List<int[]> parts = parts(pattern, scratch);
            if (parts.isEmpty() && layout.gap() != null && !pattern.isBlank()) {
                throw Refusal.invalid(
                        "it holds nothing but gap markers once folded. Put text on both sides of a marker.");
            }
            Needle plain = Needle.of(joined(parts, work), options.model(), options.bound(), work);
            return layout.equals(Layout.FREE)
                    ? plain
                    : plain.within(Math.min(plain.bound(), mostUnderLimits(parts.size())))
                            .shaped(form(pattern, parts, plain.length(), work));
        }
    }

    /** The limits on parts and on kinds of edit also bound their sum, which helps the filters. */
    private long mostUnderLimits(int parts) {
        Layout.EditLimits limits = layout.maxEdits();
        Layout.Gap gap = layout.gap();
        if (limits != null) {
            return ((long) limits.substitutions() + limits.gaps()) * Costs.UNIT;
        }
        return gap == null || gap.partBound() > Bound.UNBOUNDED / parts ? Bound.UNBOUNDED : gap.partBound() * parts;
    }

    /** An entry of a list is left out if it is empty, and has the bound 0 if it would match everywhere. */
    @Nullable
    Needle readEntry(String entry, Work work) {
        List<int[]> parts = parts(entry, work);
        if (parts.isEmpty()) {
            return null;
        }
        int[] symbols = parts.get(0);
        Costs costs = options.model().forPattern(symbols.length);
        Needle needle = new Needle(symbols, costs, options.bound().forPattern(symbols.length));
        return needle.matchesEverywhere(work) ? needle.within(0) : needle;
    }

    private static Needle minusStrand(Needle plus, Work work) {
        work.reserve((long) Integer.BYTES * (plus.length() + plus.form().parts()));
        Needle minus = new Needle(Dna.reverseComplement(plus.symbols()), plus.costs(), plus.bound());
        minus.refuseIfEverywhere(work);
        return plus.form().equals(Form.PLAIN) ? minus : minus.shaped(plus.form().mirrored(plus.length()));
    }

    /** None is empty. */
    private List<int[]> parts(String pattern, Work work) {
        Layout.Gap gap = layout.gap();
        boolean trimmed = gap != null || layout.boundary() == Boundary.LINE;
        List<int[]> parts = new ArrayList<>(1);
        for (int from = 0, to = 0;
                to < pattern.length();
                from = to + (gap == null ? 0 : gap.marker().length())) {
            to = gap == null ? pattern.length() : indexOf(gap.marker(), pattern, from, work);
            String piece = pattern.substring(from, to);
            int[] part = symbols(trimmed ? stripped(piece, UCharacter::isUWhiteSpace, work) : piece, work);
            if (part.length > 0) {
                work.reserve(BYTES_PER_PART);
                parts.add(part);
            }
            work.tick(100);
        }
        return parts;
    }

    /** The pattern's length if the marker is not there. The JDK's search would not keep to the deadline. */
    private static int indexOf(String marker, String pattern, int from, Work work) {
        for (int at = from; at + marker.length() <= pattern.length(); at++) {
            int same = 0;
            while (same < marker.length() && pattern.charAt(at + same) == marker.charAt(same)) {
                same++;
            }
            if (same == marker.length()) {
                return at;
            }
            work.tick(1L + same);
        }
        return pattern.length();
    }

    private static String stripped(String piece, IntPredicate unwanted, Work work) {
        int from = 0;
        int to = piece.length();
        while (from < to && unwanted.test(piece.charAt(from))) {
            from++;
            work.tick(3);
        }
        while (from < to && unwanted.test(piece.charAt(to - 1))) {
            to--;
            work.tick(3);
        }
        return piece.substring(from, to);
    }

    private int[] symbols(String piece, Work work) {
        Residues residues = options.model().residues();
        return residues == null ? options.folding().fold(piece, work) : residues(piece, residues, work);
    }

    /** One sequence as a caller may write it. */
    public static int[] residues(String piece, Residues residues, Work work) {
        try (Work.Scope scratch = work.scope()) {
            Sequences parsed =
                    Sequences.parsePattern(Symbols.of(withoutEndLabels(piece, scratch), scratch), residues, scratch);
            if (parsed.records() > 1) {
                throw Refusal.invalid("it holds several FASTA records. Send one, or use the batch route.");
            }
            return parsed.codes().toArray(0, parsed.length(), work);
        }
    }

    /** Blanks take the place of 5' and 3', so that positions in an error stay true. */
    private static String withoutEndLabels(String piece, Work work) {
        String bare = stripped(piece, UCharacter::isUWhiteSpace, work);
        int last = bare.length() - 2;
        boolean opens = last >= 0 && bare.charAt(0) == '5' && PRIMES.indexOf(bare.charAt(1)) >= 0;
        boolean closes = last >= 0 && bare.charAt(last) == '3' && PRIMES.indexOf(bare.charAt(last + 1)) >= 0;
        if (!opens && !closes) {
            return piece;
        }
        work.reserve(4L * piece.length());
        int from = opens ? 2 : 0;
        return " ".repeat(piece.indexOf(bare.charAt(0)) + from) + bare.substring(from, closes ? last : bare.length());
    }

    private static int[] joined(List<int[]> parts, Work work) {
        long length = 0;
        for (int[] part : parts) {
            length += part.length;
        }
        int[] symbols = work.ints(length);
        int at = 0;
        for (int[] part : parts) {
            System.arraycopy(part, 0, symbols, at, part.length);
            at += part.length;
        }
        return symbols;
    }

    private Form form(String pattern, List<int[]> parts, int length, Work work) {
        checkExactEnd("exactPrefix", layout.exactPrefix(), parts.get(0), parts.size() > 1 ? "its first part" : "it");
        checkExactEnd(
                "exactSuffix",
                layout.exactSuffix(),
                parts.get(parts.size() - 1),
                parts.size() > 1 ? "its last part" : "it");
        if ((long) layout.exactPrefix() + layout.exactSuffix() > length) {
            throw Refusal.invalid("exactPrefix and exactSuffix overlap, since it has " + length
                    + " characters once folded. Lower one of them.");
        }
        int[] joints = work.ints(parts.size() - 1L);
        for (int i = 0, end = 0; i < joints.length; i++) {
            end += parts.get(i).length;
            joints[i] = end;
        }
        Layout.Gap gap = layout.gap();
        return new Form(
                joints,
                gap == null ? 0 : gap.min(),
                gap == null ? 0 : gap.max(),
                gap == null ? Bound.UNBOUNDED : gap.partBound(),
                layout.exactPrefix(),
                layout.exactSuffix(),
                layout.boundary() == Boundary.LINE
                        ? Symbols.of(stripped(pattern, c -> c == '\n' || c == '\r', work), work)
                        : null);
    }

    private static void checkExactEnd(String field, int exact, int[] part, String which) {
        if (exact > part.length) {
            throw Refusal.invalid(field + " reaches past " + which + ", which has " + part.length
                    + " characters once folded. Lower " + field + " to that or less.");
        }
    }
}

package io.nearmatch.core.text.fold;

import io.nearmatch.core.Work;
import io.nearmatch.core.text.Documents;
import io.nearmatch.core.text.PackedStrings;
import io.nearmatch.core.text.Symbols;
import io.nearmatch.core.text.span.FoldedText;
import io.nearmatch.core.text.span.OriginMap;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** One choice of normalisation and ignored differences. There is one instance for each, so it serves as a map key. */
public final class Folding {
    /** No character below this one combines with its neighbour or changes in NFC. */
    static final char FIRST_COMBINING = 0x300;

    private static final int LONGEST_LISTED = 32;
    private static final Map<FoldingRules, Folding> ALL = new ConcurrentHashMap<>();

    public static final Folding NONE = of(false, List.of());
    public static final Folding NFC = of(true, List.of());

    private final FoldingRules rules;
    private final ClusterFolder clusters;
    private final boolean ignoresNothing;
    private final boolean collapsesBlanks;
    private final boolean mendsWords;

    /** What is folded before the words are sorted, if they are. */
    private final @Nullable Folding unsorted;

    private Folding(FoldingRules rules, @Nullable Folding unsorted) {
        this.rules = rules;
        this.unsorted = unsorted;
        this.clusters = new ClusterFolder(rules);
        this.ignoresNothing = rules.kinds().isEmpty();
        this.collapsesBlanks = ignores(Ignore.WHITESPACE);
        this.mendsWords = ignores(Ignore.TYPOGRAPHY);
    }

    public static Folding of(boolean normalize, Collection<Ignore> ignored) {
        Set<Ignore> kinds = EnumSet.noneOf(Ignore.class);
        kinds.addAll(ignored);
        if (kinds.contains(Ignore.PUNCTUATION) || kinds.contains(Ignore.WORD_ORDER) || kinds.contains(Ignore.SPACING)) {
            kinds.add(Ignore.WHITESPACE);
        }
        FoldingRules rules = new FoldingRules(normalize, kinds);
        Folding known = ALL.get(rules);
        if (known != null) {
            return known;
        }
        Set<Ignore> earlier = EnumSet.copyOf(kinds);
        earlier.removeAll(List.of(Ignore.WORD_ORDER, Ignore.SPACING));
        Folding unsorted = kinds.contains(Ignore.WORD_ORDER) ? of(normalize, earlier) : null;
        return ALL.computeIfAbsent(rules, key -> new Folding(key, unsorted));
    }

    public boolean ignores(Ignore kind) {
        return rules.kinds().contains(kind);
    }

    /** If so, every string of chars below U+0300 is its own folded form. */
    public boolean ignoresNothing() {
        return ignoresNothing;
    }

    /** A quick test that the string's chars are already the symbols to compare. False only means "fold it". */
    public boolean leavesAlone(String text) {
        if (!ignoresNothing()) {
            return false;
        }
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= FIRST_COMBINING) {
                return false;
            }
        }
        return true;
    }

    /** The symbols to compare, for a string whose spans are not needed. Only the result stays charged. */
    public int[] fold(String text, Work work) {
        if (unsorted != null) {
            try (Work.Scope scratch = work.scope()) {
                return WordOrder.sorted(unsorted.fold(text, scratch), !ignores(Ignore.SPACING), work);
            }
        }
        if (leavesAlone(text)) {
            int[] symbols = work.ints(text.length());
            for (int i = 0; i < symbols.length; i++) {
                symbols[i] = text.charAt(i);
            }
            work.tick(symbols.length);
            return symbols;
        }
        int[] plain = text.length() <= Work.CHUNK ? foldOneToOne(text, work) : null;
        if (plain != null) {
            work.reserve((long) Integer.BYTES * plain.length);
            return plain;
        }
        try (Work.Scope scratch = work.scope()) {
            Symbols folded = prepare(Symbols.of(text, scratch), scratch).symbols();
            return folded.toArray(0, folded.length(), work);
        }
    }

    /** The usual short string, in which each character folds to at most one symbol and no word is broken. Otherwise null. */
    private int @Nullable [] foldOneToOne(String text, Work work) {
        int blank = collapsesBlanks ? ' ' : ClusterFolder.NOT_ONE_SYMBOL;
        char[] plain = clusters.plainSymbols();
        int[] symbols = new int[text.length()];
        int length = 0;
        int previous = blank;
        for (int i = 0; i < symbols.length; i++) {
            char c = text.charAt(i);
            int symbol = clusters.standalone(c, plain, work);
            if (symbol == ClusterFolder.NOT_ONE_SYMBOL || mendsWords && (c == '\n' || c == '\r')) {
                return null;
            }
            if (symbol == ClusterFolder.VANISHES) {
                continue;
            }
            symbols[length] = symbol;
            length += (symbol ^ blank | previous ^ blank) == 0 ? 0 : 1;
            previous = symbol;
        }
        work.tick(2L * symbols.length);
        length -= length > 0 && previous == blank ? 1 : 0;
        return length == symbols.length ? symbols : Arrays.copyOf(symbols, length);
    }

    /** Folds a text whose spans will be mapped back. One that needs no folding is not copied. Words keep their order. */
    public FoldedText prepare(Symbols text, Work work) {
        if (ignoresNothing() && (text.isNarrow() || clusters.changesNothingIn(text, work))) {
            return new FoldedText(text, text, new OriginMap());
        }
        return new FoldingPass(this, clusters, text, work).run();
    }

    /** Folds each document as if it stood alone. */
    public FoldedText prepare(Documents documents, Work work) {
        return new FoldingPass(this, clusters, documents.text(), work).run(documents);
    }

    /**
     * Folds a batch at once, into symbols below U+10000. A string that takes more than a look at each character is
     * {@link PackedStrings#ABSENT}, and so may be one that is longer than {@code longest}: {@link #fold} those.
     */
    public PackedStrings foldWords(PackedStrings strings, int longest, Work work) {
        return ignoresNothing() && strings.symbols().isNarrow()
                ? strings
                : new WordFolding(this, clusters, longest, work).fold(strings);
    }

    /** Folds a character of a cost table, where white space is not trimmed away. */
    public int[] foldListed(String character) {
        // Nothing so long folds to one symbol, and folding it could take quadratic time.
        return character.length() > LONGEST_LISTED
                ? new int[0]
                : clusters.fold(character).codePoints().toArray();
    }
}

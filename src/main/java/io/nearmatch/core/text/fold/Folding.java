package io.nearmatch.core.text.fold;

import io.nearmatch.core.Work;
import io.nearmatch.core.text.Documents;
import io.nearmatch.core.text.PackedStrings;
import io.nearmatch.core.text.Symbols;
import io.nearmatch.core.text.span.FoldedText;
import io.nearmatch.core.text.span.OriginMap;
import java.lang.ref.WeakReference;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One choice of normalisation, ignored differences and replacements. There is one instance for each, so it serves as a
 * map key.
 *
 * <p>The stages are transliteration, the rules for each cluster, replacements, and word order.
 */
public final class Folding {
    /** No character below this one combines with its neighbour or changes in NFC. */
    static final char FIRST_COMBINING = 0x300;

    private static final int LONGEST_LISTED = 32;
    private static final Map<FoldingRules, Folding> ALL = new ConcurrentHashMap<>();

    /** Callers choose these, so each lasts only while a job or a folded corpus holds it. */
    private static final Map<Asked, WeakReference<Folding>> REPLACING = new WeakHashMap<>();

    public static final Folding NONE = of(false, List.of());
    public static final Folding NFC = of(true, List.of());

    private record Asked(Folding whole, Folding soFar, List<Replacement> rules) {}

    private record Replacing(Asked asked, Replacements replacements, ReplacingPass.Blanks blanks, long bytes) {}

    private final FoldingRules rules;
    private final ClusterFolder clusters;
    private final boolean ignoresNothing;
    private final boolean keepsLatin1;
    private final boolean collapsesBlanks;
    private final boolean mendsWords;

    /** This without its replacements and word order; or if it has neither, without its transliteration. */
    private final @Nullable Folding inner;

    private final @Nullable Replacing replacing;

    private Folding(FoldingRules rules, @Nullable Folding inner, @Nullable Replacing replacing) {
        this.rules = rules;
        this.inner = inner;
        this.replacing = replacing;
        this.clusters = new ClusterFolder(rules);
        this.ignoresNothing = rules.kinds().isEmpty() && replacing == null;
        this.keepsLatin1 = Set.of(Ignore.SYLLABLES).containsAll(rules.kinds()) && replacing == null;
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
        Folding inner = kinds.contains(Ignore.WORD_ORDER)
                ? without(normalize, kinds, Ignore.WORD_ORDER, Ignore.SPACING)
                : kinds.contains(Ignore.SCRIPT) ? without(normalize, kinds, Ignore.SCRIPT) : null;
        return ALL.computeIfAbsent(rules, key -> new Folding(key, inner, null));
    }

    /** The same with replacements, whose tables are charged to the work. */
    public static Folding of(boolean normalize, Collection<Ignore> ignored, List<Replacement> replacements, Work work) {
        Folding whole = of(normalize, ignored);
        if (replacements.isEmpty()) {
            return whole;
        }
        Folding soFar = without(normalize, ignored, Ignore.WORD_ORDER, Ignore.SPACING);
        Asked asked = new Asked(whole, soFar, List.copyOf(replacements));
        Folding known = known(asked);
        if (known != null) {
            work.reserve(known.bytes());
            return known;
        }
        ReplacingPass.Blanks blanks = whole.ignores(Ignore.SPACING) && !whole.ignores(Ignore.WORD_ORDER)
                ? ReplacingPass.Blanks.VANISH
                : soFar.collapsesBlanks ? ReplacingPass.Blanks.COLLAPSE : ReplacingPass.Blanks.STAY;
        long mark = work.reserved();
        Replacements tables = new Replacements(asked.rules(), soFar, work);
        Folding made = new Folding(whole.rules, soFar, new Replacing(asked, tables, blanks, work.reserved() - mark));
        synchronized (REPLACING) {
            known = known(asked);
            if (known != null) {
                return known;
            }
            // A map keeps the key that it has, which would then be held by nothing.
            REPLACING.remove(asked);
            REPLACING.put(asked, new WeakReference<>(made));
            return made;
        }
    }

    private static @Nullable Folding known(Asked asked) {
        synchronized (REPLACING) {
            WeakReference<Folding> known = REPLACING.get(asked);
            return known == null ? null : known.get();
        }
    }

    private static Folding without(boolean normalize, Collection<Ignore> ignored, Ignore... left) {
        return of(
                normalize,
                ignored.stream().filter(kind -> !List.of(left).contains(kind)).toList());
    }

    /** For a map that is never emptied, and for the characters of a cost table, which replacements leave alone. */
    public Folding withoutReplacements() {
        return replacing == null ? this : replacing.asked().whole();
    }

    /** The memory that whoever keeps this as a key keeps alive. */
    public long bytes() {
        return replacing == null ? 0 : replacing.bytes();
    }

    public boolean ignores(Ignore kind) {
        return rules.kinds().contains(kind);
    }

    public boolean replaces() {
        return replacing != null;
    }

    /** Whether a stage reads more than a cluster at a time, and may change even plain letters. */
    boolean rewrites() {
        return replacing != null || ignores(Ignore.SCRIPT);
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
        if (inner != null) {
            return foldInStages(inner, text, work);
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

    private int[] foldInStages(Folding first, String text, Work work) {
        boolean sorts = ignores(Ignore.WORD_ORDER);
        try (Work.Scope scratch = work.scope()) {
            if (replacing == null && !sorts) {
                return first.fold(inLatin(text, scratch), work);
            }
            int[] symbols = first.fold(text, scratch);
            if (replacing != null) {
                Symbols folded = Symbols.of(symbols, symbols.length, scratch);
                Symbols replaced = replace(new FoldedText(folded, folded, new OriginMap()), null, scratch)
                        .symbols();
                symbols = replaced.toArray(0, replaced.length(), sorts ? scratch : work);
            }
            return sorts ? WordOrder.sorted(symbols, !ignores(Ignore.SPACING), work) : symbols;
        }
    }

    private String inLatin(String text, Work work) {
        return Transliteration.toLatin((rules.normalize() ? NFC : NONE).fold(text, work), work);
    }

    private FoldedText replace(FoldedText folded, @Nullable Documents documents, Work work) {
        Replacing by = Objects.requireNonNull(replacing);
        return new ReplacingPass(by.replacements(), by.blanks(), folded, work).run(documents);
    }

    /** Only the result stays charged, which is the earlier stages' text if no replacement applies. */
    private FoldedText prepareInStages(Supplier<FoldedText> earlier, @Nullable Documents documents, Work work) {
        long mark = work.reserved();
        FoldedText folded = earlier.get();
        long bytes = work.reserved() - mark;
        FoldedText replaced = replace(folded, documents, work);
        work.release(replaced == folded ? 0 : bytes);
        return replaced;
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

    /**
     * Folds a text whose spans will be mapped back, so words keep their order and their script. One that needs no folding
     * is not copied.
     */
    public FoldedText prepare(Symbols text, Work work) {
        if (replacing != null) {
            Folding soFar = replacing.asked().soFar();
            return prepareInStages(() -> soFar.prepare(text, work), null, work);
        }
        if (keepsLatin1 && (text.isNarrow() || clusters.changesNothingIn(text, work))) {
            return new FoldedText(text, text, new OriginMap());
        }
        return new FoldingPass(this, clusters, text, work).run();
    }

    /** Folds each document as if it stood alone. */
    public FoldedText prepare(Documents documents, Work work) {
        if (replacing != null) {
            Folding soFar = replacing.asked().soFar();
            return prepareInStages(() -> soFar.prepare(documents, work), documents, work);
        }
        return new FoldingPass(this, clusters, documents.text(), work).run(documents);
    }

    /**
     * Folds a batch at once, into symbols below U+10000. A string that takes more than a look at each character is
     * {@link PackedStrings#ABSENT}, and so may be one that is longer than {@code longest}: {@link #fold} those.
     */
    public PackedStrings foldWords(PackedStrings strings, int longest, Work work) {
        return keepsLatin1 && strings.symbols().isNarrow()
                ? strings
                : new WordFolding(this, clusters, longest, work).fold(strings);
    }

    /** Folds a character of a cost table, where white space is not trimmed away and replacements do not apply. */
    public int[] foldListed(String character, Work work) {
        // Nothing so long folds to one symbol, and folding it could take quadratic time.
        if (character.length() > LONGEST_LISTED) {
            return new int[0];
        }
        String latin = ignores(Ignore.SCRIPT)
                ? Transliteration.toLatin(character.codePoints().toArray(), work)
                : character;
        return clusters.fold(latin).codePoints().toArray();
    }

    /** The same where there is no deadline to keep. */
    public int[] foldListed(String character) {
        return foldListed(character, Work.unlimited());
    }
}

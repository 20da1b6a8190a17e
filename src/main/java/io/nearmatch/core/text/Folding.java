package io.nearmatch.core.text;

import io.nearmatch.core.Work;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One choice of normalisation and ignored differences. There is one instance for each, so it serves as a map key. */
public final class Folding {
    /** No character below this one combines with its neighbour or changes in NFC. */
    static final char FIRST_COMBINING = 0x300;

    private static final int LONGEST_LISTED = 32;
    private static final int NORMALIZE = 1;
    private static final List<Folding> ALL =
            IntStream.range(0, 32).mapToObj(Folding::new).toList();

    public static final Folding NONE = of(false, List.of());
    public static final Folding NFC = of(true, List.of());

    private final int flags;
    private final ClusterFolder clusters;

    private Folding(int flags) {
        this.flags = flags;
        this.clusters = new ClusterFolder(
                (flags & NORMALIZE) != 0,
                ignores(Ignore.CASE),
                ignores(Ignore.ACCENTS),
                ignores(Ignore.WHITESPACE),
                ignores(Ignore.TYPOGRAPHY));
    }

    public static Folding of(boolean normalize, Collection<Ignore> ignored) {
        int flags = normalize ? NORMALIZE : 0;
        for (Ignore kind : ignored) {
            flags |= flag(kind);
        }
        return ALL.get(flags);
    }

    private static int flag(Ignore kind) {
        return switch (kind) {
            case CASE -> 2;
            case ACCENTS -> 4;
            case WHITESPACE -> 8;
            case TYPOGRAPHY -> 16;
        };
    }

    public boolean ignores(Ignore kind) {
        return (flags & flag(kind)) != 0;
    }

    /** If so, every string of chars below U+0300 is its own folded form. */
    public boolean ignoresNothing() {
        return flags <= NORMALIZE;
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

    /** The usual short string, in which each character folds to one symbol and no word is broken. Otherwise null. */
    private int @Nullable [] foldOneToOne(String text, Work work) {
        int blank = ignores(Ignore.WHITESPACE) ? ' ' : ClusterFolder.NOT_ONE_SYMBOL;
        boolean mendsWords = ignores(Ignore.TYPOGRAPHY);
        int[] symbols = new int[text.length()];
        int length = 0;
        int previous = blank;
        for (int i = 0; i < symbols.length; i++) {
            char c = text.charAt(i);
            int symbol = Character.isSurrogate(c) ? ClusterFolder.NOT_ONE_SYMBOL : clusters.standalone(c, work);
            if (symbol == ClusterFolder.NOT_ONE_SYMBOL || mendsWords && (c == '\n' || c == '\r')) {
                return null;
            }
            symbols[length] = symbol;
            length += (symbol ^ blank | previous ^ blank) == 0 ? 0 : 1;
            previous = symbol;
        }
        work.tick(2L * symbols.length);
        length -= length > 0 && previous == blank ? 1 : 0;
        return length == symbols.length ? symbols : Arrays.copyOf(symbols, length);
    }

    /** Folds a text whose spans will be mapped back. One that needs no folding is not copied. */
    public FoldedText prepare(Symbols text, Work work) {
        if (ignoresNothing() && (text.isNarrow() || clusters.changesNothingIn(text, work))) {
            return new FoldedText(text, text, new OriginMap());
        }
        return new FoldingPass(this, clusters, text, work).run();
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

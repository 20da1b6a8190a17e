package io.nearmatch.core.text.fold;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UProperty;
import com.ibm.icu.text.Normalizer2;
import io.nearmatch.core.Work;
import io.nearmatch.core.text.Symbols;
import java.lang.ref.SoftReference;

/** Finds clusters, each a character together with whatever combines with it, and remembers how lone characters fold. */
final class ClusterFolder {
    /** From {@link #standalone}: the character may combine, or folds to several symbols. */
    static final int NOT_ONE_SYMBOL = -1;

    /** From {@link #standalone}: the character folds to nothing. */
    static final int VANISHES = -2;

    private static final int NOT_YET = -3;
    private static final int PAGE = 256;

    /** Results for the Basic Multilingual Plane. Races are harmless: every thread computes the same value. */
    private static final class Memory {
        /** Less {@link #NOT_YET}, so that a new page is all unknown. */
        final int[][] pages = new int[(Character.MAX_VALUE + 1) / PAGE][];

        final char[] plain = new char[Character.MAX_VALUE + 1];
    }

    private final FoldingRules rules;
    private final Normalizer2 composer;

    /** There are hundreds of foldings, and no request is charged for this. */
    private volatile SoftReference<Memory> memory = new SoftReference<>(null);

    ClusterFolder(FoldingRules rules) {
        this.rules = rules;
        this.composer = rules.composer();
    }

    /** Whether this character starts a cluster whatever comes before it. */
    boolean alwaysStartsCluster(int c) {
        return c < Folding.FIRST_COMBINING || composer.hasBoundaryBefore(c) && !isCombining(c);
    }

    /** A few Tibetan vowels have no combining class until they are decomposed. */
    private static boolean isCombining(int c) {
        return UCharacter.getIntPropertyValue(c, UProperty.LEAD_CANONICAL_COMBINING_CLASS) != 0;
    }

    boolean joins(CharSequence cluster, int c) {
        if (isCombining(c)) {
            return true;
        }
        String next = Character.toString(c);
        return !composer.normalize(cluster + next).equals(composer.normalize(cluster) + composer.normalize(next));
    }

    /** Whether every character is a cluster of its own and folds to itself. */
    boolean changesNothingIn(Symbols text, Work work) {
        for (int from = 0; from < text.length(); from += Work.CHUNK) {
            int to = Math.min(text.length(), from + Work.CHUNK);
            for (int i = skipUnchanged(text, from, to); i < to; i = skipUnchanged(text, i + 1, to)) {
                if (standalone(text.at(i), work) != text.at(i)) {
                    return false;
                }
            }
            work.tick(to - from);
        }
        return true;
    }

    private int skipUnchanged(Symbols text, int from, int to) {
        char[] plain = plainSymbols();
        for (int i = from; i < to; i++) {
            int c = text.at(i);
            if (c >= plain.length || plain[c] != c) {
                return i;
            }
        }
        return to;
    }

    /** The one symbol that a character folds to if it combines with nothing before it, or a negative constant above. */
    int standalone(int c, Work work) {
        int[] page = c <= Character.MAX_VALUE ? memory().pages[c / PAGE] : null;
        int known = page == null ? NOT_YET : page[c % PAGE] + NOT_YET;
        return known != NOT_YET ? known : remember(c, work);
    }

    /** The same, quicker in a loop that keeps {@link #plainSymbols}. */
    int standalone(char c, char[] plain, Work work) {
        if (plain[c] != 0) {
            return plain[c];
        }
        return Character.isSurrogate(c) ? NOT_ONE_SYMBOL : standalone(c, work);
    }

    private int remember(int c, Work work) {
        work.tick(200);
        String folded = fold(Character.toString(c));
        int symbol = NOT_ONE_SYMBOL;
        if (alwaysStartsCluster(c) && folded.codePointCount(0, folded.length()) <= 1) {
            symbol = folded.isEmpty() ? VANISHES : folded.codePointAt(0);
        }
        if (c <= Character.MAX_VALUE) {
            Memory known = memory();
            int[] page = known.pages[c / PAGE] == null ? new int[PAGE] : known.pages[c / PAGE];
            page[c % PAGE] = symbol - NOT_YET;
            known.pages[c / PAGE] = page;
            boolean mayBreakAWord = rules.kinds().contains(Ignore.TYPOGRAPHY) && FoldingPass.isHyphen(c);
            known.plain[c] = symbol < 0 || symbol > Character.MAX_VALUE || mayBreakAWord ? 0 : (char) symbol;
        }
        return symbol;
    }

    /** For tight loops: what {@link #standalone} has given so far, or 0 where it must be asked or another rule may apply. */
    char[] plainSymbols() {
        return memory().plain;
    }

    private Memory memory() {
        Memory known = memory.get();
        if (known == null) {
            known = new Memory();
            memory = new SoftReference<>(known);
        }
        return known;
    }

    String fold(String cluster) {
        return rules.fold(cluster);
    }
}

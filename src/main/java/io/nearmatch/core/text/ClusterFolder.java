package io.nearmatch.core.text;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UScript;
import com.ibm.icu.text.Normalizer2;
import io.nearmatch.core.Work;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Folds one cluster: a character together with whatever combines with it. */
final class ClusterFolder {
    /** From {@link #standalone}: the character may combine, or folds to several symbols or to none. */
    static final int NOT_ONE_SYMBOL = -1;

    private static final Normalizer2 NFC = Normalizer2.getNFCInstance();
    private static final Normalizer2 NFD = Normalizer2.getNFDInstance();
    private static final Normalizer2 NFKC = Normalizer2.getNFKCInstance();
    private static final int DROP = -1;
    private static final int PAGE = 256;

    private final boolean normalize;
    private final boolean ignoreCase;
    private final boolean ignoreAccents;
    private final boolean ignoreWhitespace;
    private final boolean ignoreTypography;
    private final Normalizer2 composer;

    /**
     * Remembered results for the Basic Multilingual Plane, plus two so that zero means "not yet". Races are harmless:
     * every thread computes the same value.
     */
    private final int[][] foldedAlone = new int[0x10000 / PAGE][];

    private final AtomicReference<char @Nullable []> plainSymbols = new AtomicReference<>();

    ClusterFolder(
            boolean normalize,
            boolean ignoreCase,
            boolean ignoreAccents,
            boolean ignoreWhitespace,
            boolean ignoreTypography) {
        this.normalize = normalize;
        this.ignoreCase = ignoreCase;
        this.ignoreAccents = ignoreAccents;
        this.ignoreWhitespace = ignoreWhitespace;
        this.ignoreTypography = ignoreTypography;
        this.composer = ignoreTypography ? NFKC : NFC;
    }

    /** Whether this character starts a cluster whatever comes before it. */
    boolean alwaysStartsCluster(int c) {
        return c < Folding.FIRST_COMBINING || composer.hasBoundaryBefore(c) && NFC.getCombiningClass(c) == 0;
    }

    boolean joins(CharSequence cluster, int c) {
        if (NFC.getCombiningClass(c) != 0) {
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

    /** The one symbol that a character folds to if it combines with nothing before it, or {@link #NOT_ONE_SYMBOL}. */
    int standalone(int c, Work work) {
        int[] page = c <= 0xFFFF ? foldedAlone[c / PAGE] : null;
        int known = page == null ? 0 : page[c % PAGE];
        return known != 0 ? known - 2 : remember(c, work);
    }

    private int remember(int c, Work work) {
        work.tick(200);
        String folded = fold(Character.toString(c));
        boolean one = alwaysStartsCluster(c) && folded.codePointCount(0, folded.length()) == 1;
        int symbol = one ? folded.codePointAt(0) : NOT_ONE_SYMBOL;
        if (c <= 0xFFFF) {
            int[] page = foldedAlone[c / PAGE] == null ? new int[PAGE] : foldedAlone[c / PAGE];
            page[c % PAGE] = symbol + 2;
            foldedAlone[c / PAGE] = page;
            // Every hyphen that can break a word folds to this one, or to nothing.
            if (one && symbol <= Character.MAX_VALUE && !(ignoreTypography && symbol == '-')) {
                plainSymbols()[c] = (char) symbol;
            }
        }
        return symbol;
    }

    /**
     * For tight loops: what {@link #standalone} has given so far, or 0 where it has to be asked or another rule may apply.
     */
    char[] plainSymbols() {
        char[] known = plainSymbols.get();
        if (known == null) {
            plainSymbols.compareAndSet(null, new char[Character.MAX_VALUE + 1]);
            return plainSymbols();
        }
        return known;
    }

    String fold(String cluster) {
        String piece = cluster;
        if (ignoreTypography) {
            piece = map(NFKC.normalize(piece), ClusterFolder::plainPunctuation);
        }
        if (ignoreCase) {
            // Composing first gives canonically equal clusters one case folding.
            piece = UCharacter.foldCase(normalize ? NFC.normalize(piece) : piece, true);
        }
        if (ignoreAccents && !piece.isEmpty() && takesAccents(piece.codePointAt(0))) {
            piece = map(NFD.normalize(piece), ClusterFolder::withoutAccent);
        }
        if (ignoreWhitespace) {
            piece = map(piece, c -> UCharacter.isUWhiteSpace(c) ? ' ' : c);
        }
        return normalize ? NFC.normalize(piece) : piece;
    }

    private static boolean takesAccents(int c) {
        int script = UScript.getScript(c);
        return script == UScript.LATIN || script == UScript.GREEK || script == UScript.CYRILLIC;
    }

    private static int withoutAccent(int c) {
        return switch (c) {
            case 'ø' -> 'o';
            case 'Ø' -> 'O';
            case 'ł' -> 'l';
            case 'Ł' -> 'L';
            case 'đ' -> 'd';
            case 'Đ' -> 'D';
            default -> c >= 0x300 && c <= 0x36F ? DROP : c;
        };
    }

    private static int plainPunctuation(int c) {
        return switch (c) {
            case '‘', '’', '‚', '‛' -> '\'';
            case '“', '”', '„', '‟' -> '"';
            case '‐', '‒', '–', '—', '―', '−' -> '-';
            // Soft hyphen, zero-width space, word joiner, zero-width no-break space.
            case 0xAD, 0x200B, 0x2060, 0xFEFF -> DROP;
            default -> c;
        };
    }

    private static String map(String piece, IntUnaryOperator mapping) {
        StringBuilder mapped = new StringBuilder(piece.length());
        for (int i = 0; i < piece.length(); ) {
            int c = piece.codePointAt(i);
            int replacement = mapping.applyAsInt(c);
            if (replacement != DROP) {
                mapped.appendCodePoint(replacement);
            }
            i += Character.charCount(c);
        }
        return mapped.toString();
    }
}

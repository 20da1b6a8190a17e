package io.nearmatch.core.text.fold;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UCharacterCategory;
import com.ibm.icu.lang.UScript;
import com.ibm.icu.text.Normalizer2;
import java.util.Set;
import java.util.function.IntUnaryOperator;

/**
 * What each kind of {@link Ignore} does to one cluster.
 *
 * <p>Every rule that looks at marks sees the decomposed form, so canonically equal clusters fold alike. Case comes after
 * accents, so that adding it parts no two strings: folding it turns the iota subscript, an accent, into a letter.
 */
record FoldingRules(boolean normalize, Set<Ignore> kinds) {
    private static final Normalizer2 NFC = Normalizer2.getNFCInstance();
    private static final Normalizer2 NFD = Normalizer2.getNFDInstance();
    private static final Normalizer2 NFKC = Normalizer2.getNFKCInstance();
    private static final int DROP = -1;

    /** Says which characters combine. */
    Normalizer2 composer() {
        return kinds.contains(Ignore.TYPOGRAPHY) ? NFKC : NFC;
    }

    String fold(String cluster) {
        String piece = cluster;
        if (kinds.contains(Ignore.TYPOGRAPHY)) {
            piece = map(NFKC.normalize(piece), FoldingRules::plainTypography);
        }
        if (kinds.contains(Ignore.ACCENTS) && !piece.isEmpty()) {
            String decomposed = NFD.normalize(piece);
            piece = takesAccents(decomposed.codePointAt(0)) ? map(decomposed, FoldingRules::withoutAccent) : piece;
        }
        if (kinds.contains(Ignore.CASE)) {
            piece = UCharacter.foldCase(normalize ? NFD.normalize(piece) : piece, true);
        }
        if (kinds.contains(Ignore.VOWEL_MARKS)) {
            String decomposed = NFD.normalize(piece);
            String bare = map(decomposed, FoldingRules::withoutVowelMark);
            piece = bare.equals(decomposed) ? piece : bare;
        }
        if (kinds.contains(Ignore.PUNCTUATION)) {
            // A few signs, such as ≠, decompose into an ASCII one and a mark.
            piece = map(normalize ? NFC.normalize(piece) : piece, FoldingRules::withoutPunctuation);
        }
        if (kinds.contains(Ignore.SPACING) || kinds.contains(Ignore.WHITESPACE)) {
            int blank = kinds.contains(Ignore.SPACING) ? DROP : ' ';
            piece = map(piece, c -> UCharacter.isUWhiteSpace(c) ? blank : c);
        }
        piece = normalize ? NFC.normalize(piece) : piece;
        return kinds.contains(Ignore.SYLLABLES) ? Hangul.inLetters(piece) : piece;
    }

    static boolean isBlank(int c) {
        return (c <= ' ' || c > '~') && UCharacter.isUWhiteSpace(c);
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
            case 'ı' -> 'i';
            default -> c >= 0x300 && c <= 0x36F ? DROP : c;
        };
    }

    private static int plainTypography(int c) {
        return switch (c) {
            case '‘', '’', '‚', '‛', '‹', '›', 'ʼ' -> '\'';
            case '“', '”', '„', '‟', '«', '»' -> '"';
            case '‐', '‒', '–', '—', '―', '−' -> '-';
            // Soft hyphen, zero-width space, word joiner, zero-width no-break space.
            case 0xAD, 0x200B, 0x2060, 0xFEFF -> DROP;
            default -> c;
        };
    }

    private static int withoutVowelMark(int c) {
        return switch (c) {
            // The tatweel only stretches a word, and alef wasla is alef with a mark that does not decompose.
            case 0x640 -> DROP;
            case 0x671 -> 0x627;
            default ->
                c >= 0x591 && c <= 0x6FF && UCharacter.getType(c) == UCharacterCategory.NON_SPACING_MARK ? DROP : c;
        };
    }

    private static int withoutPunctuation(int c) {
        if (c == '.' || c == '\'' || c == '’' || c == 'ʼ') {
            return DROP;
        }
        boolean asciiSign = c > ' ' && c < 0x7F && !Character.isLetterOrDigit(c);
        return asciiSign || isPunctuation(UCharacter.getType(c)) ? ' ' : c;
    }

    private static boolean isPunctuation(int category) {
        return category >= UCharacterCategory.DASH_PUNCTUATION && category <= UCharacterCategory.OTHER_PUNCTUATION
                || category == UCharacterCategory.INITIAL_PUNCTUATION
                || category == UCharacterCategory.FINAL_PUNCTUATION;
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

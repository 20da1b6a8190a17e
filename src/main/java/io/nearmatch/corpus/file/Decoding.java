package io.nearmatch.corpus.file;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UScript;
import java.util.HashSet;
import java.util.Set;

/**
 * A sample of a file as one code page reads it, and how odd that looks. A character beyond ASCII counts once for each
 * pair of neighbours that it has, so that one repeated word decides nothing.
 *
 * @param misshapen those that stand as in no language, such as a capital or a sign in the middle of a word
 * @param foreign the other letters that are outside the alphabet that fits best
 * @param surprise how unlikely its pairs of letters are in the languages of its code page, in nats
 */
record Decoding(CodePage page, String text, int characters, int misshapen, int foreign, double surprise) {
    /** In nats. These did best on the translated messages and country names of Debian's packages, in 26 languages. */
    private static final int PER_MISSHAPEN = 80;

    private static final int PER_FOREIGN = 20;
    private static final int LESS_COMMON_PAGE = 10;
    private static final int RARE_PAGE = 40;
    private static final int NOT_WESTERN = 20;

    private static final String INSIDE_WORDS = "’‘´·–—…\u00a0\u00ad\u200e\u200f";
    private static final String BEFORE_WORDS = "‚“”„«»‹›¡¿•";
    private static final String FINAL_LETTERS = "ςךםןףץ";
    private static final int FIRST_BOX = 0x2500;
    private static final int LAST_BOX = 0x259F;
    private static final int FIRST_EAST_ASIAN = 0x2E80;

    static Decoding of(CodePage page, byte[] sample) {
        String text = new String(sample, page.charset());
        int[] codePoints = (" " + text + " ").codePoints().toArray();
        Set<String> seen = new HashSet<>();
        StringBuilder letters = new StringBuilder();
        int misshapen = 0;
        for (int at = 1; at < codePoints.length - 1; at++) {
            int c = codePoints[at];
            if (c > 0x7F && seen.add(new String(codePoints, at - 1, 3))) {
                if (isMisshapen(codePoints[at - 1], c, codePoints[at + 1])) {
                    misshapen++;
                } else if (UCharacter.isLetter(c)) {
                    letters.appendCodePoint(c);
                }
            }
        }
        long foreign = page.alphabets()
                .mapToLong(alphabet ->
                        letters.codePoints().filter(c -> !alphabet.contains(c)).count())
                .min()
                .orElseThrow();
        return new Decoding(
                page, text, seen.size(), misshapen, (int) foreign, LetterPairs.surprise(text, page.commonest()));
    }

    /**
     * The likeliest decoding has the least. Names often have a rare or foreign letter, so that counts for less than a
     * misshapen one. Western lists mix languages, so there it counts for nothing.
     */
    double cost() {
        double cost = surprise + PER_MISSHAPEN * misshapen;
        return page == CodePage.WESTERN
                ? cost
                : cost
                        + NOT_WESTERN
                        + PER_FOREIGN * foreign
                        + (page.isRare() ? RARE_PAGE : page == page.commonest() ? 0 : LESS_COMMON_PAGE);
    }

    int faults() {
        return misshapen + foreign;
    }

    private static boolean isMisshapen(int before, int c, int after) {
        int type = Character.getType(c);
        if (type == Character.CONTROL || type == Character.PRIVATE_USE || c >= FIRST_BOX && c <= LAST_BOX) {
            return true;
        }
        if (c >= FIRST_EAST_ASIAN) {
            // A wrong reading swallows the letter after an accented one, in the middle of a Latin word.
            return isLetterOf(before, UScript.LATIN) && isLetterOf(after, UScript.LATIN);
        }
        if (!UCharacter.isLetter(c)) {
            return type != Character.NON_SPACING_MARK && isMisplacedSign(before, c, after);
        }
        int script = UScript.getScript(c);
        return UCharacter.isUpperCase(c) && UCharacter.isLowerCase(before)
                || UCharacter.isLowerCase(c) && UCharacter.isUpperCase(after)
                || UCharacter.isLetter(before) && !isLetterOf(before, script)
                || UCharacter.isLetter(after) && (!isLetterOf(after, script) || FINAL_LETTERS.indexOf(c) >= 0)
                || script == UScript.LATIN && before > 0x7F && after > 0x7F;
    }

    /** A sign may end a word, as in m³ or a footnote, and may stand before a plain one, as in £m. */
    private static boolean isMisplacedSign(int before, int c, int after) {
        if (INSIDE_WORDS.indexOf(c) >= 0 || after >= FIRST_EAST_ASIAN) {
            return false;
        }
        return UCharacter.isLetter(after)
                && (UCharacter.isLetter(before) || after > 0x7F && BEFORE_WORDS.indexOf(c) < 0);
    }

    private static boolean isLetterOf(int c, int script) {
        return UCharacter.isLetter(c) && UScript.getScript(c) == script;
    }
}

package io.nearmatch.core.text;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UCharacterCategory;
import com.ibm.icu.lang.UScript;

/** The manual's words: runs of letters, marks and digits, except that each Han or kana character is a word of its own. */
public final class WordCharacters {
    private static final byte OUTSIDE = 0;
    private static final byte JOINS = 1;
    private static final byte ALONE = 2;
    private static final byte[] BASIC_PLANE = new byte[Character.MAX_VALUE + 1];

    static {
        for (int c = 0; c < BASIC_PLANE.length; c++) {
            BASIC_PLANE[c] = lookUp(c);
        }
    }

    private WordCharacters() {}

    public static boolean isInWord(int c) {
        return kind(c) != OUTSIDE;
    }

    /** Whether it makes one word with neighbours of its kind. */
    public static boolean joins(int c) {
        return kind(c) == JOINS;
    }

    /** For a loop that would mispredict a branch at every word's end. */
    public static int oneIfJoins(int c) {
        return kind(c) & JOINS;
    }

    private static byte kind(int c) {
        return c < BASIC_PLANE.length ? BASIC_PLANE[c] : lookUp(c);
    }

    private static byte lookUp(int c) {
        int category = UCharacter.getType(c);
        // ICU numbers the letter, mark and number categories consecutively.
        if (category < UCharacterCategory.UPPERCASE_LETTER || category > UCharacterCategory.OTHER_NUMBER) {
            return OUTSIDE;
        }
        // Signs such as the long vowel ー belong to both kana, and so have no script of their own.
        boolean sharedByKana = category == UCharacterCategory.MODIFIER_LETTER && UScript.hasScript(c, UScript.KATAKANA);
        int script = UScript.getScript(c);
        return script == UScript.HAN || script == UScript.HIRAGANA || script == UScript.KATAKANA || sharedByKana
                ? ALONE
                : JOINS;
    }
}

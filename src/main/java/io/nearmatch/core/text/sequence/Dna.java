package io.nearmatch.core.text.sequence;

/** IUPAC symbols as sets of bases, a bit each for A, C, G and T. */
public final class Dna {
    public static final int NOT_A_BASE = 0;
    public static final int CODES = 16;

    private static final String LETTERS = "?ACMGRSVTWYHKDBN";
    private static final byte[] CODE_OF_LETTER = new byte[128];

    static {
        for (int code = 1; code < CODES; code++) {
            CODE_OF_LETTER[LETTERS.charAt(code)] = (byte) code;
            CODE_OF_LETTER[Character.toLowerCase(LETTERS.charAt(code))] = (byte) code;
        }
        CODE_OF_LETTER['U'] = CODE_OF_LETTER['T'];
        CODE_OF_LETTER['u'] = CODE_OF_LETTER['T'];
    }

    private Dna() {}

    public static int code(int letter) {
        return letter < CODE_OF_LETTER.length ? CODE_OF_LETTER[letter] : NOT_A_BASE;
    }

    public static char letter(int code) {
        return LETTERS.charAt(code);
    }

    /** Whether every base that the text symbol stands for is among the pattern symbol's. */
    public static boolean matches(int textCode, int patternCode) {
        return (textCode & ~patternCode) == 0;
    }

    public static boolean isSingleBase(int code) {
        return Integer.bitCount(code) == 1;
    }

    /** From 0 for A to 3 for T. Wherever a text's symbol matches, so does its first base. */
    public static int firstBase(int code) {
        return Integer.numberOfTrailingZeros(code);
    }

    public static int[] reverseComplement(int[] codes) {
        int[] opposite = new int[codes.length];
        for (int i = 0; i < codes.length; i++) {
            // A, C, G, T read backwards is their complements.
            opposite[codes.length - 1 - i] = Integer.reverse(codes[i]) >>> 28;
        }
        return opposite;
    }
}

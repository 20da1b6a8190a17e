package io.nearmatch.core.text.fold;

/** Takes Hangul syllables apart, by the arithmetic of section 3.12 of the Unicode standard. */
final class Hangul {
    private static final int FIRST_SYLLABLE = 0xAC00;
    private static final int LAST_SYLLABLE = 0xD7A3;
    private static final int FIRST_LEAD = 0x1100;
    private static final int FIRST_VOWEL = 0x1161;
    private static final int NO_TAIL = 0x11A7;
    private static final int VOWELS = 21;
    private static final int TAILS = 28;

    private Hangul() {}

    static boolean isSyllable(int c) {
        return c >= FIRST_SYLLABLE && c <= LAST_SYLLABLE;
    }

    static int letterCount(int syllable) {
        return (syllable - FIRST_SYLLABLE) % TAILS == 0 ? 2 : 3;
    }

    static int letter(int syllable, int place) {
        int index = syllable - FIRST_SYLLABLE;
        return switch (place) {
            case 0 -> FIRST_LEAD + index / (VOWELS * TAILS);
            case 1 -> FIRST_VOWEL + index / TAILS % VOWELS;
            default -> NO_TAIL + index % TAILS;
        };
    }

    static String inLetters(String piece) {
        StringBuilder letters = new StringBuilder();
        for (int i = 0; i < piece.length(); i++) {
            char c = piece.charAt(i);
            if (isSyllable(c)) {
                for (int place = 0; place < letterCount(c); place++) {
                    letters.appendCodePoint(letter(c, place));
                }
            } else {
                letters.append(c);
            }
        }
        return letters.toString();
    }
}

package io.nearmatch.core.text.sequence;

import java.util.Locale;

/** What a sequence is made of. DNA is held as {@link Dna} codes, and a protein as its capital letters. */
public enum Residues {
    DNA,
    PROTEIN;

    public static final int NONE = Dna.NOT_A_BASE;

    /** In a protein pattern, this matches every letter. */
    public static final int ANY_AMINO_ACID = 'X';

    /** A number above every code. */
    public int codes() {
        return this == DNA ? Dna.CODES : 'Z' + 1;
    }

    /** {@link #NONE} for what is no letter of this alphabet. */
    public int code(int letter) {
        if (this == DNA) {
            return Dna.code(letter);
        }
        int capital = letter >= 'a' && letter <= 'z' ? letter - 'a' + 'A' : letter;
        return capital >= 'A' && capital <= 'Z' || capital == '*' ? capital : NONE;
    }

    public char letter(int code) {
        return this == DNA ? Dna.letter(code) : (char) code;
    }

    public boolean matches(int textCode, int patternCode) {
        return this == DNA
                ? Dna.matches(textCode, patternCode)
                : textCode == patternCode || patternCode == ANY_AMINO_ACID;
    }

    /** Whether this code in a pattern matches only itself. */
    public boolean isPlain(int code) {
        return this == DNA ? Dna.isSingleBase(code) : code != ANY_AMINO_ACID;
    }

    /** As requests spell it. */
    public String alphabet() {
        return name().toLowerCase(Locale.ROOT);
    }
}

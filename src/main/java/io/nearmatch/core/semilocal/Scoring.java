package io.nearmatch.core.semilocal;

import io.nearmatch.core.Refusal;
import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Thousandths;
import java.math.BigInteger;

/**
 * Alignment scores in thousandths, reduced to a longest common subsequence.
 *
 * <p>Normalised, a match scores 1, a gap 0 and a mismatch μ/v. Each symbol is then blown up into μ guards and v − μ
 * copies of itself, and the normalised score is the blown-up strings' LCS over v.
 */
public final class Scoring {
    public static final Scoring LCS = of(1000, 0, 0);

    /** Minus the indel distance. */
    public static final Scoring INDEL = of(0, -2000, -1000);

    private static final int LARGEST_BLOW_UP = 16;
    private static final int GUARD = Character.MAX_CODE_POINT + 1;

    private final long match;
    private final long gap;
    private final int guards;
    private final int blowUp;

    private Scoring(long match, long gap, int guards, int blowUp) {
        this.match = match;
        this.gap = gap;
        this.guards = guards;
        this.blowUp = blowUp;
    }

    public static Scoring of(long match, long mismatch, long gap) {
        if (match <= mismatch || match <= 2 * gap) {
            throw Refusal.invalid("scoring: match must be above mismatch, and above twice the gap. Raise match.");
        }
        long whole = match - 2 * gap;
        long part = Math.max(0, mismatch - 2 * gap);
        long divisor = BigInteger.valueOf(part).gcd(BigInteger.valueOf(whole)).longValueExact();
        if (whole / divisor > LARGEST_BLOW_UP) {
            throw Refusal.invalid("scoring: (mismatch − 2·gap) / (match − 2·gap) is " + part / divisor + "/"
                    + whole / divisor + ", and its denominator may be at most " + LARGEST_BLOW_UP
                    + ". A near scheme is "
                    + nearScheme(whole, part, gap) + ".");
        }
        return new Scoring(match, gap, (int) (part / divisor), (int) (whole / divisor));
    }

    private static String nearScheme(long whole, long part, long gap) {
        long bestWhole = whole;
        long bestPart = 0;
        for (int denominator = 2; denominator <= LARGEST_BLOW_UP; denominator++) {
            long step = Math.max(1, Math.round((double) whole / denominator));
            long newWhole = step * denominator;
            long newPart = step * Math.min(denominator - 1, Math.round((double) part / step));
            if (Math.abs(newWhole - whole) + Math.abs(newPart - part)
                    < Math.abs(bestWhole - whole) + Math.abs(bestPart - part)) {
                bestWhole = newWhole;
                bestPart = newPart;
            }
        }
        return "{\"match\": " + Thousandths.toDecimal(bestWhole + 2 * gap) + ", \"mismatch\": "
                + Thousandths.toDecimal(bestPart + 2 * gap) + ", \"gap\": " + Thousandths.toDecimal(gap) + "}";
    }

    public long match() {
        return match;
    }

    /** Never below two gaps, which could take its place. */
    public long mismatch() {
        return 2 * gap + guards * perCommonSymbol();
    }

    public long gap() {
        return gap;
    }

    public int blowUp() {
        return blowUp;
    }

    int[] blowUp(int[] symbols, Work work) {
        if (blowUp == 1) {
            return symbols;
        }
        int[] blown = work.ints((long) symbols.length * blowUp);
        for (int i = 0; i < symbols.length; i++) {
            for (int copy = 0; copy < blowUp; copy++) {
                blown[i * blowUp + copy] = copy < guards ? GUARD : symbols[i];
            }
            work.tick(blowUp);
        }
        return blown;
    }

    /** From the LCS of the blown-up strings and the sum of the original lengths. */
    long score(int blownLcs, long lengths) {
        return blownLcs * perCommonSymbol() + gap * lengths;
    }

    private long perCommonSymbol() {
        return (match - 2 * gap) / blowUp;
    }
}

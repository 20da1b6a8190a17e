package io.nearmatch.corpus.table;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Whole numbers as people and spreadsheets write them. */
public final class WholeNumbers {
    public static final long NONE = -1;

    private static final int MOST_DIGITS = 18;
    private static final int LONGEST = 40;

    /** Groups of three, or India's of two and then three. Decimals, which must be zeros, follow another sign. */
    private static final Pattern GROUPED =
            Pattern.compile("\\+?([1-9]\\d{0,2}([,.'’_\\h])(?:\\d{2,3}\\2)*\\d{3})(?:(?!\\2)[.,]0+)?");

    private static final Pattern DECIMAL = Pattern.compile("\\+?\\d+([.,]\\d+)?([eE]\\+?\\d{1,2})?");

    /** What spreadsheets, R and pandas write where they have no value. */
    private static final Pattern MISSING = Pattern.compile("(?i)|[-–—?]|n/?a|nan|null|none|<NA>|#[A-Z/0]+[!?]?");

    private WholeNumbers() {}

    public static boolean isMissing(String cell) {
        return MISSING.matcher(cell).matches();
    }

    public static boolean isWhole(String cell) {
        return parse(cell) != NONE;
    }

    /** {@link #NONE} if it is no whole number. Since a count has no decimals, 1.234 is over a thousand. */
    public static long parse(String cell) {
        if (isDigits(cell)) {
            return Long.parseLong(cell);
        }
        if (cell.length() > LONGEST) {
            return NONE;
        }
        String narrow = Normalizer.normalize(cell, Normalizer.Form.NFKC);
        Matcher grouped = GROUPED.matcher(narrow);
        String plain = grouped.matches() ? grouped.group(1).replace(grouped.group(2), "") : narrow;
        if (!DECIMAL.matcher(plain).matches()) {
            return NONE;
        }
        BigDecimal number = new BigDecimal(plain.replace(',', '.')).stripTrailingZeros();
        return number.scale() > 0 || number.precision() - number.scale() > MOST_DIGITS ? NONE : number.longValue();
    }

    public static boolean isDigits(String cell) {
        return !cell.isEmpty() && cell.length() <= MOST_DIGITS && cell.chars().allMatch(c -> c >= '0' && c <= '9');
    }
}
